// Every bundler behind one interface. A project's entry is src/main.js, and its output out/main.cjs.
//
// Settings: `decant` (the plugin's options; null builds without it), `alias`, `external`, `sourcemap`,
// and `replace`, a list of [file name, text, new text] for another loader or plugin to apply.
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';
import { succeed } from './commands.mjs';

const require = createRequire(import.meta.url);
const REPLACE_LOADER = require.resolve('./replace-loader.cjs');

const pluginsFor = async (host, { decant = {} }) => (decant ? [(await import(`decant-imports/${host}`)).default(decant)] : []);

/** The text of a file after `replace`, or undefined if that is not for this file. */
function replaced({ replace = [] }, file) {
  const rule = replace.find(([name]) => file.endsWith(name));
  return rule && fs.readFileSync(file, 'utf8').replace(rule[1], rule[2]);
}

export async function webpackConfig(host, root, settings) {
  const { alias, external = [], sourcemap, replace = [] } = settings;
  return {
    context: root,
    mode: 'development',
    target: 'node',
    devtool: sourcemap ? 'source-map' : false,
    entry: './src/main.js',
    output: { path: path.join(root, 'out'), filename: 'main.cjs', chunkFilename: '[name].cjs' },
    resolve: { alias },
    externals: external.map((name) => ({ [name]: `commonjs ${name}` })),
    module: { rules: replace.map(([name, from, to]) => ({ test: (file) => file.endsWith(name), loader: REPLACE_LOADER, options: { from, to } })) },
    plugins: await pluginsFor(host, settings),
  };
}

export function summaryOf(stats) {
  const { modules, warnings, errors } = stats.toJson({ all: false, modules: true, modulesSpace: Infinity, dependentModules: true, orphanModules: true, cachedModules: true, warnings: true, errors: true });
  if (errors.length > 0) throw new Error(errors.map(({ message }) => message).join('\n'));
  return { modules: modules.flatMap((module) => module.nameForCondition ?? []), warnings: warnings.map(({ message }) => message) };
}

export async function compile(compiler) {
  try {
    return await promisify(compiler.run.bind(compiler))();
  } finally {
    await promisify(compiler.close.bind(compiler))();
  }
}

function webpackLike(host, load) {
  return {
    build: async (root, settings = {}) => summaryOf(await compile((await load())(await webpackConfig(host, root, settings)))),

    async watch(root, settings) {
      const watching = (await load())(await webpackConfig(host, root, settings)).watch({ aggregateTimeout: 5 }, () => {});
      return () => promisify(watching.close.bind(watching))();
    },
  };
}

/** Records what a build of Rollup's kind loads and warns of. */
async function rollupParts(host, settings) {
  const summary = { modules: [], warnings: [] };
  const replacer = { name: 'replacer', transform: (_, id) => replaced(settings, id) };
  const counter = { name: 'counter', moduleParsed: ({ id }) => void summary.modules.push(id) };
  return { summary, plugins: [...(await pluginsFor(host, settings)), replacer, counter], onwarn: ({ message }) => summary.warnings.push(message) };
}

const stopper = (watcher) => () => watcher.close();

function rollupLike(host, resolverOf) {
  async function configure(root, settings) {
    const { summary, plugins, onwarn } = await rollupParts(host, settings);
    const { plugins: resolvers = [], ...rest } = await resolverOf(settings.alias ?? {});
    const output = { dir: path.join(root, 'out'), format: 'cjs', entryFileNames: 'main.cjs', chunkFileNames: '[name].cjs', sourcemap: settings.sourcemap };
    return { summary, output, input: { input: path.join(root, 'src/main.js'), external: settings.external, onwarn, plugins: [...resolvers, ...plugins], ...rest } };
  }
  return {
    async build(root, settings = {}) {
      const { summary, input, output } = await configure(root, settings);
      const bundle = await (await import(host))[host](input);
      await bundle.write(output);
      await bundle.close();
      return summary;
    },

    async watch(root, settings) {
      const { input, output } = await configure(root, settings);
      return stopper((await import(host)).watch({ ...input, output }));
    },
  };
}

/** Rollup has aliases only through a plugin, which shows them to no one. */
async function rollupResolver(alias) {
  function resolveId(specifier, importer, options) {
    const key = Object.keys(alias).find((name) => specifier === name || specifier.startsWith(`${name}/`));
    return key && this.resolve(alias[key] + specifier.slice(key.length), importer, options);
  }
  return { plugins: [{ name: 'aliases', resolveId }, (await import('@rollup/plugin-node-resolve')).nodeResolve()] };
}

