// What the engine says about the routes (see dev.decant.routes.RouteTable), and what a bundler adds.

export interface LazyImport {
  importer: string;
  specifier: string;
  /** What it imports once it is taken past its barrel. */
  rewritten: string[];
}

export interface DataRequest {
  /** Text, a positive number for that capture of the branch's pattern, or `-1 - n` for segment n of the path. */
  url: (string | number)[];
  credentials: boolean;
  preconnect?: string;
}

/** The routes from the root to one that a URL can end at. */
export interface Branch {
  pattern: string;
  flags: string;
  imports: LazyImport[];
  chunkNames: { name: string; file: string; line: number; column: number }[];
  data: DataRequest[];
}

export interface RouteTable {
  basename: string;
  usesHash: boolean;
  nonce?: string;
  /** The files that hold routes. */
  sources: string[];
  /** All that were read. */
  files: string[];
  /** The first that matches wins. */
  branches: Branch[];
}

export interface Routes {
  /** Absent if the warnings say why nothing is preloaded. */
  table?: RouteTable;
  warnings: string[];
}

/** The string that the bundler puts for a name such as `process.env.API`. */
export type Constants = (name: string) => string | null;

/** The session's part. */
export interface RouteSource {
  routes(constants: Constants): Routes;
}

/** How the bundler's runtime will ask for its chunks. A preload that asks otherwise is not used. */
export interface Fetching {
  /** What goes before a file's name. */
  base: string;
  modules: boolean;
  script: CrossOrigin;
  style: CrossOrigin;
}

/** The `crossorigin` attribute, and whether it is also set for the page's own origin. */
export type CrossOrigin = [mode: string | undefined, always: boolean];

/** The page's tag that loads an entry. */
export interface EntryTag {
  file: string;
  /** Its URL without the file's name. */
  base: string;
  crossOrigin: string | undefined;
}

/** A finished build. Files are named as in its output. */
export interface Bundle {
  /** The scripts of the entries that lead to one of these modules. */
  entriesOf(modules: string[]): string[];
  /** The scripts and stylesheets that an `import()` fetches; undefined if the build has no such import. */
  filesOf(importer: string, specifier: string): string[] | undefined;
  filesOfChunk(name: string): string[] | undefined;
  /** The files that come with this entry anyway. */
  loadedBy(entry: string): string[];
  fetching(tag: EntryTag): Fetching;
}
