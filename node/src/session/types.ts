// What hosts and the plugin session tell each other. Paths are absolute, and offsets count UTF-16 units.

/** The options of every plugin: the keys of the configuration, which they override, and these. */
export interface PluginOptions {
  /** The path of a configuration file to use in place of the nearest one. */
  config?: string;
  /** The profile whose rules apply. The default is the host's mode. */
  profile?: string;
  /** Also says why imports stay on their barrels, once for each statement to blame. */
  verbose?: boolean;
  /** `false` keeps nothing on disk; a folder takes the place of node_modules/.cache/decant. */
  cache?: boolean | string;
  /** Paths and globs of modules that the build makes or changes, so that their text on disk says nothing. */
  generated?: string | string[];
  /** Names of loaders and plugins that only compile syntax, besides the well-known ones. */
  transpilers?: string[];
  [setting: string]: unknown;
}

/** As dev.decant.resolve.Alias. `regex` replaces the whole specifier, as Jest does, and `regex-part` only the match. */
export interface Alias {
  kind: 'exact' | 'prefix' | 'regex' | 'regex-part';
  key: string;
  flags?: string;
  /** Tried in turn; none stands for an empty module. */
  targets: string[];
}

/** As dev.decant.resolve.ResolverOptions. What is left out is as in Node, with every usual extension. */
export interface ResolveOptions {
  aliases?: Alias[];
  extensions?: string[];
  /** Each request adds `import` or `require`, unless one of the two is listed. */
  conditions?: string[];
  mainFields?: string[];
  modules?: string[];
  preserveSymlinks?: boolean;
  /** Specifiers to leave alone: a name with its subpaths, or a pattern with one `*`. */
  externals?: string[];
  /** The host resolves in more than one way, so no choice that it makes may be pinned. */
  varies?: boolean;
}

export interface HostDescription {
  /** The project's folder, where the search for a configuration starts. */
  root: string;
  /**
   * Who resolves the new specifiers. `source`: anyone. `host`: this host, by a package's public paths.
   * `host-by-file`: this host, for which a path to a file in a package gives the same module.
   */
  audience: 'source' | 'host' | 'host-by-file';
  /** The default profile, such as `production` or `test`. */
  mode?: string;
  /** Without it, the configuration's `resolve` applies. */
  resolve?: ResolveOptions;
  /** The edits are for source files: effects keep their imports by default, and build variants do not apply. */
  editsSource?: boolean;
  /** The mode for a configuration that names none. The default is `preserve`, or `analyze` for source files. */
  sideEffects?: 'analyze' | 'preserve' | 'strict' | 'none';
  /** For a test runner: looks for mocks in the project, and in the files listed. It also gets notes on effects. */
  mocks?: boolean | string[];
  /** Whether the host makes or changes this module, so that its text on disk says nothing. */
  isGenerated?(file: string): boolean;
  /** The host's own resolver, to follow every import in place of ours. New specifiers are still spelt by `resolve`. */
  resolveWith?(request: Request): HostAnswer;
}

export interface Edit {
  start: number;
  end: number;
  text: string;
}

export interface Request {
  importer: string;
  specifier: string;
  kind: 'import' | 'require';
}

/** A step of resolution that a rewrite counts on. */
export interface Assumption extends Request {
  file: string;
}

/** One import through a barrel. */
export interface BarrelImport {
  /** The statement or call, in the text that was given. */
  start: number;
  end: number;
  specifier: string;
  barrel: string;
  rewritten: boolean;
  /** If it is rewritten: the old specifier, each re-export that is passed, and the new specifiers. */
  assumptions: Assumption[];
}

export interface Notice {
  /** A `warning` is about a file that could not be handled. An `error` is a rule's, and should fail the build. */
  severity: 'error' | 'warning' | 'note';
  /** Laid out with its place and source line. It is the same in every process, so it also serves as a key. */
  text: string;
}

/** What the engine says about one text. */
export interface Answer {
  /** In order, and not overlapping. */
  edits: Edit[];
  imports: BarrelImport[];
  notices: Notice[];
}

/** What must be watched for an answer to stay right. */
export interface Dependencies {
  files: string[];
  /** Folders in which any new or deleted entry counts. */
  folders: string[];
  /** Paths that were looked for in vain. */
  missing: string[];
  /** Names that lead nowhere for us, and that may be aliases of the host's. */
  unresolved: Request[];
}

export interface SourceMap {
  version: number;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface Transformed extends Answer {
  /** Undefined if nothing changes. */
  code: string | undefined;
  /** The map from `code` to the text that was given, led on through that text's own map if there is one. */
  map(earlier?: object | string | null): SourceMap;
  /** Worked out on each call. The file itself is not among them. */
  dependencies(): Dependencies;
}

/** The file that the host would load, or nothing if it would load none: an external, a virtual module, a failure. */
export type HostAnswer = string | null | undefined;
