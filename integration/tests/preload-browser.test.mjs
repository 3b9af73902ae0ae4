// What Chromium fetches, and in how many round trips.
import assert from 'node:assert/strict';
import test from 'node:test';
import { launchBrowser } from '../support/browser.mjs';
import { BUNDLERS, buildWithVite, buildWithWebpack, createApp, delayingSite, withoutPreloading, write } from '../support/preloading.mjs';

const SHOP = {
  'main.js': `
    import './nonce.js';
    import { createElement } from 'react';
    import { createRoot } from 'react-dom/client';
    import { RouterProvider } from 'react-router';
    import { router } from './routes.js';
    createRoot(document.body.appendChild(document.createElement('div'))).render(createElement(RouterProvider, { router }));`,
  'routes.js': `
    import { createElement, lazy, Suspense } from 'react';
    import { createBrowserRouter } from 'react-router';
    import { shopRoutes } from './features/index.js';
    const About = lazy(() => import('./about.js'));
    export const router = createBrowserRouter([
      { path: 'about', element: createElement(Suspense, null, createElement(About)) },
      { path: 'shop', HydrateFallback: () => null, lazy: () => import('./features/shop.js'), children: shopRoutes },
    ], { basename: '/app' });`,
  'about.js': "import { createElement } from 'react';\nexport default () => createElement('h1', null, 'about');",
  'features/index.js': "export { shopRoutes } from './shop-routes.js';",
  'features/shop-routes.js': `
    export const shopRoutes = [
      { path: ':id', data: { url: '/api/products/:id' }, async lazy() {
        const { Product, loadProduct } = await import('../pages/index.js');
        return { Component: Product, loader: loadProduct };
      } },
      { path: 'cart', data: { url: '/api/cart' }, lazy: () => import('../pages/index.js').then(({ Cart }) => ({ Component: Cart })) },
    ];`,
  'features/shop.js': "import { createElement } from 'react';\nimport { Outlet } from 'react-router';\nexport const Component = () => createElement(Outlet);",
  'pages/index.js': "export * from './product.js';\nexport * from './cart.js';",
  'pages/title.js': "import { createElement } from 'react';\nexport const title = (text) => createElement('h1', null, text);",
  'pages/cart.js': "import { title } from './title.js';\nexport const Cart = () => title('cart');",
  'pages/product.css': 'h1 { color: red }',
  'pages/product.js': `
    import { useLoaderData } from 'react-router';
    import { title } from './title.js';
    import './product.css';
    export const loadProduct = ({ params }) => fetch('/api/products/' + encodeURIComponent(params.id));
    export const Product = () => title(useLoaderData());`,
};

/** Needs no React, and so builds quickly. */
const small = (origin) => ({
  'main.js': "import routes from './routes.js';\nroutes[0].lazy().then(({ show }) => show());",
  'routes.js': `export default [{ path: '*', lazy: () => import('./page.js'), data: [{ url: '${origin}/api/open' }, { url: '${origin}/api/mine', crossorigin: 'use-credentials' }] }];`,
  'page.css': 'h1 { color: red }',
  'page.js': `
    import './page.css';
    export async function show() {
      await Promise.all([fetch('${origin}/api/open'), fetch('${origin}/api/mine', { credentials: 'include' })]);
      document.body.innerHTML = '<h1>shown</h1>';
    }`,
});

const CSP = { 'content-security-policy': "default-src 'none'; script-src 'nonce-n0nce'; style-src 'nonce-n0nce'; connect-src 'self'; img-src data:" };

const SETUPS = {
  webpack: {
    nonce: "__webpack_nonce__ = 'n0nce';",
    config: {
      output: { publicPath: '/app/' },
      html: {
        inject: false,
        templateContent: ({ htmlWebpackPlugin: { files } }) => `<!doctype html><link rel="icon" href="data:,"><script defer nonce="n0nce" src="${files.js[0]}"></script>`,
      },
    },
  },
  vite: { nonce: '', config: { base: '/app/', html: { cspNonce: 'n0nce' } } },
};

const VARIANTS = {
  'webpack, publicPath auto': () => [buildWithWebpack, { output: { publicPath: 'auto', filename: 'js/[name].js' } }],
  'webpack, a CDN': (cdn) => [buildWithWebpack, { output: { publicPath: `${cdn}/app/` } }],
  'webpack, a CDN with CORS': (cdn) => [buildWithWebpack, { output: { publicPath: `${cdn}/app/`, crossOriginLoading: 'anonymous' } }],
  'webpack, credentials at home': () => [buildWithWebpack, { output: { crossOriginLoading: 'use-credentials' } }],
  'webpack, modules': () => [buildWithWebpack, { experiments: { outputModule: true }, output: { module: true }, html: { scriptLoading: 'module' } }],
  'vite, a relative base': () => [buildWithVite, { base: './' }],
  'vite, a CDN': (cdn) => [buildWithVite, { base: `${cdn}/app/` }],
};

test('route preloading in Chromium', { timeout: 300_000 }, async (suite) => {
  const browser = await launchBrowser(suite);

  for (const [name, build] of Object.entries(BUNDLERS)) {
    await suite.test(`${name}: a nested lazy route with data takes two round trips, not four, under a nonce CSP`, async (t) => {
      const { nonce, config } = SETUPS[name];
      const root = createApp(t, { ...SHOP, 'nonce.js': nonce });
      const { html, warnings } = await build(root, config);
      assert.deepEqual(warnings, []);
      const { visit } = await delayingSite(t, root);

      for (const [url, heading, trips] of [
        ['/app/shop/tea%20%26%20milk', '/api/products/tea%20%26%20milk', 4],
        ['/app/about', 'about', 3],
      ]) {
        const before = await visit(browser, url, withoutPreloading(html), CSP);
        const after = await visit(browser, url, html, CSP);
        t.diagnostic(`${url}: ${JSON.stringify(before.waves)} became ${JSON.stringify(after.waves)}`);
        assert.deepEqual([before.heading, before.waves.length], [heading, trips]);
        assert.deepEqual([after.heading, after.waves.length], [heading, 2]);
        // The same requests: none twice, and none for another route.
        assert.deepEqual(after.waves.flat().toSorted(), [...new Set(before.waves.flat())].toSorted());
      }
    });
  }

  for (const [name, variant] of Object.entries(VARIANTS)) {
    await suite.test(`${name}: each preload is used`, async (t) => {
      const root = createApp(t, {});
      const { cdn, visit } = await delayingSite(t, root);
      const [build, config] = variant(cdn);
      write(root, small(cdn));
      const { waves } = await visit(browser, '/app/page', (await build(root, config)).html);
      // The page, and then the entry, a chunk, a stylesheet and two requests for data.
      assert.deepEqual(waves.map((wave) => new Set(wave).size), [1, 5], JSON.stringify(waves));
      assert.equal(waves.flat().length, 6);
    });
  }
});
