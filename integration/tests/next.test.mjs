// decant-imports/next: one small app, built once by each bundler.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import withDecant from 'decant-imports/next';
import { succeed, tool } from '../support/commands.mjs';
import { barrel, createApp, effect, loaded } from '../support/runners.mjs';

const build = (folder) => ({
  [`node_modules/dual/${folder}/index.js`]: "export { where } from './where.js';\n",
  [`node_modules/dual/${folder}/where.js`]: `export const where = '${folder}';\n`,
});

/** Bundlers drop a call that is marked pure, so these effects are real, and the configuration frees them. */
const noisy = (folder) => ({ ...barrel(folder), [`${folder}/unused.js`]: `${effect(folder)}export const unused = 0;\n` });

const APP = {
  ...noisy('lib'),
  ...noisy('aliased'),
  ...noisy('made'),
  'made/index.made.js': "export { one } from './one';\n",
  'maker.js': "module.exports = () => \"export const one = 'made';\";\n",
  ...build('server'),
  ...build('client'),
  'node_modules/dual/package.json': '{ "name": "dual", "type": "module", "exports": { "react-server": "./server/index.js", "default": "./client/index.js" } }',
  'shared.js': "import { where } from 'dual';\nexport const place = () => where;\n",
  'widgets/index.js': "'use client';\nexport { Counter } from './Counter';\n",
  'widgets/Counter.js': `import { useState } from 'react';
import { two } from '@/lib';
import { place } from '../shared';
export const Counter = () => <i>{[useState(two)[0], place()].join()}</i>;
`,
  'app/layout.js': 'export default ({ children }) => <html><body>{children}</body></html>;\n',
  'app/page.js': `import { one } from '@/lib';
import { two } from 'short';
import { one as made } from '../made/index.made';
import { place } from '../shared';
import { Counter } from '../widgets';
export default () => <p><b>{[one, two, made, place(), BUILD].join()}</b><Counter /></p>;
`,
  'jsconfig.json': '{ "compilerOptions": { "paths": { "@/*": ["./*"] } } }',
  'decant.config.json': '{ "pure": ["**/unused.js"], "rules": [{ "define": { "BUILD": "ruled" } }] }',
  'next.config.mjs': `import path from 'node:path';
import withDecant from 'decant-imports/next';
export default withDecant(async () => ({
  output: 'export',
  // The installed packages lie outside the project.
  turbopack: { root: path.parse(process.cwd()).root, resolveAlias: { short: './aliased' }, rules: { '*.made.js': { loaders: [path.resolve('maker.js')] } } },
  webpack(config) {
    config.resolve.alias.short = path.resolve('aliased');
    config.module.rules.push({ test: /\\.made\\.js$/, loader: path.resolve('maker.js') });
    return Object.assign(config, { cache: false, optimization: { ...config.optimization, minimize: false } });
  },
  experimental: { turbopackMinify: false, turbopackFileSystemCacheForBuild: false },
}));
`,
};

for (const bundler of ['webpack', 'turbopack']) {
  test(`${bundler}: skips barrels on the server and the client, and keeps each side's own modules`, async (t) => {
    const cwd = createApp(t, APP);
    const result = await succeed([...tool('next/dist/bin/next'), 'build', `--${bundler}`], { cwd, env: { NEXT_TELEMETRY_DISABLED: '1' } });
    assert.match(fs.readFileSync(path.join(cwd, 'out/index.html'), 'utf8'), /<b>1,2,made,server,ruled<\/b><i>2,client<\/i>/);
    assert.deepEqual(loaded(result), []);
  });
}

test('keeps the form and the settings of the configuration', async () => {
  assert.equal(withDecant({ basePath: '/a' }).basePath, '/a');
  assert.equal((await withDecant(Promise.resolve({ basePath: '/a' }))).basePath, '/a');
  assert.equal(withDecant((phase) => ({ basePath: phase }))('/a').basePath, '/a');
  assert.equal(withDecant().webpack({}).plugins.length, 1);
});
