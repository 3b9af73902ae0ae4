// What Decant needs of the configuration of webpack or Rspack.
import type { PluginOptions, Request, ResolveOptions } from '../session';
import { type WebpackAliases, aliasesOf } from './aliases';
import { isTranspilingLoader } from './transpilers';

interface Resolve {
  alias?: WebpackAliases;
  extensions?: string[];
  conditionNames?: string[];
  mainFields?: (string | string[])[];
  modules?: string[];
  symlinks?: boolean;
  byDependency?: Record<string, Resolve | undefined>;
}

type Condition = string | RegExp | ((value: string) => boolean) | Condition[] | { and?: Condition[]; or?: Condition[]; not?: Condition };
type Use = string | false | null | undefined | { loader?: string } | Use[] | ((data: object) => Use);

export type Rule = Partial<Record<'test' | 'include' | 'exclude' | 'resource' | 'realResource' | 'resourceQuery' | 'resourceFragment', Condition>> &
  Partial<Record<'issuer' | 'issuerLayer' | 'dependency' | 'descriptionData' | 'compiler' | 'mimetype' | 'scheme' | 'with' | 'assert', unknown>> & {
    type?: string;
    loader?: string;
    use?: Use;
    rules?: Rules;
    oneOf?: Rules;
    enforce?: string;
    options?: object;
  };

type Rules = (Rule | string | false | null | undefined)[];
type Done = (error?: unknown, result?: unknown) => void;
type Externals = string | RegExp | Externals[] | Record<string, unknown> | ((...args: unknown[]) => unknown);

export interface WebpackConfig {
  context: string;
  mode?: string;
  resolve: Resolve;
  module: { rules: Rules };
  externals?: Externals;
  plugins: unknown[];
}

export function resolveOptionsOf({ resolve, plugins }: WebpackConfig): ResolveOptions {
  const esm = resolve.byDependency?.['esm'];
  const list = (key: 'extensions' | 'conditionNames' | 'mainFields' | 'modules'): string[] | undefined =>
    (esm?.[key] ?? resolve[key])?.flatMap((entry) => (entry === '...' ? (resolve[key] ?? []).flat() : entry)).filter((entry) => entry && entry !== '...');
  return {
    aliases: aliasesOf(resolve.alias),
    extensions: list('extensions'),
    conditions: list('conditionNames')?.filter((name) => name !== 'import' && name !== 'require'),
    mainFields: list('mainFields'),
    modules: list('modules'),
    preserveSymlinks: resolve.symlinks === false,
    externals: plugins.flatMap(sharedModulesOf),
  };
}

/** With Module Federation, another build may supply these in place of our files. */
function sharedModulesOf(plugin: unknown): string[] {
  const { shared } = Reflect.get(Object(plugin), '_options') ?? {};
  const names = [shared ?? []].flat().flatMap((entry: string | object) => (typeof entry === 'string' ? [entry] : Object.keys(entry)));
  return names.map((name) => name.replace(/\/$/, ''));
}

function holds(condition: Condition, value: string): boolean {
  if (typeof condition === 'string') return condition === '' ? value === '' : value.startsWith(condition);
  if (typeof condition === 'function') return condition(value);
  if (condition instanceof RegExp) return value.search(condition) >= 0;
  if (Array.isArray(condition)) return condition.some((one) => one && holds(one, value));
  const { and = [], or, not } = condition;
  return and.every((one) => holds(one, value)) && (!or || holds(or, value)) && !(not && holds(not, value));
}

function mayApply(rule: Rule, file: string): boolean {
  const onFile = [rule.test, rule.include, rule.resource, rule.realResource, rule.exclude && { not: rule.exclude }];
  return (
    [rule.mimetype, rule.scheme, rule.with, rule.assert].every((condition) => condition === undefined) &&
    onFile.every((condition) => !condition || holds(condition, file)) &&
    [rule.resourceQuery, rule.resourceFragment].every((condition) => condition === undefined || holds(condition, ''))
  );
}

const dependsOnImporter = (rule: Rule): boolean =>
  [rule.issuer, rule.issuerLayer, rule.dependency, rule.descriptionData, rule.compiler].some((condition) => condition !== undefined);

function loadersOf(use: Use, file: string): string[] {
  if (typeof use === 'function') return loadersOf(use({ resource: file, realResource: file, resourceQuery: '', resourceFragment: '', issuer: '' }), file);
  if (Array.isArray(use)) return use.flatMap((one) => loadersOf(one, file));
  const loader = typeof use === 'string' ? use : use && use.loader;
  return loader ? [loader] : [];
}

/** The rules that may apply to a file, for some importer. */
function rulesFor(rules: Rules | undefined, file: string, onlyFirst = false): Rule[] {
  const found: Rule[] = [];
  for (const rule of rules ?? []) {
    if (!rule || typeof rule === 'string' || !mayApply(rule, file)) continue;
    found.push(rule, ...rulesFor(rule.rules, file), ...rulesFor(rule.oneOf, file, true));
    if (onlyFirst && !dependsOnImporter(rule)) break;
  }
  return found;
}

/** Whether a loader that does more than compile syntax may be run on the file. `own` is Decant's. */
export function isGenerated(config: WebpackConfig, file: string, own: string, options: PluginOptions): boolean {
  const loaders = rulesFor(config.module.rules, file).flatMap((rule) => loadersOf([rule.loader, rule.use], file));
  return loaders.some((loader) => loader !== own && !isTranspilingLoader(loader, options));
}

/** `data` is what webpack gives a function of `externals`, less the request. */
export async function isExternal(externals: Externals | undefined, request: Request, data: { context: string }): Promise<boolean> {
  const { specifier } = request;
  if (!externals) return false;
  if (typeof externals === 'string') return externals === specifier;
  if (externals instanceof RegExp) return specifier.search(externals) >= 0;
  if (Array.isArray(externals)) return (await Promise.all(externals.map((one) => isExternal(one, request, data)))).includes(true);
  if (typeof externals === 'object') return Object.hasOwn(externals, specifier) && externals[specifier] !== false;
  const result = await new Promise((resolve, reject) => {
    const done: Done = (error, value) => (error ? reject(error) : resolve(value));
    const returned = externals.length === 3 ? externals(data.context, specifier, done) : externals({ ...data, request: specifier }, done);
    if (returned instanceof Promise || externals.length < 2) resolve(returned);
  });
  return result !== undefined && result !== false;
}
