// What the script in a built page would preload, without a browser.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import test from 'node:test';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import { rspack } from '@rspack/core';
import decantRspack from 'decant-imports/rspack';
import HtmlPlugin from 'html-webpack-plugin';
import webpack from 'webpack';
import { cleanUp } from '../support/cleanup.mjs';
import { BUNDLERS, buildWithVite, buildWithWebpack, createApp, linksAt, marksAt, readPage, runVite, urlsAt, webpackCompiler, write } from '../support/preloading.mjs';

const PAGES = {
  'pages/index.js': "export { A } from './a.js';\nexport { B } from './b.js';",
  'pages/a.js': "import './a.css';\nimport { shared } from './shared.js';\nexport const A = () => shared('mark-a');",
  'pages/a.css': '.mark-style { color: red }',
  'pages/b.js': "import { shared } from './shared.js';\nexport const B = () => shared('mark-b');",
  'pages/shared.js': "export const shared = (text) => text + 'mark-shared';",
};

const routesTo = (name, url) => `
  export default [
    { path: 'page', lazy: () => import('./pages/index.js').then((m) => m.${name}), data: { url: '${url}' } },
    { path: 'other', lazy: () => import('./pages/b.js') },
  ];`;

const app = (t, routes = routesTo('A', '/api/1'), files = {}) => createApp(t, { ...PAGES, 'routes.js': routes, ...files });

/** Waits until a watcher has written a page that preloads these. */
async function eventually(root, marks, data) {
  const current = () => {
    const html = readPage(root);
    return marksAt(root, html, '/page').join() === marks.join() && urlsAt(html, '/page').at(-1) === data;
  };
  for (const deadline = Date.now() + 60_000; Date.now() < deadline; ) {
    try {
      if (current()) return;
    } catch (error) {
      if (error.code !== 'ENOENT') throw error;
    }
    await pause(25);
  }
  assert.fail(`no page came that preloads ${marks.join()} and ${data}`);
}

const WATCHERS = {
  webpack(t, root) {
    const watching = webpackCompiler(root, { mode: 'development', devtool: false, plugins: [new webpack.HotModuleReplacementPlugin()] }).watch({}, () => {});
    cleanUp(t, () => new Promise((resolve) => watching.close(resolve)));
  },
  async vite(t, root) {
    const watcher = await runVite(root, { build: { watch: {} } });
    cleanUp(t, () => watcher.close());
  },
};

for (const [name, build] of Object.entries(BUNDLERS)) {
  test(`${name}: preloads the chunk behind a barrel, with what it imports`, async (t) => {
    const root = app(t);
    const { html, warnings } = await build(root);
    assert.deepEqual(warnings, []);
    assert.deepEqual(marksAt(root, html, '/page'), ['a', 'shared', 'style']);
    assert.deepEqual(marksAt(root, html, '/other'), ['b', 'shared']);
    assert.deepEqual(urlsAt(html, '/page/more'), []);
  });

  test(`${name}: preloads the whole barrel when it is not bypassed`, async (t) => {
    const root = app(t, undefined, { 'decant.config.json': '{ "barrels": false, "preload": { "entryRoute": "routes" } }' });
    const { html } = await build(root, { decant: { cache: false } });
    assert.deepEqual(marksAt(root, html, '/page'), ['a', 'b', 'shared', 'style']);
  });

  test(`${name}: preloads nothing that the entry has already`, async (t) => {
    const root = app(t, `import { B } from './pages/b.js';\nwindow.B = B;${routesTo('A', '/api/1')}`);
    const { html, warnings } = await build(root);
    assert.deepEqual([marksAt(root, html, '/page'), urlsAt(html, '/other'), warnings], [['a', 'style'], [], []]);
  });

  test(`${name}: refuses a wrong option`, async (t) => {
    await assert.rejects(build(app(t), { decant: { preload: {}, cache: false } }), /"preload.entryRoute" must be a string/);
  });

  test(`${name}: leaves the page alone when it is off`, async (t) => {
    const { html } = await build(app(t), { decant: { cache: false } });
    assert.equal(html.match(/<script/g).length, 1);
  });

  test(`${name}: route text stays text`, async (t) => {
    const text = "</script><!--'\"$&$`$1_\u2028é";
    const { html } = await build(app(t, `export default ${JSON.stringify([{ path: text, data: { url: `/${text}` } }])};`));
    assert.deepEqual(urlsAt(html, `/${text.split('/').map(encodeURIComponent).join('/')}`), [`/${text}`]);
    assert.equal(html.match(/<\/script/g).length, 2);
    assert.doesNotMatch(html, /<!--|[^\n -~]/);
  });

  test(`${name}: warns of a route that it cannot read, and keeps the rest`, async (t) => {
    const root = app(t, "export default [\n  { path: window.where, chunkName: 'x' },\n  { path: 'gone', chunkName: 'Gone' },\n  { path: 'b', lazy: () => import('./pages/b.js') },\n];");
    const { html, warnings } = await build(root);
    assert.equal(warnings.length, 2);
    assert.match(warnings[0], /routes\.js:2:11: warning: this path cannot be read statically/);
    assert.match(warnings[1], /routes\.js:3:30: warning: the build has no chunk named "Gone"/);
    assert.deepEqual(marksAt(root, html, '/b'), ['b', 'shared']);
  });

  test(`${name}: follows changes in watch mode`, async (t) => {
    const root = app(t);
    await WATCHERS[name](t, root);
    await eventually(root, ['a', 'shared', 'style'], '/api/1');
    write(root, { 'routes.js': routesTo('A', '/api/2') });
    await eventually(root, ['a', 'shared', 'style'], '/api/2');
    write(root, { 'pages/index.js': "export { B as A, B } from './b.js';" });
    await eventually(root, ['b', 'shared'], '/api/2');
  });
}

