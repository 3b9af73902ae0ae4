// node bundle.mjs BUNDLER ENTRY [DECANT_OPTIONS]
// Makes a production build of the working directory, and prints how many modules it loaded.
import { createRequire } from 'node:module';
import path from 'node:path';
import { promisify } from 'node:util';

const require = createRequire(import.meta.url);
const [bundler, entry, options] = process.argv.slice(2);
const plugins = options === undefined ? [] : [require(`../../dist/hosts/${bundler}.js`)(JSON.parse(options))];
const outDir = path.resolve('node_modules/.cache/out');

async function withVite() {
  let modules = 0;
  const counter = { name: 'counter', moduleParsed: () => void modules++ };
  const { build } = await import('vite');
  await build({ configFile: false, logLevel: 'error', plugins: [...plugins, counter], build: { outDir, rollupOptions: { input: entry, onwarn: () => {} } } });
  return modules;
}

/** Without a minifier, which would take the same time with and without a barrel. */
async function withWebpack(create) {
  const compiler = create({ mode: 'production', entry: `./${entry}`, output: { path: outDir }, optimization: { minimize: false }, plugins });
  const stats = await promisify(compiler.run.bind(compiler))();
  if (stats.hasErrors()) throw new Error(stats.toString('errors-only'));
  return stats.compilation.modules.size;
}

const BUILDS = { vite: withVite, webpack: () => withWebpack(require('webpack')), rspack: async () => withWebpack((await import('@rspack/core')).rspack) };

console.log(`modules: ${await BUILDS[bundler]()}`);
