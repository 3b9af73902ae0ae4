// The loaders and plugins that only compile syntax, so that a module still imports, exports and
// does what its text on disk says. What any other one touches is taken to be generated.
import type { PluginOptions } from '../session';

const LOADERS = [
  /(?:^|[\\/])(?:babel|ts|swc|esbuild|sucrase|thread|cache|source-map|vue|svelte|istanbul-instrumenter)-loader(?:$|[\\/?])/,
  /^builtin:|^next-|[\\/]next[\\/]dist[\\/]|react-refresh|[\\/]@ngtools[\\/]|[\\/]@angular(?:-devkit)?[\\/]/,
];

const PLUGINS = [
  /^(?:decant|alias|commonjs|commonjs--resolver|node-resolve|babel|typescript|rpt2|swc|esbuild|sucrase|solid|prefresh)$/,
  /^(?:vite|vitest|builtin|preact|astro):|^vitest$|^vite-plugin-svelte|^@tailwindcss\//,
];

const isAmong = (known: RegExp[], name: string, options: PluginOptions): boolean =>
  known.some((pattern) => pattern.test(name)) || (options.transpilers ?? []).some((part) => name.includes(part));

export const isTranspilingLoader = (loader: string, options: PluginOptions): boolean => isAmong(LOADERS, loader, options);

export const isTranspilingPlugin = (name: string, options: PluginOptions): boolean => isAmong(PLUGINS, name, options);