async function viteBuild(root, settings, watch) {
  const { summary, plugins, onwarn } = await rollupParts('vite', settings);
  const { build } = await import('vite');
  const rollupOptions = { external: settings.external, onwarn, output: { chunkFileNames: '[name].cjs' } };
  const lib = { entry: 'src/main.js', formats: ['cjs'], fileName: () => 'main.cjs' };
  const options = { outDir: 'out', emptyOutDir: false, minify: false, sourcemap: settings.sourcemap, lib, rollupOptions, watch };
  return { summary, result: await build({ root, configFile: false, logLevel: 'silent', resolve: { alias: settings.alias }, plugins, build: options }) };
}

export async function esbuildOptions(root, settings) {
  const load = ({ path: file }) => replaced(settings, file) && { contents: replaced(settings, file) };
  const replacer = { name: 'replacer', setup: (build) => build.onLoad({ filter: /\.js$/ }, load) };
  return {
    absWorkingDir: root,
    entryPoints: ['src/main.js'],
    outfile: 'out/main.cjs',
    bundle: true,
    platform: 'node',
    metafile: true,
    logLevel: 'silent',
    alias: settings.alias,
    external: settings.external,
    sourcemap: settings.sourcemap,
    plugins: [...(await pluginsFor('esbuild', settings)), replacer],
  };
}

/** `build` gives the files that were loaded and the warnings. `watch` gives a way to stop. */
export const BUNDLERS = {
  webpack: webpackLike('webpack', async () => require('webpack')),
  rspack: webpackLike('rspack', async () => (await import('@rspack/core')).rspack),
  rollup: rollupLike('rollup', rollupResolver),
  rolldown: rollupLike('rolldown', async (alias) => ({ resolve: { alias } })),
  vite: {
    build: async (root, settings = {}) => (await viteBuild(root, settings, null)).summary,
    watch: async (root, settings) => stopper((await viteBuild(root, settings, {})).result),
  },
  esbuild: {
    async build(root, settings = {}) {
      const { metafile, warnings } = await require('esbuild').build(await esbuildOptions(root, settings));
      return { modules: Object.keys(metafile.inputs).map((name) => path.join(root, name)), warnings: warnings.map(({ text }) => text) };
    },

    async watch(root, settings) {
      const context = await require('esbuild').context(await esbuildOptions(root, settings));
      await context.watch();
      return () => context.dispose();
    },
  },
};

/** What the built program prints. */
export const runOutput = async (root, file = 'out/main.cjs') => (await succeed([process.execPath, '--enable-source-maps', file], { cwd: root })).stdout.trim();

/** Waits until `read` gives `expected`, and returns what it last gave. */
export async function eventually(read, expected, deadline = Date.now() + 30_000) {
  const actual = await read().catch((error) => error.message);
  if (actual === expected || Date.now() > deadline) return actual;
  await new Promise((resolve) => setTimeout(resolve, 50));
  return eventually(read, expected, deadline);
}

export function write(root, name, text) {
  fs.mkdirSync(path.dirname(path.join(root, name)), { recursive: true });
  fs.writeFileSync(path.join(root, name), text);
}

/** A barrel of three modules, of which the entry uses one. Each edit below changes what the program prints. */
export const LIBRARY = {
  'package.json': '{}',
  'src/main.js': "import { a } from './lib';\nconsole.log(a, globalThis.effect);\n",
  'src/lib/index.js': "export { a } from './a';\nexport { b } from './b';\nexport { c } from './c';\n",
  'src/lib/a/index.js': "export const a = 'a';\n",
  'src/lib/b.js': "export const b = 'b';\n",
  'src/lib/c.js': "export const c = 'c';\n",
};

/** Changes to files that a build with Decant never loads, each with what the program then prints. */
export const EDITS = [
  { what: 'an effect is added to a skipped module', file: 'src/lib/b.js', text: "globalThis.effect = 'ran';\nexport const b = 'b';\n", prints: 'a ran' },
  { what: 'the effect is taken out again', file: 'src/lib/b.js', text: "export const b = 'b';\nexport const unused = 1;\n", prints: 'a undefined' },
  { what: 'the barrel is edited', file: 'src/lib/index.js', text: "export { c as a } from './c';\nexport { b } from './b';\n", prints: 'c undefined' },
  { what: 'a new file takes the place of the barrel', file: 'src/lib.js', text: "export { b as a } from './lib/b';\nexport { c } from './lib/c';\n", prints: 'b undefined' },
  { what: 'that file is deleted', file: 'src/lib.js', text: null, prints: 'c undefined' },
];

export function applyEdit(root, { file, text }) {
  if (text === null) fs.rmSync(path.join(root, file));
  else write(root, file, text);
}
