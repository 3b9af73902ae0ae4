// The page's script against React Router's own matching, on generated routes and URLs.
import assert from 'node:assert/strict';
import test from 'node:test';
import { matchRoutes } from 'react-router';
import { buildWithWebpack, createApp, urlsAt } from '../support/preloading.mjs';

const SEGMENTS = ['a', 'b', 'B', 'é', 'a.b', 'a b', 'a?', ':p', ':q', ':p?', ':q.b'];
const VISITED = ['a', 'A', 'b', 'B', '%C3%A9', '%C3%89', 'a.b', 'axb', 'a%20b', 'x%2Fy', '%E0', ''];
const BASENAMES = ['/', '/a', '/B/'];

function generator(seed) {
  const below = (n) => Math.floor(((seed = (Math.imul(seed, 1664525) + 1013904223) >>> 0) / 2 ** 32) * n);
  const some = (most, make) => Array.from({ length: below(most + 1) }, make);
  const pick = (list) => list[below(list.length)];
  let count = 0;

  /** `above` is the parents' path, while an absolute path can repeat it. */
  function route(depth, above) {
    const id = `/r${count++}`;
    const kind = below(10);
    if (kind === 0) return { index: true, data: { url: id } };
    const own = [...some(2, () => pick(SEGMENTS)), ...(below(5) === 0 ? ['*'] : [])].join('/');
    const path = kind === 1 ? undefined : kind === 2 && above !== null ? `${above}/${own}` : own + (kind === 3 && /\w$/.test(own) ? '/' : '');
    const whole = above === null || !/^[^?*]+$/.test(own) || kind < 4 ? null : `${above}/${own}`;
    const data = [id, ...(own.includes(':p') ? ['/p/:p'] : []), ...(path?.endsWith('*') ? ['/rest/:*'] : [])].slice(0, path === undefined ? 1 : 3).map((url) => ({ url }));
    return { path, caseSensitive: below(4) === 0, data, children: depth < 3 ? some(3, () => route(depth + 1, whole)) : [] };
  }

  return { routes: Array.from({ length: 8 }, () => route(1, '')), url: () => `/${some(4, () => pick(VISITED)).join('/')}` };
}

for (let seed = 1; seed <= 12; seed++) {
  test(`the script picks the routes that matchRoutes picks, seed ${seed}`, async (t) => {
    t.mock.method(console, 'warn', () => {});
    const { routes, url } = generator(seed * 7919);
    const basename = BASENAMES[seed % BASENAMES.length];
    const root = createApp(t, { 'routes.js': `export default ${JSON.stringify(routes)};` });
    const { html } = await buildWithWebpack(root, { decant: { preload: { entryRoute: 'routes.js', basename }, cache: false } });
    let matched = 0;
    for (let i = 0; i < 150; i++) {
      const visited = (i % 10 === 0 ? '' : basename.replace(/\/$/, '')) + url();
      const matches = matchRoutes(routes, visited, basename) ?? [];
      const urls = urlsAt(html, visited);
      assert.deepEqual(urls.filter((each) => /^\/r\d/.test(each)), matches.map(({ route }) => [route.data].flat()[0].url), visited);
      const parameter = urls.find((each) => each.startsWith('/p/'));
      if (parameter) assert.equal(parameter, `/p/${encodeURIComponent(matches[0].params.p)}`, visited);
      matched += Math.sign(matches.length);
    }
    assert.ok(matched > 0);
  });
}
