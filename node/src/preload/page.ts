// Finds a page's entry and the place for the script. The rest of the page stays byte for byte.
import type { EntryTag } from './types';

interface Tag {
  name: string;
  start: number;
  end: number;
  /** As written, without the quotes. */
  attributes: Map<string, string>;
  nonce: string | undefined;
}

const ATTRIBUTES = /(?:"[^"]*"|'[^']*'|[^'">])*/.source;

/** Comments and inert elements are matched only to be passed over. */
const MARKUP = new RegExp(`<!--[^]*?-->|<(script|style|title|textarea|noscript|template)(?=[\\s>])(${ATTRIBUTES})>[^]*?</\\1\\s*>|<([a-z][^\\s/>]*)(${ATTRIBUTES})>`, 'gi');
const ATTRIBUTE = /([^\s=/]+)(?:\s*=\s*(?:"([^"]*)"|'([^']*)'|(\S*)))?/g;

function tagsOf(html: string): Tag[] {
  return Array.from(html.matchAll(MARKUP), (match) => {
    const attributes = new Map<string, string>();
    let nonce: string | undefined;
    for (const [whole, name, double, single, bare] of (match[2] ?? match[4] ?? '').matchAll(ATTRIBUTE)) {
      attributes.set(name!.toLowerCase(), double ?? single ?? bare ?? '');
      if (name!.toLowerCase() === 'nonce') nonce = whole;
    }
    return { name: (match[1] ?? match[3] ?? '').toLowerCase(), start: match.index, end: match.index + match[0].length, attributes, nonce };
  });
}

export const withoutQuery = (url: string): string => url.replace(/[?#].*/, '');

/** What stands before `file` in a URL that ends with it, encoded or not. */
function baseOf(url: string, file: string): string | undefined {
  const path = withoutQuery(url);
  const name = withoutQuery(file);
  const spelling = [name, encodeURI(name), name.split('/').map(encodeURIComponent).join('/')].find((end) => path === end || path.endsWith('/' + end));
  return spelling === undefined ? undefined : path.slice(0, -spelling.length);
}

export class Page {
  private readonly tags: Tag[];

  constructor(private readonly html: string) {
    this.tags = tagsOf(html);
  }

  /** The first tag that loads one of these scripts. */
  entry(files: string[]): EntryTag | undefined {
    for (const { name, attributes } of this.tags) {
      for (const file of name === 'script' ? files : []) {
        const base = baseOf(attributes.get('src') ?? '', file);
        if (base !== undefined) return { file, base, crossOrigin: attributes.get('crossorigin') };
      }
    }
    return undefined;
  }

  /**
   * The page with an inline script. That goes before the first stylesheet or script, for which it
   * would have to wait, but after the tags that decide where URLs and specifiers lead.
   */
  withScript(code: string, nonce: string | undefined): string {
    const blocking = this.tags.find(({ name, attributes }) => name === 'script' || name === 'style' || name === 'body' || /stylesheet/i.test(attributes.get('rel') ?? ''));
    const needed = this.tags.findLast(({ name, attributes }) => name === 'base' || attributes.get('type') === 'importmap');
    const head = this.html.slice(0, blocking?.start).search(/<\/head>\s*$/i);
    const offset = Math.max(head < 0 ? (blocking?.start ?? 0) : head, needed?.end ?? 0);
    const attribute =
      nonce === undefined ? this.tags.find((tag) => tag.name === 'script' && tag.nonce)?.nonce : `nonce="${nonce.replaceAll('&', '&amp;').replaceAll('"', '&quot;')}"`;
    return `${this.html.slice(0, offset)}<script${attribute ? ' ' + attribute : ''}>${code}</script>${this.html.slice(offset)}`;
  }
}
