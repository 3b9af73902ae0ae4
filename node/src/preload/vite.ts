// Route preloading for Vite's builds. Its development server has no chunks.
import { Preloader, isPage, stringOf } from './preloader';
import type { Bundle, EntryTag, Fetching, RouteSource, RouteTable } from './types';

interface Chunk {
  type: 'chunk';
  fileName: string;
  name: string;
  isEntry: boolean;
  facadeModuleId: string | null;
  moduleIds: string[];
  imports: string[];
  dynamicImports: string[];
  viteMetadata?: { importedCss: Set<string> };
}

export type Output = Record<string, Chunk | { type: 'asset'; source: string | Uint8Array }>;

/** As much of Rollup's as is used here. */
export interface Context {
  resolve(specifier: string, importer: string, options: { skipSelf: boolean }): Promise<{ id: string } | null>;
  getModuleInfo(id: string): { dynamicallyImportedIds: readonly string[] } | null;
  warn(message: string): void;
}

export interface Config {
  root: string;
  env: Record<string, unknown>;
  define?: Record<string, unknown>;
}

/** For `generateBundle`, after Vite has added its pages. */
export async function preloadRoutes(context: Context, output: Output, config: Config, session: RouteSource): Promise<void> {
  const pages = new Map<string, string>();
  for (const [name, item] of Object.entries(output)) {
    if (item.type === 'asset' && isPage(name)) pages.set(name, Buffer.from(item.source).toString());
  }
  if (pages.size === 0) return;

  const { table, warnings } = session.routes((name) => defined(config, name));
  if (table) {
    const preloader = new Preloader(table, new ViteBundle(output, await resolveImports(context, table)), config.root);
    preloader.rewrite(pages).forEach((source, name) => Object.assign(output[name]!, { source }));
    warnings.push(...preloader.warnings);
  }
  warnings.forEach((text) => context.warn(text));
}

function defined({ define, env }: Config, name: string): string | null {
  const variable = name.startsWith('import.meta.env.') ? env[name.slice('import.meta.env.'.length)] : undefined;
  return stringOf(define?.[name]) ?? (typeof variable === 'string' ? variable : null);
}

/** The module of each `import()` that the build really has, by importer and specifier. */
async function resolveImports(context: Context, { branches }: RouteTable): Promise<Map<string, string>> {
  const asked = new Set<string>();
  const modules = new Map<string, string>();
  for (const { importer, specifier, rewritten } of branches.flatMap((branch) => branch.imports)) {
    for (const each of [...rewritten, specifier]) {
      const key = `${importer}\n${each}`;
      if (asked.has(key)) continue;
      asked.add(key);
      const resolved = await context.resolve(each, importer, { skipSelf: false });
      if (resolved && context.getModuleInfo(importer)?.dynamicallyImportedIds.includes(resolved.id)) modules.set(key, resolved.id);
    }
  }
  return modules;
}

class ViteBundle implements Bundle {
  private readonly chunks: Chunk[];
  /** The chunk that is imported for a module: one that stands for it, or else the one that holds it. */
  private readonly homes = new Map<string | null, Chunk>();

  constructor(
    private readonly output: Output,
    private readonly imported: Map<string, string>,
  ) {
    this.chunks = Object.values(output).filter((item) => item.type === 'chunk');
    for (const chunk of this.chunks) chunk.moduleIds.forEach((id) => this.homes.set(id, chunk));
    for (const chunk of this.chunks) this.homes.set(chunk.facadeModuleId, chunk);
  }

  entriesOf(modules: string[]): string[] {
    const homes = new Set(modules.map((id) => this.homes.get(id)));
    const leadsThere = (chunk: Chunk): boolean => this.closure(chunk, true).some((each) => homes.has(each));
    // Vite drops an entry that only imports others, and gives the page a tag for each of those.
    const lazy = new Set(this.chunks.flatMap((chunk) => chunk.dynamicImports));
    return this.chunks.filter((chunk) => (chunk.isEntry || !lazy.has(chunk.fileName)) && leadsThere(chunk)).map((chunk) => chunk.fileName);
  }

  filesOf(importer: string, specifier: string): string[] | undefined {
    const id = this.imported.get(`${importer}\n${specifier}`);
    // A stylesheet or an external module has no chunk.
    return id === undefined ? undefined : this.filesFrom(this.homes.get(id));
  }

  filesOfChunk(name: string): string[] | undefined {
    const named = this.chunks.filter((chunk) => chunk.name === name && !chunk.isEntry);
    return named.length === 1 ? this.filesFrom(named[0]) : undefined;
  }

  loadedBy(entry: string): string[] {
    return this.filesFrom(this.chunks.find((chunk) => chunk.fileName === entry));
  }

  fetching({ base }: EntryTag): Fetching {
    return { base, modules: true, script: ['anonymous', true], style: ['anonymous', true] };
  }

  private filesFrom(start: Chunk | undefined): string[] {
    return (start ? this.closure(start, false) : []).flatMap((chunk) => [chunk.fileName, ...(chunk.viteMetadata?.importedCss ?? [])]);
  }

  private closure(start: Chunk, lazily: boolean): Chunk[] {
    const reached = new Set([start]);
    for (const { imports, dynamicImports } of reached) {
      for (const name of lazily ? [...imports, ...dynamicImports] : imports) {
        const item = this.output[name];
        if (item?.type === 'chunk') reached.add(item);
      }
    }
    return [...reached];
  }
}
