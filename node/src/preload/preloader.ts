// Joins the routes to a build's files, and gives each page that runs the router its script.
import path = require('node:path');
import { Page, withoutQuery } from './page';
import { scriptOf } from './script';
import type { Branch, Bundle, LazyImport, RouteTable } from './types';

export const isPage = (file: string): boolean => /\.html?$/.test(withoutQuery(file));

const isScriptOrStyle = (file: string): boolean => /\.(?:[cm]?js|css)$/.test(withoutQuery(file));

/** The string that a bundler's definition stands for, if its code is a string literal. */
export function stringOf(code: unknown): string | null {
  const text = typeof code === 'string' ? code.replace(/^'([^'"\\]*)'$/, '"$1"') : '';
  return /^"(?:[^"\\\n]|\\["\\/nrt]|\\u[\da-f]{4})*"$/i.test(text) ? (JSON.parse(text) as string) : null;
}

export class Preloader {
  readonly warnings = new Set<string>();
  private readonly entries: string[];

  constructor(
    private readonly table: RouteTable,
    private readonly bundle: Bundle,
    private readonly root: string,
  ) {
    this.entries = bundle.entriesOf(table.sources);
  }

  /** The new text of each page that changes, by its name. */
  rewrite(pages: Map<string, string>): Map<string, string> {
    const changed = new Map<string, string>();
    let hosted = false;
    for (const [name, html] of pages) {
      const page = new Page(html);
      const entry = page.entry(this.entries);
      if (!entry) continue;
      hosted = true;
      const loaded = new Set(this.bundle.loadedBy(entry.file));
      const filesOf = (branch: Branch): string[] => this.filesOf(branch).filter((file) => isScriptOrStyle(file) && !loaded.has(file));
      const script = scriptOf(this.table, filesOf, this.bundle.fetching(entry));
      if (script) changed.set(name, page.withScript(script, this.table.nonce));
    }
    // A build with no pages, such as that of a server, may share its configuration with one that has them.
    if (!hosted && pages.size > 0 && this.table.sources.length > 0) {
      this.warn(this.table.sources[0]!, '', 'no page of the build loads these routes, so none is preloaded');
    }
    return changed;
  }

  private filesOf({ imports, chunkNames }: Branch): string[] {
    const files = imports.flatMap((lazy) => this.filesOfImport(lazy));
    for (const { name, file, line, column } of chunkNames) {
      const named = this.bundle.filesOfChunk(name);
      files.push(...(named ?? []));
      if (!named && imports.length === 0) this.warn(file, `:${line}:${column}`, `the build has no chunk named ${JSON.stringify(name)}, so it is not preloaded`);
    }
    return [...new Set(files)];
  }

  /** An import stays on its barrel if the bundler resolves it otherwise than Decant. */
  private filesOfImport({ importer, specifier, rewritten }: LazyImport): string[] {
    for (const specifiers of [rewritten, [specifier]]) {
      const found = specifiers.map((each) => this.bundle.filesOf(importer, each));
      if (found.some(Boolean)) return found.flatMap((files) => files ?? []);
    }
    this.warn(importer, '', `the build has no chunk for import(${JSON.stringify(specifier)}), so it is not preloaded`);
    return [];
  }

  private warn(file: string, position: string, cause: string): void {
    this.warnings.add(`${path.relative(this.root, file)}${position}: warning: ${cause}`);
  }
}
