// Wraps a Next.js configuration, for webpack and for Turbopack. One file may be built for the
// browser, the server and React's server, each with its own conditions, so new specifiers suit all.
import path = require('node:path');
import { aliasesOf } from '../bundlers/aliases';
import { isTranspilingLoader } from '../bundlers/transpilers';
import type { LoaderOptions } from '../bundlers/webpack-loader';
import { webpackPlugin } from '../bundlers/webpack-plugin';
import { printOnce } from '../runners/notices';
import type { PluginOptions, ResolveOptions } from '../session';

type Loader = string | { loader: string };
type Rule = Loader | { loaders?: Loader[] };

interface Turbopack {
  resolveAlias?: Record<string, string | string[] | false | object>;
  resolveExtensions?: string[];
  rules?: Record<string, Rule | Rule[]>;
}

interface WebpackConfig {
  plugins?: unknown[];
}

interface Config {
  turbopack?: Turbopack;
  webpack?: ((config: WebpackConfig, context: unknown) => WebpackConfig) | null;
}

const SCRIPTS = '*.{js,jsx,mjs,cjs,ts,tsx,mts,cts}';
const FIRST_WITH_RULE_CONDITIONS = 16;

function resolveOptions({ resolveAlias = {}, resolveExtensions }: Turbopack): ResolveOptions {
  const aliases: Record<string, string[]> = {};
  const conditional = [];
  for (const [name, value] of Object.entries(resolveAlias)) {
    const targets = [value].flat();
    if (targets.every((target) => typeof target === 'string')) {
      aliases[name.includes('*') ? name : `${name}$`] = targets.map((target) => (target.startsWith('.') ? path.resolve(target) : target));
    } else {
      conditional.push(name);
    }
  }
  return { aliases: aliasesOf(aliases), extensions: resolveExtensions, mainFields: ['module', 'main'], externals: conditional, varies: true };
}

function generates(rule: Rule, options: PluginOptions): boolean {
  if (typeof rule === 'string') return !isTranspilingLoader(rule, options);
  return 'loader' in rule ? generates(rule.loader, options) : (rule.loaders ?? []).some((loader) => generates(loader, options));
}

function withLoader(turbopack: Turbopack, options: PluginOptions): Turbopack {
  const { rules = {} } = turbopack;
  const globs = Object.keys(rules).filter((glob) => [rules[glob]!].flat().some((rule) => generates(rule, options)));
  const given: LoaderOptions = { options: { ...options, generated: globs.concat(options.generated ?? []) }, host: { resolve: resolveOptions(turbopack) } };
  // Turbopack refuses options that would not survive JSON, as one that is undefined would not.
  given.host = JSON.parse(JSON.stringify(given.host));
  const rule = { condition: { not: 'foreign' }, loaders: [{ loader: require.resolve('./loader'), options: given }] };
  return { ...turbopack, rules: { ...rules, [SCRIPTS]: [rule, rules[SCRIPTS] ?? []].flat() } };
}

function wrap(config: Config, options: PluginOptions): Config {
  function webpack(original: WebpackConfig, context: unknown): WebpackConfig {
    const own = config.webpack?.(original, context) ?? original;
    (own.plugins ??= []).push(webpackPlugin(options, 'source'));
    return own;
  }

  // Next.js sets this before it reads its configuration.
  if (!process.env['TURBOPACK']) return { ...config, webpack };
  // With webpack settings and no bundler chosen, it stops to ask, unless it sees Turbopack settings.
  if (process.env['TURBOPACK'] === 'auto' && config.webpack && !config.turbopack) return config;
  const { version } = require(require.resolve('next/package.json', { paths: [process.cwd(), process.argv[1] ?? '.'] })) as { version: string };
  if (parseInt(version) >= FIRST_WITH_RULE_CONDITIONS) return { ...config, turbopack: withLoader(config.turbopack ?? {}, options) };
  printOnce(`warning: Turbopack in Next.js ${version} is left as it is\n  help: use Next.js ${FIRST_WITH_RULE_CONDITIONS} or later, or webpack`);
  return config;
}

/** The configuration may be an object, a function or a promise, and is returned in the same form. */
function withDecant<T extends object>(config: T = {} as T, options: PluginOptions = {}): T {
  if (typeof config === 'function') return ((...args: unknown[]) => withDecant(Reflect.apply(config, undefined, args), options)) as T;
  return (config instanceof Promise ? config.then((settled) => withDecant(settled, options)) : wrap(config, options)) as T;
}

export = Object.assign(withDecant, { default: withDecant });