test('webpack: is right with the persistent cache', async (t) => {
  const root = app(t);
  const config = { decant: { preload: { entryRoute: 'routes.js' }, cache: path.join(root, '.decant') }, cache: { type: 'filesystem', cacheDirectory: path.join(root, '.webpack') } };
  const cold = await buildWithWebpack(root, config);
  const warm = await buildWithWebpack(root, config);
  assert.equal(warm.html, cold.html);
  assert.ok(![...warm.compilation.modules].some((module) => module.resource?.endsWith('b.js') && warm.compilation.builtModules.has(module)));
  write(root, { 'pages/index.js': "export { B as A, B } from './b.js';" });
  assert.deepEqual(marksAt(root, (await buildWithWebpack(root, config)).html, '/page'), ['b', 'shared']);
});

test('Rspack preloads as webpack does', async (t) => {
  const root = app(t);
  const plugins = [new rspack.HtmlRspackPlugin(), decantRspack({ preload: { entryRoute: 'routes.js' }, cache: false })];
  const output = { path: path.join(root, 'dist'), chunkFilename: '[contenthash].js' };
  const compiler = rspack({ mode: 'production', context: root, entry: './main.js', output, module: { rules: [{ test: /\.css$/, type: 'css' }] }, plugins });
  cleanUp(t, () => promisify(compiler.close).call(compiler));
  const stats = await promisify(compiler.run).call(compiler);
  assert.ok(!stats.hasErrors() && !stats.hasWarnings(), stats.toString());
  assert.deepEqual(marksAt(root, readPage(root), '/page'), ['a', 'shared', 'style']);
});

test('webpack: only the pages that run the router get the script', async (t) => {
  const root = app(t, undefined, { 'admin.js': 'console.log(1);' });
  const { html } = await buildWithWebpack(root, {
    entry: { main: './main.js', admin: './admin.js' },
    optimization: { runtimeChunk: 'single' },
    html: { chunks: ['main'], hash: true },
    plugins: [new HtmlPlugin({ filename: 'admin.html', chunks: ['admin'], minify: false })],
  });
  assert.notDeepEqual(urlsAt(html, '/page'), []);
  assert.deepEqual(urlsAt(readPage(root, 'admin.html'), '/page'), []);
});

test('the script goes after the charset and the base, and before what it would wait for', async (t) => {
  const before = '<!doctype html><head><meta charset="utf-8"><!-- <script> --><title><style></title><base href="/">';
  const templateContent = `${before}<link rel="stylesheet" href="x.css"></head>`;
  const decant = { preload: { entryRoute: 'routes.js', nonce: '{{"n"}}' }, cache: false };
  const { html } = await buildWithWebpack(app(t), { decant, html: { templateContent } });
  assert.ok(html.startsWith(`${before}<script nonce="{{&quot;n&quot;}}">`), html);
});

test('reads the constants that the bundler defines, and a hash router', async (t) => {
  const routes = (basename, api) => `window.createHashRouter?.([{ path: 'a/*', data: { url: ${api} + '/:*' } }], { basename: ${basename} });`;
  const plugins = [new webpack.DefinePlugin({ 'process.env': { BASE: '"/app"' }, API: "'/v2'" })];
  const pages = [
    await buildWithWebpack(app(t, routes('process.env.BASE', 'API')), { plugins }),
    await buildWithVite(app(t, routes('import.meta.env.BASE_URL', 'API')), { base: '/app/', define: { API: '"/v2"' } }),
  ];
  for (const { html } of pages) assert.deepEqual(urlsAt(html, '/#/app/a/x%2Fy/z%3F?query'), ['/v2/x%2Fy/z%3F']);
});

for (const [chunkFilename, publicPath] of [
  ['js/[name].[contenthash].js', '/'],
  ['[name].[contenthash].js', '/static/'],
  ['js/[name].js', 'https://cdn.example/v1/'],
  ['[name].js?v=[contenthash]', '/'],
]) {
  test(`takes the place of html-webpack-preload-react-router, with chunks named ${publicPath}${chunkFilename}`, async (t) => {
    const root = createApp(t, {
      ...PAGES,
      'routes.js': `
        import { children } from './shop.route.js';
        window.load = () => import(/* webpackChunkName: 'Shop' */ './pages/b.js');
        export const mainRoutes = [{ path: 'my_shop', chunkName: 'Shop', children }];`,
      'shop.route.js': `
        export const children = [{
          path: ':id',
          data: { url: '/api/it_s/$', dynamicPathIndexes: [2], crossorigin: 'use-credentials', preconnectURL: 'https://images.example' },
        }];`,
    });
    const decant = { plugins: [['html-webpack-preload-react-router', { entryRoute: path.join(root, 'routes.js') }]], cache: false };
    const { html, warnings } = await buildWithWebpack(root, { decant, output: { chunkFilename, publicPath } });
    const [chunk, data, preconnect, ...more] = linksAt(html, '/my_shop/a%20b');
    assert.deepEqual([warnings, more], [[], []]);
    assert.ok(chunk.href.startsWith(publicPath));
    const file = chunk.href.slice(publicPath.length);
    assert.match(fs.readFileSync(path.join(root, 'dist', file.replace(/\?.*/, '')), 'utf8'), /mark-b/);
    assert.deepEqual([data.href, data.crossOrigin, preconnect.rel, preconnect.href], ['/api/it_s/a%20b', 'use-credentials', 'preconnect', 'https://images.example']);
  });
}
