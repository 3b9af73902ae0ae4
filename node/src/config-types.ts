// The configuration, as a script may write it. docs/configuration.md and docs/rules.md describe each key.

type Strings = string | readonly string[];
type Off = false | null | undefined;
type Text = string | readonly string[];
type Pattern = string | RegExp | { regex: string; flags?: string };
type Patterns = Pattern | readonly Pattern[];

/** A function, or the path of a script whose default export is one. */
type Callback<Arguments extends unknown[], Result> = ((...args: Arguments) => Result | Promise<Result>) | { script: string };

type MemberPath = string | Callback<[member: string, groups: string[]], string | Off>;

export type Condition = boolean | Strings | { profile?: Strings; mode?: Strings; variables?: Record<string, boolean | number | Strings> };

export interface GitLabFile {
  server: string;
  project: string | number;
  path: string;
  ref?: string;
  token?: string;
}

export type Rule = { when?: Condition; include?: Patterns; exclude?: Patterns; dependencies?: boolean } & (
  | {
      members: Patterns;
      to?: MemberPath | Record<string, MemberPath | Off>;
      style?: MemberPath;
      export?: 'default' | 'named';
      fullImport?: 'allow' | 'error';
    }
  | { extensions: boolean | Record<string, string>; packages?: boolean }
  | {
      replace: Patterns;
      with?: string | Callback<[specifier: string, importer: string], string | Off>;
      withFile?: string;
      resolver?: Callback<[specifier: string, importer: string], string | { id: string } | Off>;
    }
  | { placeholders: Strings; prefix?: string; suffix?: string; fallback?: string; delimiters?: readonly [string, string] }
  | { stub: Patterns; exports?: 'noop' | 'null' | 'undefined' | 'object' }
  | { ignore: Strings }
  | { define: Strings | Record<string, string | number | boolean | null | { variable: string }> }
  | { discard: Patterns; keep?: Strings }
  | { external: Record<string, string> }
  | {
      package: string;
      from: string | GitLabFile | Callback<[specifier: string], Text>;
      transform?: Callback<[source: string], Text>;
      prepend?: Text;
      append?: Text;
      exportGlobal?: string;
      headers?: Record<string, string>;
      timeout?: number;
      maxBytes?: number;
      integrity?: string;
    }
);

/** A replaced plugin that is for some profiles or files only. */
export interface LimitedPlugin {
  plugin: string;
  options?: unknown;
  when?: Condition;
  include?: Patterns;
  exclude?: Patterns;
}

interface Rules {
  rules?: readonly (Rule | Off)[];
  /** Replaced plugins, each as its npm name and its own options. */
  plugins?: readonly (string | readonly [name: string, ...options: unknown[]] | LimitedPlugin | Off)[];
  variables?: Record<string, string | number | boolean>;
}

export interface Profile extends Rules {
  extends?: string;
  /** The modes of a host that pick this profile, besides its own name. */
  modes?: Strings;
}

export interface Config extends Rules {
  barrels?: boolean | { ignore?: Strings; deep?: Strings };
  sideEffects?: 'analyze' | 'preserve' | 'strict' | 'none';
  pure?: Strings | { calls?: Strings; modules?: Strings };
  include?: Strings;
  exclude?: Strings;
  entries?: Strings;
  resolve?: { alias?: Record<string, Strings | false>; extensions?: readonly string[]; conditions?: Strings; mainFields?: Strings };
  findings?: { budgets?: readonly { entry: Strings; modules?: number; bytes?: number | string }[]; baseline?: string; largePackage?: number | string; allowedBarrels?: Strings; largeBarrel?: number } & Record<string, unknown>;
  index?: unknown;
  preload?: false | { entryRoute: string; basename?: string; nonce?: string };
  profiles?: Record<string, Profile>;
}
