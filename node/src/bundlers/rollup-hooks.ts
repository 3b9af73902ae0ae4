// What Rollup, Rolldown and Vite share: the way to ask them, and the work of the `transform` hook.
import fs = require('node:fs');
import type { HostAnswer, PluginOptions, Request, SourceMap, Transformed } from '../session';
import type { Inquiry, Witness } from './inquiry';
import { report } from './notices';
import { isTranspilingPlugin } from './transpilers';

type Handler = (this: unknown, ...args: unknown[]) => unknown;
type Patterns = string | RegExp | (string | RegExp)[];
type Filter = Patterns | { include?: Patterns; exclude?: Patterns };
type Hook = Handler | { handler: Handler; filter?: { id?: Filter; code?: Filter } };

export interface OtherPlugin {
  name?: string;
  resolveId?: Hook;
  load?: Hook;
  transform?: Hook;
}

export type Resolved = { id: string; external?: boolean | string } | null | undefined;

export interface PluginContext {
  meta: { watchMode: boolean; rolldownVersion?: string };
  resolve(specifier: string, importer: string, options: object): Promise<Resolved>;
  addWatchFile(file: string): void;
  warn(message: string): void;
  error(message: string): never;
}

export type TransformResult = { code: string; map: SourceMap | { mappings: '' } } | null;

/** Marks a call of `resolve` as a mere question. */
const QUESTION = 'decant';

export function resolveOptionsOf({ kind }: Request): object {
  const isRequire = kind === 'require';
  return { kind: isRequire ? 'require-call' : 'import-statement', custom: { [QUESTION]: true, 'node-resolve': { isRequire } } };
}

/** Vite marks installed files with the version of its cache. */
export const fileOf = (resolved: Resolved): HostAnswer => (resolved && !resolved.external ? resolved.id.replace(/\?v=\w+$/, '') : null);

const excused = new WeakSet<OtherPlugin>();

/** The CommonJS plugin loads whatever is resolved, and so would load each barrel that we ask about. */
export function excuseCommonJs(plugins: readonly OtherPlugin[]): void {
  for (const plugin of plugins) {
    const { name, resolveId } = plugin;
    if (name !== 'commonjs--resolver' || typeof resolveId !== 'function' || excused.has(plugin)) continue;
    excused.add(plugin);
    plugin.resolveId = function (...args) {
      const options = args[2] as { custom?: Record<string, unknown> } | undefined;
      return options?.custom?.[QUESTION] ? null : resolveId.apply(this, args);
    };
  }
}

/** A glob is taken to match by its fixed ending, which is enough to spare a plugin the files that it is not for. */
const matchesId = (pattern: string, id: string): boolean => id.endsWith(pattern.replace(/^.*[*?)\]}]|^\.\//, ''));

function passes(filter: Filter | undefined, value: string, matchesText: (pattern: string, value: string) => boolean): boolean {
  const { include, exclude } = typeof filter === 'object' && !Array.isArray(filter) && !(filter instanceof RegExp) ? filter : { include: filter, exclude: [] };
  const isExcluded = [exclude ?? []].flat().some((pattern) => pattern instanceof RegExp && value.search(pattern) >= 0);
  const included = [include ?? []].flat().map((pattern) => (pattern instanceof RegExp ? value.search(pattern) >= 0 : matchesText(pattern, value)));
  return !isExcluded && (included.length === 0 || included.includes(true));
}

/** Whether a hook gives another text than the one on disk. */
async function changes(hook: Hook | undefined, context: object, file: string, text: string, args: unknown[]): Promise<boolean> {
  const { handler, filter } = typeof hook === 'object' ? hook : { handler: hook, filter: undefined };
  if (!handler || !passes(filter?.id, file, matchesId) || !passes(filter?.code, text, (part) => text.includes(part))) return false;
  const result = (await handler.apply(context, args)) as string | { code?: string } | null | undefined;
  const code = typeof result === 'string' ? result : result?.code;
  return typeof code === 'string' && code !== text;
}

const ignore = (): string => '';

/**
 * Tries the other plugins on a module, as the host would have done had its barrel been loaded.
 * What they would add to the build is dropped.
 */
export function generationTest(plugins: readonly OtherPlugin[], options: PluginOptions, context: object, hookOptions?: object): Witness['generates'] {
  const suspects = plugins.filter(({ name, load, transform }) => (load || transform) && !isTranspilingPlugin(name ?? '', options));
  if (suspects.length === 0) return undefined;
  const muted = new Proxy(context, {
    get(target, key) {
      if (key === 'emitFile' || key === 'warn' || key === 'addWatchFile') return ignore;
      const value: unknown = Reflect.get(target, key);
      return typeof value === 'function' ? value.bind(target) : value;
    },
  });
  return async (file) => {
    const text = fs.readFileSync(file, 'utf8');
    const verdicts = suspects.flatMap(({ load, transform }) => [
      changes(load, muted, file, text, [file, hookOptions]),
      changes(transform, muted, file, text, [text, file, hookOptions]),
    ]);
    return (await Promise.all(verdicts)).includes(true);
  };
}

/** The file of a module that is a script, or the script block of a component. Other queries make it something else. */
export function scriptFileOf(id: string): string | null {
  const [file = '', query] = id.split('?', 2);
  const isScript = query === undefined || /(?:^|&)(?:type=script|worker_file|v=\w+$)/.test(query);
  return isScript && !id.startsWith('\0') ? file : null;
}

export function finish(context: PluginContext, inquiry: Inquiry, result: Transformed, wantsMap: boolean): TransformResult {
  report(inquiry.session, result, { warning: (text) => context.warn(text), error: (text) => context.error(text) });
  return result.code === undefined ? null : { code: result.code, map: wantsMap ? result.map() : { mappings: '' } };
}
