// The inline script: a table of the branches, and the function that reads it in the browser.
import type { Branch, DataRequest, Fetching, RouteTable } from './types';

/** A pattern, its flags, the indexes of its files, and its requests. */
type Row = [string, string, number[], [url: DataRequest['url'], crossOrigin: string, preconnect: string][]];

interface Link {
  rel: string;
  href: string;
  as?: string;
  nonce?: string;
  crossOrigin?: string;
}

interface Browser {
  location: { pathname: string; hash: string; origin: string };
  document: { currentScript: { nonce: string }; head: { append(link: Link): void }; createElement(tag: 'link'): Link };
}

/**
 * Runs in the page, from its own text less the line breaks. So it has no comments and uses nothing
 * outside itself. It finds the path, drops the basename and decodes the rest as React Router does.
 */
function preload({ location, document }: Browser, basename: string, usesHash: boolean, how: Fetching, files: string[], rows: Row[]): void {
  const add = (rel: string, href: string, as: string, mode?: string, always?: boolean): void => {
    const link = Object.assign(document.createElement('link'), { rel, href, as, nonce: document.currentScript.nonce });
    if (mode && (always || !link.href.startsWith(location.origin + '/'))) link.crossOrigin = mode;
    document.head.append(link);
  };
  const whole = usesHash ? location.hash.replace(/^#?\/?([^?#]*).*/, '/$1') : location.pathname;
  let path = whole.slice(basename.replace(/\/$/, '').length) || '/';
  if (!whole.toLowerCase().startsWith(basename) || path[0] !== '/') return;
  try {
    path = path.replace(/[^/]+/g, (segment) => decodeURIComponent(segment).replace(/\//g, '%2F'));
  } catch {}
  for (const [pattern, flags, indexes, data] of rows) {
    const match = new RegExp(pattern, flags).exec(path);
    if (!match) continue;
    for (const index of indexes) {
      const href = how.base + files[index];
      if (/\.css(\?|$)/.test(href)) add('preload', href, 'style', ...how.style);
      else add(how.modules ? 'modulepreload' : 'preload', href, 'script', ...how.script);
    }
    for (const [url, mode, preconnect] of data) {
      const values = url.map((part) => {
        if (typeof part === 'string') return part;
        if (part < 0) return whole.split('/')[-1 - part] || null;
        const value = encodeURIComponent(match[part] || '').replace(/%2F/g, '/').replace(/%252F/g, '%2F');
        return value[0] === '/' ? null : value;
      });
      if (!values.includes(null)) add('preload', values.join(''), 'fetch', mode, true);
      if (preconnect) add('preconnect', preconnect, '');
    }
    return;
  }
}

/** JSON that means the same inside a script element, in a page of any encoding. */
const inline = (value: unknown): string =>
  JSON.stringify(value).replaceAll(/[<>&\u007f-\uffff]/g, (char) => '\\u' + char.charCodeAt(0).toString(16).padStart(4, '0'));

/** Undefined if no URL has anything to preload. */
export function scriptOf(table: RouteTable, filesOf: (branch: Branch) => string[], fetching: Fetching): string | undefined {
  const files = new Map<string, number>();
  const indexOf = (file: string): number => files.get(file) ?? files.set(file, files.size).size - 1;
  const rows = table.branches.map((branch): Row => [
    branch.pattern,
    branch.flags,
    filesOf(branch).map(indexOf),
    branch.data.map(({ url, credentials, preconnect }) => [url, credentials ? 'use-credentials' : 'anonymous', preconnect ?? '']),
  ]);
  // A branch with nothing to preload serves only to keep its URLs from later ones.
  rows.length = rows.findLastIndex(([, , indexes, data]) => indexes.length + data.length > 0) + 1;
  if (rows.length === 0) return undefined;

  const values = [table.basename.toLowerCase(), table.usesHash, fetching, [...files.keys()], rows];
  return `(${preload.toString().replaceAll(/\s*\n\s*/g, ' ')})(window,${values.map(inline).join(',')})`;
}
