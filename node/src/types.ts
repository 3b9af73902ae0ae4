// The shapes of the JavaScript API. Paths in results are relative to `cwd`, with forward slashes.

export interface Options {
  /** Where relative paths start. The default is the process's working directory. */
  cwd?: string;
  /** The path of a configuration file to use in place of the nearest one. */
  config?: string;
  /** What to do about a module that would be skipped or reordered and may have an effect. */
  sideEffects?: 'analyze' | 'preserve' | 'strict' | 'none';
}

export interface TransformOptions extends Options {
  /** The profile whose rules and variables to use. */
  profile?: string;
}

export interface FixOptions extends Options {
  /** Writes nothing, and gives each change its `diff`. */
  dryRun?: boolean;
  /** Also moves a test's mock of a barrel to the modules behind it. */
  mocks?: boolean;
  /** Handles only the barrels that these paths, globs or package names stand for. */
  barrels?: readonly string[];
  /** Also takes a barrel's re-exports past the barrels that they name. */
  flatten?: boolean;
  /** Also removes the re-exports that nothing uses. */
  removeUnusedExports?: boolean;
  /** Also deletes the barrels that nothing uses any more. */
  deleteUnusedBarrels?: boolean;
}

/** Lines and UTF-16 columns count from 1, in the file as it was before any change. */
export interface Location {
  file: string;
  line: number;
  column: number;
}

export interface Change {
  file: string;
  deleted: boolean;
  /** A unified diff, in a dry run. */
  diff?: string;
}

/** Why an import stays, at the statement to blame. */
export interface Reason extends Location {
  /** The kind of reason, such as `side-effect` or `cycle`. */
  rule: string;
  cause: string;
  remedy: string | null;
}

export interface BarrelImport extends Location {
  specifier: string;
  barrel: string;
  /** Each name with its new specifier, or null if it keeps the old one. */
  names: { name: string; specifier: string | null }[];
  rewritten: boolean;
  reason: Reason | null;
}

/** An import that leads to no file, so that Decant cannot tell whether it goes through a barrel. */
export interface UnresolvedImport extends Location {
  specifier: string;
  cause: 'not-installed' | 'not-in-package' | 'no-file' | 'unknown-name' | 'virtual';
}

export interface Message {
  severity: 'error' | 'warning' | 'note';
  file: string | null;
  line?: number;
  column?: number;
  cause: string;
  remedy: string | null;
}

/** The same object as `--format json` prints. */
export interface Result {
  changes: Change[];
  /** The changes that alter what a barrel re-exports, with the specifiers or names concerned. */
  barrelEdits: { file: string; action: 'flattened' | 'removed'; subjects: string[] }[];
  imports: BarrelImport[];
  /** The statements that keep imports on their barrels, the worst first. */
  blockers: (Reason & { imports: number })[];
  unresolved: UnresolvedImport[];
  messages: Message[];
  summary: Record<'files' | 'changed' | 'deleted' | 'imports' | 'rewritten' | 'left' | 'errors', number>;
}

export interface Finding extends Location {
  /** Its kind, such as `barrel-import` or `unsafe-cycle`. */
  id: string;
  severity: 'error' | 'warning' | 'note';
  message: string;
  /** The source that is at stake. */
  cost: { modules: number; bytes: number };
  remedy: string;
  related: (Location & { note: string })[];
}

export interface CheckResult extends Result {
  /** Those that are not in the baseline, the worst first. */
  findings: Finding[];
  /** How many are in the baseline. */
  baselined: number;
}

export interface SourceMap {
  version: 3;
  file?: string;
  sources: string[];
  sourcesContent?: string[];
  names: string[];
  mappings: string;
}

export interface TransformResult extends Result {
  /** The file as it should be built, or as it is if it has an error. */
  code: string;
  map: SourceMap;
}
