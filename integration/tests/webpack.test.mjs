import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { rspack } from '@rspack/core';
import decant from 'decant-imports/webpack';
import HtmlPlugin from 'html-webpack-plugin';
import CssPlugin from 'mini-css-extract-plugin';
import webpack from 'webpack';
import { EDITS, LIBRARY, applyEdit, compile, runOutput, summaryOf, webpackConfig, write } from '../support/bundlers.mjs';
import { LAZY_COMPONENTS, SECTION_COLOURS, STYLED_SECTIONS, coloursIn, componentsByChunk } from '../support/pages.mjs';
import { createProject } from '../support/projects.mjs';

const require = createRequire(import.meta.url);

async function buildPage(root, plugins) {
  const config = {
    context: root,
    mode: 'production',
    entry: './src/main.js',
    output: { path: path.join(root, 'out'), clean: true },
    optimization: { minimize: false },
    module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, require.resolve('css-loader')] }] },
    plugins: [new HtmlPlugin(), new CssPlugin(), ...plugins],
  };
  summaryOf(await compile(webpack(config)));
}

async function build(root, changes, settings = {}) {
  return compile(webpack({ ...(await webpackConfig('webpack', root, settings)), ...changes }));
}

const builtIn = (stats) => [...stats.compilation.modules].filter((module) => stats.compilation.builtModules.has(module)).map((module) => path.basename(module.resource));

test('each lazy component of a barrel gets a chunk of its own, and the unused one none', async (t) => {
  const root = createProject(t, LAZY_COMPONENTS);
  await buildPage(root, []);
  assert.deepEqual(componentsByChunk(root, '.js'), ['Chart Editor Header Unused']);

  await buildPage(root, [decant()]);
  assert.deepEqual(componentsByChunk(root, '.js'), ['Chart', 'Editor', 'Header']);
  assert.deepEqual(Object.keys(await coloursIn(t, root, ['Header', 'Chart', 'Editor'])), ['Header', 'Chart', 'Editor']);
});

test('each lazy section has only its own code and styles, which cascade in source order', async (t) => {
  const root = createProject(t, STYLED_SECTIONS);
  await buildPage(root, []);
  assert.ok(componentsByChunk(root, '.css').includes('Card Table Unused'));

  await buildPage(root, [decant()]);
  assert.deepEqual(componentsByChunk(root, '.js'), ['Card', 'Table']);
  assert.deepEqual(componentsByChunk(root, '.css'), ['Card', 'Table']);
  assert.deepEqual(await coloursIn(t, root, ['Card', 'Table']), SECTION_COLOURS);
});

test("webpack's cache on disk is never stale, and a module is rebuilt only if its imports change", async (t) => {
  const root = createProject(t, LIBRARY);
  const cache = { type: 'filesystem', cacheDirectory: path.join(root, '.cache') };
  await build(root, { cache });
  write(root, 'src/lib/c.js', "export const c = 'c'; // edited\n");
  assert.deepEqual(builtIn(await build(root, { cache })), []);

  for (const edit of EDITS) {
    applyEdit(root, edit);
    await build(root, { cache });
    assert.equal(await runOutput(root), edit.prints, edit.what);
  }
});

test("Rspack's cache on disk is never stale", async (t) => {
  const root = createProject(t, LIBRARY);
  const cache = { type: 'persistent', storage: { type: 'filesystem', directory: path.join(root, '.cache') } };
  const buildAgain = async () => summaryOf(await compile(rspack({ ...(await webpackConfig('rspack', root, {})), cache })));
  await buildAgain();
  for (const edit of EDITS) {
    applyEdit(root, edit);
    await buildAgain();
    assert.equal(await runOutput(root), edit.prints, edit.what);
  }
});

test('the loader works alone, with options that are JSON', async (t) => {
  const root = createProject(t, LIBRARY);
  const changes = {
    cache: { type: 'filesystem', cacheDirectory: path.join(root, '.cache') },
    module: { rules: [{ test: /\.js$/, loader: require.resolve('decant-imports/loader'), options: { options: { sideEffects: 'preserve' } } }] },
  };
  assert.deepEqual(builtIn(await build(root, changes, { decant: null })).toSorted(), ['index.js', 'main.js']);
  for (const edit of EDITS) {
    applyEdit(root, edit);
    await build(root, changes, { decant: null });
    assert.equal(await runOutput(root), edit.prints, edit.what);
  }
});

test("the loader edits an earlier loader's text, and leads on through its map", async (t) => {
  const main = "import { a } from './lib';\n\n\ninterface Unused {}\nconst value: string = a;      console.log(new Error(value).stack);\n";
  const root = createProject(t, { ...LIBRARY, 'src/main.ts': main });
  const babel = { loader: require.resolve('babel-loader'), options: { configFile: false, presets: [require.resolve('@babel/preset-typescript')] } };
  const module = { rules: [{ test: /\.ts$/, use: [require.resolve('decant-imports/loader'), babel] }] };

  const stats = await build(root, { entry: './src/main.ts', module }, { decant: null, sourcemap: true });
  assert.deepEqual(builtIn(stats).toSorted(), ['index.js', 'main.ts']);
  assert.match(await runOutput(root), /^Error: a\n.*main\.ts:5:43/);
});

test('an import stays if a plugin replaces the barrel or a module behind it', async (t) => {
  const root = createProject(t, { ...LIBRARY, 'src/other.js': "export const a = 'other';\n" });
  const other = path.join(root, 'src/other.js');
  for (const request of [/^\.\/lib$/, /^\.\/a$/]) {
    await build(root, { plugins: [decant(), new webpack.NormalModuleReplacementPlugin(request, other)] });
    assert.equal(await runOutput(root), 'other undefined');
  }
});

test('an import of a package that Module Federation shares stays', async (t) => {
  const root = createProject(t, {
    'package.json': '{ "dependencies": { "kit": "*" } }',
    'node_modules/kit/package.json': '{ "name": "kit", "version": "1.0.0", "sideEffects": false }',
    'node_modules/kit/index.js': "export { store } from './store';\nexport { other } from './other';\n",
    'node_modules/kit/store.js': "export const store = 'store';\n",
    'node_modules/kit/other.js': "export const other = 'other';\n",
    'src/main.js': "import { store } from 'kit';\nconsole.log(store);\n",
  });
  const shared = new webpack.container.ModuleFederationPlugin({ name: 'app', shared: { kit: { eager: true } } });
  const { compilation } = await build(root, { plugins: [decant(), shared] });

  assert.ok([...compilation.modules].some(({ type }) => type === 'consume-shared-module'));
  assert.equal(await runOutput(root), 'store');
});
