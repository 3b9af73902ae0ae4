// decant-imports/metro, in builds and in the development server.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import { run, succeed, tool } from '../support/commands.mjs';
import { CHANGING, barrel, change, createApp, effect, followChanges, followWatchedChanges, loaded, watch } from '../support/runners.mjs';

/** Metro indexes only its own runtime and the project, and keeps its cache beside that. */
const configured = ({ resolver = '', more = '', wrapper = "require('decant-imports/metro')" } = {}) => ({
  'babel.config.json': '{ "plugins": ["@babel/plugin-transform-modules-commonjs"] }',
  'metro.config.js': `const path = require('node:path');
const from = (file) => require('node:module').createRequire(file).resolve;
const runtime = from(from(require.resolve('metro'))('metro-config'))('metro-runtime/package.json');
module.exports = ${wrapper}({
  watchFolders: [path.dirname(runtime)],
  cacheStores: ({ FileStore }) => [new FileStore({ root: path.join(__dirname, '../cache') })],
  resolver: { useWatchman: false, extraNodeModules: { 'metro-runtime': path.dirname(runtime) }, ${resolver} },
  maxWorkers: 1,
  ${more}
});`,
});

const BUNDLE = [process.execPath, '../out.js'];

async function build(cwd, ...args) {
  await succeed([...tool('metro/src/cli.js'), 'build', 'main.js', '--out', '../out.js', '--minify', 'false', ...args], { cwd, env: { TMPDIR: path.dirname(cwd) } });
  return succeed(BUNDLE, { cwd });
}

test("resolves as Metro does, in workers, and maps lead to the source", async (t) => {
  const main = `import { one, two } from './lib';
import { one as redirected } from './old';
import { one as packaged } from 'kit';
console.log(one, two, redirected, packaged, BUILD);
`;
  const resolver = `resolverMainFields: ['react-native', 'main'],
    resolveRequest: (context, name, platform) => context.resolveRequest(context, name === './old' ? './new' : name, platform)`;
  const app = createApp(t, {
    ...barrel('lib'),
    'lib/one.ios.js': "export const one = 'ios';\n",
    'lib/two.native.js': "export const two = 'native';\n",
    ...barrel('old'),
    'new.js': "export const one = 'new';\n",
    ...barrel('node_modules/kit/native'),
    'node_modules/kit/main.js': "export const one = 'main';\n",
    'node_modules/kit/package.json': '{ "name": "kit", "main": "main.js", "react-native": "native/index.js", "sideEffects": false }',
    'decant.config.json': '{ "rules": [{ "define": { "BUILD": "ruled" } }] }',
    'main.js': main,
    ...configured({ resolver, more: 'maxWorkers: 2' }),
  });
  assert.equal((await build(app, '--platform', 'ios', '--source-map')).stdout, 'ios native new 1 ruled\n');

  const lines = fs.readFileSync(path.join(app, '../out.js'), 'utf8').split('\n');
  const line = lines.findIndex((text) => text.includes('console.log(_'));
  const origin = originalPositionFor(new TraceMap(fs.readFileSync(path.join(app, '../out.map'), 'utf8')), { line: line + 1, column: lines[line].indexOf('log') });
  assert.deepEqual([path.basename(origin.source), origin.line, origin.column], ['main.js', 4, 8]);

  assert.equal((await build(app, '--platform', 'android')).stdout, '1 native new 1 ruled\n');
});

test('with inline requires, an effect that never ran is not made to run', async (t) => {
  const inlined = 'transformer: { getTransformOptions: async () => ({ transform: { inlineRequires: true, experimentalImportSupport: false } }) }';
  const app = createApp(t, { ...CHANGING, 'lib/unused.js': `${effect('effect')}export const unused = 0;\n`, ...configured({ more: inlined }) });
  assert.deepEqual(loaded(await build(app)), []);
});

test("is never stale in Metro's cache", async (t) => {
  const app = createApp(t, { ...CHANGING, ...configured({ wrapper: '' }) });
  assert.deepEqual(loaded(await build(app)), ['lib'], 'without Decant');
  change(app, configured());
  await followChanges(app, () => build(app));
});

// Builds again whenever Metro's watcher reports, as its server does for each client.
const SERVER = `process.env.TMPDIR = require('node:path').resolve('..');
const Metro = require('metro');
Metro.loadConfig({}).then(async (config) => {
  const server = await Metro.runMetro({ ...config, reporter: { update() {} } }, { watch: true });
  const request = async (url) => (await fetch(\`http://127.0.0.1:\${listener.address().port}\${url}\`)).text();
  const listener = require('node:http').createServer(server.processRequest).listen(0, '127.0.0.1', show);
  async function show() {
    require('node:fs').writeFileSync('../out.js', await request('/main.bundle?platform=ios'));
    console.log('built');
  }
  let timer;
  server.getBundler().getBundler().getWatcher().on('change', () => (clearTimeout(timer), (timer = setTimeout(show))));
});`;

test('is never stale in the development server', async (t) => {
  const app = createApp(t, { ...CHANGING, ...configured(), 'serve.js': SERVER });
  const server = watch(t, [process.execPath, 'serve.js'], app);
  await followWatchedChanges(app, async () => {
    await server.next(/built/);
    // A bundle built halfway through a change may fail, and what it printed then does not count.
    const result = await run(BUNDLE, { cwd: app });
    return result.status === 0 ? result : { stdout: '' };
  });
});
