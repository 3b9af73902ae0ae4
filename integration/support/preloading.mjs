// Builds with route preloading, and two ways to see what a page then fetches.
import assert from 'node:assert/strict';
import { once } from 'node:events';
import fs from 'node:fs';
import http from 'node:http';
import path from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import vm from 'node:vm';
import decantVite from 'decant-imports/vite';
import decantWebpack from 'decant-imports/webpack';
import HtmlPlugin from 'html-webpack-plugin';
import CssPlugin from 'mini-css-extract-plugin';
import * as vite from 'vite';
import webpack from 'webpack';
import { cleanUp } from './cleanup.mjs';
import { INTEGRATION } from './commands.mjs';
import { createProject, link } from './projects.mjs';

const OPTIONS = { preload: { entryRoute: 'routes.js' }, cache: false };
const INLINE_SCRIPT = /<script[^>]*>(\(function preload.*?)<\/script>/;
const TYPES = { '.js': 'text/javascript', '.mjs': 'text/javascript', '.css': 'text/css' };
const QUIET_MILLIS = 80;

/** An application that starts at main.js and has its routes in routes.js. */
export function createApp(t, files) {
  const root = createProject(t, {
    'package.json': '{}',
    'index.html': '<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"><script type="module" src="/main.js"></script></head><body></body></html>',
    'main.js': "import * as routes from './routes.js';\nwindow.routes = routes;",
    ...files,
  });
  link(path.join(root, 'node_modules'), path.join(INTEGRATION, 'node_modules'));
  return root;
}

export function webpackCompiler(root, { decant = OPTIONS, html, output, optimization, plugins = [], ...rest } = {}) {
  const templateContent = '<!doctype html><html><head><meta charset="utf-8"><link rel="icon" href="data:,"></head><body></body></html>';
  return webpack({
    mode: 'production',
    context: root,
    entry: './main.js',
    output: { path: path.join(root, 'dist'), publicPath: '/', chunkFilename: '[name].[contenthash:6].js', ...output },
    optimization: { minimize: false, chunkIds: 'named', splitChunks: { minSize: 0 }, ...optimization },
    performance: false,
    module: { rules: [{ test: /\.css$/, use: [CssPlugin.loader, 'css-loader'] }] },
    plugins: [new HtmlPlugin({ templateContent, minify: false, ...html }), new CssPlugin(), decantWebpack(decant), ...plugins],
    ...rest,
  });
}

export const readPage = (root, name = 'index.html') => fs.readFileSync(path.join(root, 'dist', name), 'utf8');

export async function buildWithWebpack(root, config) {
  const compiler = webpackCompiler(root, config);
  const { compilation } = await promisify(compiler.run).call(compiler);
  await promisify(compiler.close).call(compiler);
  assert.deepEqual(compilation.errors, []);
  return { html: readPage(root), warnings: compilation.warnings.map(({ message }) => message), compilation };
}

export function runVite(root, { decant = OPTIONS, build, ...rest } = {}, warnings = []) {
  const onwarn = ({ plugin, message }) => plugin === 'decant' && warnings.push(message);
  const rollupOptions = { onwarn, treeshake: false, ...build?.rollupOptions };
  return vite.build({ root, configFile: false, logLevel: 'silent', plugins: [decantVite(decant)], build: { minify: false, ...build, rollupOptions }, ...rest });
}

export async function buildWithVite(root, config) {
  const warnings = [];
  await runVite(root, config, warnings);
  return { html: readPage(root), warnings };
}

export const BUNDLERS = { webpack: buildWithWebpack, vite: buildWithVite };

export const withoutPreloading = (html) => html.replace(INLINE_SCRIPT, '');

/** The links that a page's script adds at a URL. */
export function linksAt(html, url) {
  const links = [];
  const document = { currentScript: { nonce: '' }, createElement: () => ({}), head: { append: (added) => links.push(added) } };
  vm.compileFunction(INLINE_SCRIPT.exec(html)?.[1] ?? '', ['window'])({ document, location: new URL(`http://localhost${url}`) });
  return links;
}

export const urlsAt = (html, url) => linksAt(html, url).map(({ href }) => href);

/** The words after `mark-` in the files that are preloaded at a URL, by which a test knows its modules. */
export function marksAt(root, html, url) {
  const files = linksAt(html, url).filter(({ as }) => as === 'script' || as === 'style');
  const texts = files.map(({ href }) => readPage(root, href.replace(/\?.*/, '')));
  return [...new Set(texts.flatMap((text) => text.match(/(?<=mark-)[a-z]+/g) ?? []))].toSorted();
}

/**
 * A site on two origins that holds each reply back until the browser has stopped asking, and then
 * gives all at once. So each wave has the requests that could not be made without the one before.
 * Chromium opens six connections to an origin, which is the most that a wave may have on each.
 */
export async function delayingSite(t, root) {
  const held = [];
  const origins = [];
  for (const _ of ['home', 'cdn']) {
    const server = http.createServer((request, response) => held.push({ request, response }));
    await once(server.listen(0, '127.0.0.1'), 'listening');
    cleanUp(t, () => server.close().closeAllConnections());
    origins.push(`http://127.0.0.1:${server.address().port}`);
  }

  function reply({ request, response }, html, headers) {
    const { pathname } = new URL(request.url, origins[0]);
    const type = TYPES[path.extname(pathname)];
    const isData = pathname.startsWith('/api/');
    response.writeHead(200, {
      'content-type': type ?? (isData ? 'application/json' : 'text/html'),
      // Nothing but a preload can then spare a second request.
      'cache-control': 'no-store',
      'access-control-allow-origin': origins[0],
      'access-control-allow-credentials': 'true',
      ...headers,
    });
    response.end(type ? readPage(root, pathname.replace(/^\/app\//, '')) : isData ? JSON.stringify(request.url) : html);
    return request.url;
  }

  /** Opens a URL, and gives the waves that it takes for the page to show a heading. */
  async function visit(browser, url, html, headers) {
    const page = await browser.newPage();
    const problems = [];
    let asked = 0;
    page.on('request', () => asked++);
    page.on('pageerror', (error) => problems.push(error.message));
    page.on('console', (message) => ['error', 'warning'].includes(message.type()) && problems.push(message.text()));
    const opening = page.goto(origins[0] + url, { waitUntil: 'commit' });
    while (held.length === 0) await pause(5);
    const waves = [[reply(held.pop(), html, headers)]];
    await opening;
    for (let before; ; ) {
      before = asked;
      await pause(QUIET_MILLIS);
      const heading = await page.evaluate("document.querySelector('h1')?.textContent");
      assert.deepEqual(problems, []);
      if (asked !== before || asked > waves.flat().length + held.length) continue;
      if (held.length > 0) waves.push(held.splice(0).map((each) => reply(each, html, headers)).toSorted());
      else if (heading) return page.close().then(() => ({ waves, heading }));
    }
  }

  return { cdn: origins[1], visit };
}

export function write(root, files) {
  for (const [name, text] of Object.entries(files)) fs.writeFileSync(path.join(root, name), text);
}
