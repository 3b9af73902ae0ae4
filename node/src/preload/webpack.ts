// Route preloading for webpack and Rspack.
import path = require('node:path');
import { enginePath } from '../files';
import { Preloader, isPage, stringOf } from './preloader';
import type { Bundle, EntryTag, Fetching, RouteSource } from './types';

interface Module {
  resource?: string;
  /** Those that were concatenated into it. */
  modules?: Module[];
}

interface Chunk {
  files: Iterable<string>;
}

interface ChunkGroup {
  name?: string | null;
  chunks: Chunk[];
  origins: { module?: Module | null; request?: string }[];
  childrenIterable: Iterable<ChunkGroup>;
}

interface Asset {
  name: string;
  source: { source(): string | Buffer };
  info: { hotModuleReplacement?: boolean };
}

/** As much of webpack's as is used here. */
export interface Compilation {
  compiler: {
    context: string;
    options: { plugins: unknown[] };
    webpack: {
      Compilation: { PROCESS_ASSETS_STAGE_SUMMARIZE: number };
      WebpackError: new (message: string) => Error;
      sources: { RawSource: new (text: string) => unknown };
    };
  };
  hooks: { processAssets: { tap(options: { name: string; stage: number }, run: () => void): void } };
  outputOptions: { publicPath?: unknown; crossOriginLoading?: string | false; scriptType?: string | false; chunkLoading?: string | false };
  hash?: string;
  chunkGroups: ChunkGroup[];
  entrypoints: Map<string, ChunkGroup>;
  chunkGraph: { getChunkModulesIterable(chunk: Chunk): Iterable<Module> };
  fileDependencies: { add(file: string): unknown };
  warnings: Error[];
  getAssets(): Asset[];
  getAsset(name: string): Asset | undefined;
  getAssetPath(template: unknown, data: { hash?: string }): string;
  updateAsset(name: string, source: unknown): void;
}

/**
 * Edits the finished pages, since html-webpack-plugin calls none of its hooks in a rebuild that
 * keeps the entries' names. The stage is before that of real content hashes, which webpack then
 * puts into the script as into any asset.
 */
export function preloadRoutes(compilation: Compilation, session: RouteSource): void {
  const { webpack, context, options } = compilation.compiler;
  compilation.hooks.processAssets.tap({ name: 'decant', stage: webpack.Compilation.PROCESS_ASSETS_STAGE_SUMMARIZE }, () => {
    const { table, warnings } = session.routes((name) => defined(options.plugins, name));
    if (table) {
      table.files.forEach((file) => compilation.fileDependencies.add(path.normalize(file)));
      const pages = compilation.getAssets().filter(({ name }) => isPage(name));
      const preloader = new Preloader(table, new WebpackBundle(compilation), context);
      const changed = preloader.rewrite(new Map(pages.map(({ name, source }) => [name, source.source().toString()])));
      changed.forEach((html, name) => compilation.updateAsset(name, new webpack.sources.RawSource(html)));
      warnings.push(...preloader.warnings);
    }
    for (const text of warnings) compilation.warnings.push(new webpack.WebpackError(text));
  });
}

/** What a DefinePlugin puts for a name, which may be a key or lie within an object under a shorter one. */
function defined(plugins: unknown[], name: string): string | null {
  const lookUp = (owner: unknown, rest: string): unknown => {
    const key = Object.keys(owner ?? {}).find((each) => rest === each || rest.startsWith(each + '.'));
    const value = key === undefined ? undefined : (owner as Record<string, unknown>)[key];
    return key === undefined || key === rest ? value : lookUp(value, rest.slice(key.length + 1));
  };
  return plugins.map((plugin) => stringOf(lookUp((plugin as { definitions?: unknown } | null)?.definitions, name))).find((text) => text !== null) ?? null;
}

class WebpackBundle implements Bundle {
  /** By importer and specifier. */
  private readonly groups = new Map<string, ChunkGroup[]>();

  constructor(private readonly compilation: Compilation) {
    for (const group of compilation.chunkGroups) {
      for (const { module, request } of group.origins) {
        const key = `${fileOf(module)}\n${request}`;
        this.groups.set(key, [...(this.groups.get(key) ?? []), group]);
      }
    }
  }

  entriesOf(modules: string[]): string[] {
    const wanted = new Set(modules);
    const holds = (module: Module): boolean => wanted.has(fileOf(module)) || Array.from(module.modules ?? []).some(holds);
    const leadsThere = (entry: ChunkGroup): boolean => {
      const groups = new Set([entry]);
      for (const group of groups) {
        if (group.chunks.some((chunk) => Array.from(this.compilation.chunkGraph.getChunkModulesIterable(chunk)).some(holds))) return true;
        for (const child of group.childrenIterable) groups.add(child);
      }
      return false;
    };
    // A runtime or vendor chunk may also be on the pages of other entries.
    const entries = [...this.compilation.entrypoints.values()];
    const routed = entries.filter(leadsThere);
    const others = new Set(this.filesIn(entries.filter((entry) => !routed.includes(entry))));
    return this.filesIn(routed).filter((file) => !others.has(file));
  }

  filesOf(importer: string, specifier: string): string[] | undefined {
    const groups = this.groups.get(`${importer}\n${specifier}`);
    return groups && this.filesIn(groups);
  }

  filesOfChunk(name: string): string[] | undefined {
    const group = this.compilation.chunkGroups.find((each) => each.name === name);
    return group && this.filesIn([group]);
  }

  loadedBy(entry: string): string[] {
    return Array.from(this.compilation.entrypoints.values(), (group) => this.filesIn([group])).find((files) => files.includes(entry)) ?? [];
  }

  fetching(tag: EntryTag): Fetching {
    const { publicPath = 'auto', crossOriginLoading, scriptType, chunkLoading } = this.compilation.outputOptions;
    const imports = chunkLoading === 'import';
    const crossOrigin = crossOriginLoading || undefined;
    // An import() asks as the tag of its entry did.
    const script = imports ? tag.crossOrigin : crossOrigin;
    return {
      base: publicPath === 'auto' ? tag.base : this.compilation.getAssetPath(publicPath, { hash: this.compilation.hash }),
      modules: imports || scriptType === 'module',
      script: [script, imports || script === 'use-credentials'],
      style: [crossOrigin, false],
    };
  }

  private filesIn(groups: ChunkGroup[]): string[] {
    const files = groups.flatMap(({ chunks }) => chunks.flatMap((chunk) => [...chunk.files]));
    return files.filter((file) => !this.compilation.getAsset(file)?.info.hotModuleReplacement);
  }
}

const fileOf = (module: Module | null | undefined): string => (module?.resource ? enginePath(module.resource.replace(/\?.*/, '')) : '');
