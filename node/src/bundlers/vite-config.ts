// What Decant needs of Vite's resolved configuration.
import fs = require('node:fs');
import path = require('node:path');
import type { Alias, ResolveOptions } from '../session';
import type { OtherPlugin } from './rollup-hooks';

type NoExternal = boolean | string | RegExp | (string | RegExp)[];

/** An environment's configuration. Vite 5 has only the top level, with `ssr` beside it. */
export interface ViteConfig {
  root: string;
  mode: string;
  command: 'build' | 'serve';
  isProduction: boolean;
  env: Record<string, unknown>;
  define?: Record<string, unknown>;
  plugins: readonly OtherPlugin[];
  consumer?: 'client' | 'server';
  resolve: {
    alias: { find: string | RegExp; replacement: string }[];
    extensions: string[];
    conditions: string[];
    mainFields: string[];
    preserveSymlinks: boolean;
    noExternal?: NoExternal;
  };
  optimizeDeps: { include?: string[]; exclude?: string[] };
  ssr?: { noExternal?: NoExternal };
  build: { sourcemap: boolean | string; ssr?: boolean | string };
  test?: { setupFiles?: string | string[] };
}

export const isVitest = (config: ViteConfig): boolean => config.plugins.some(({ name }) => name?.startsWith('vitest'));

export const packageOf = (specifier: string): string => specifier.split('/', specifier.startsWith('@') ? 2 : 1).join('/');

function aliasOf({ find, replacement }: ViteConfig['resolve']['alias'][number], root: string): Alias {
  // To Vite, `/src` also means a path from the root.
  const fromRoot = replacement.startsWith('/') && !fs.existsSync(replacement) && fs.existsSync(path.join(root, replacement));
  const targets = [(fromRoot ? path.join(root, replacement) : replacement).replaceAll('\\', '/')];
  return typeof find === 'string' ? { kind: 'prefix', key: find, targets } : { kind: 'regex-part', key: find.source, flags: find.flags, targets };
}

/**
 * The packages of which only some paths are pre-bundled. An import that moved from one path to
 * another could meet a second copy of its module.
 */
function partlyPreBundled({ include = [], exclude = [] }: ViteConfig['optimizeDeps']): string[] {
  const included = include.map((entry) => entry.split('>').at(-1)!.trim());
  return [...new Set([...included, ...exclude.filter((entry) => entry !== packageOf(entry))].map(packageOf))].toSorted();
}

export function resolveOptionsOf(config: ViteConfig, isServer: boolean): ResolveOptions {
  const { alias, extensions, conditions, mainFields, preserveSymlinks } = config.resolve;
  const mode = config.isProduction ? 'production' : 'development';
  const impliedByVite5 = config.consumer ? [] : [mode, ...(isServer ? ['node'] : ['module', 'browser'])];
  return {
    aliases: alias.map((entry) => aliasOf(entry, config.root)),
    extensions,
    conditions: [...conditions, ...impliedByVite5].map((name) => (name === 'development|production' ? mode : name)),
    mainFields: [...mainFields, 'main'],
    preserveSymlinks,
    externals: config.command === 'serve' ? partlyPreBundled(config.optimizeDeps) : [],
  };
}

/** Whether the dev server runs a package itself for SSR, or leaves it to Node, which resolves otherwise. */
export function isInlined(config: ViteConfig, name: string): boolean {
  const patterns = [config.resolve.noExternal ?? config.ssr?.noExternal ?? []].flat();
  return patterns.some((pattern) => pattern === true || pattern === name || (pattern instanceof RegExp && name.search(pattern) >= 0));
}
