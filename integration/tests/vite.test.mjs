import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import decant from 'decant-imports/vite';
import { build, createServer } from 'vite';
import { launchBrowser } from '../support/browser.mjs';
import { EDITS, LIBRARY, applyEdit, eventually, runOutput } from '../support/bundlers.mjs';
import { cleanUp } from '../support/cleanup.mjs';
import { INTEGRATION, run, tool } from '../support/commands.mjs';
import { SECTION_COLOURS, STYLED_SECTIONS, coloursIn, componentsByChunk } from '../support/pages.mjs';
import { createProject, link } from '../support/projects.mjs';
import { watch } from '../support/runners.mjs';

const PAGE = { 'index.html': '<body><script type="module" src="/src/main.js"></script></body>' };
const QUIET = { configFile: false, logLevel: 'silent' };

/** A package with state, and a second one that reaches that state through the first one's barrel. */
const PACKAGES = {
  'node_modules/kit/package.json': '{ "name": "kit", "type": "module", "sideEffects": false, "exports": { ".": "./index.js", "./store": "./store.js" } }',
  'node_modules/kit/index.js': "export { store } from './store.js';\nexport { hidden } from './hidden.js';\n",
  'node_modules/kit/store.js': 'export const store = {};\n',
  'node_modules/kit/hidden.js': 'export const hidden = {};\n',
  'node_modules/addon/package.json': '{ "name": "addon", "type": "module", "main": "index.js" }',
  'node_modules/addon/index.js': "import * as kit from 'kit';\nexport const has = (value) => Object.values(kit).includes(value);\n",
  'package.json': '{ "type": "module", "dependencies": { "kit": "*", "addon": "*" } }',
  'src/store.js': "import { store } from 'kit';\nexport default [store];\n",
  'src/hidden.js': "import { hidden } from 'kit';\nexport default [hidden];\n",
  'src/main.js': `import { has } from 'addon';
import store from './store.js';
import hidden from './hidden.js';
export const shared = [...store, ...hidden].map(has).join();
if (globalThis.document) document.title = shared;
else console.log(shared);
`,
};

async function serve(t, root, config = {}) {
  const server = await createServer({ ...QUIET, root, plugins: [decant()], server: { host: '127.0.0.1', port: 0 }, ...config });
  cleanUp(t, () => server.close());
  return server.listen();
}

async function open(t, server) {
  const page = await (await launchBrowser(t)).newPage();
  const requested = [];
  page.on('request', (request) => requested.push(new URL(request.url()).pathname));
  let connected = false;
  page.on('framenavigated', () => (connected = false));
  page.on('console', (message) => (connected ||= message.text() === '[vite] connected.'));
  await page.goto(server.resolvedUrls.local[0]);
  return { page, requested, isConnected: () => connected };
}

test('each lazy section has only its own code and styles, which cascade in source order', async (t) => {
  const root = createProject(t, { ...STYLED_SECTIONS, ...PAGE });
  await build({ ...QUIET, root, build: { outDir: 'out' } });
  assert.ok(componentsByChunk(root, '.css').includes('Card Table Unused'));

  await build({ ...QUIET, root, build: { outDir: 'out' }, plugins: [decant()] });
  assert.deepEqual(componentsByChunk(root, '.js'), ['Card', 'Table']);
  assert.deepEqual(componentsByChunk(root, '.css'), ['Card', 'Table']);
  assert.deepEqual(await coloursIn(t, root, ['Card', 'Table']), SECTION_COLOURS);
});

test('the dev server pre-bundles the new imports at once, and serves one copy of each module', async (t) => {
  const root = createProject(t, { ...PACKAGES, ...PAGE });
  const { page, requested } = await open(t, await serve(t, root));

  assert.equal(await page.title(), 'true,true');
  assert.ok(requested.includes('/node_modules/.vite/deps/kit_store.js'));
  assert.equal(requested.filter((name) => name === '/').length, 1, 'the page was not reloaded');
  assert.deepEqual(requested.filter((name) => name.startsWith('/node_modules/kit')), []);
});

test('the dev server sends no barrel, and updates the page when a file that it never sent changes', async (t) => {
  const main = "import { a } from './lib';\ndocument.title = `${a} ${globalThis.effect}`;\n";
  const root = createProject(t, { ...LIBRARY, ...PAGE, 'src/main.js': main });
  const { page, requested, isConnected } = await open(t, await serve(t, root));
  assert.equal(await page.title(), 'a undefined');
  assert.deepEqual(requested.filter((name) => name.startsWith('/src/')), ['/src/main.js', '/src/lib/a/index.js']);

  for (const edit of EDITS) {
    // Vite drops an update that comes before the page has opened its socket.
    assert.ok(await eventually(async () => isConnected(), true));
    applyEdit(root, edit);
    assert.equal(await eventually(() => page.title(), edit.prints), edit.prints, edit.what);
  }
});

test('server code shares its modules with the packages that Node loads', async (t) => {
  const root = createProject(t, PACKAGES);
  t.mock.method(console, 'log', () => {});
  const server = await serve(t, root, { optimizeDeps: { noDiscovery: true } });
  assert.equal((await server.ssrLoadModule('/src/main.js')).shared, 'true,true');

  await build({ ...QUIET, root, plugins: [decant()], build: { ssr: 'src/main.js', outDir: 'out' } });
  assert.equal(await runOutput(root, 'out/main.js'), 'true,true');
});

const barrel = (name) => ({
  [`src/${name}/index.js`]: `export { ${name} } from './${name}.js';\nexport { other } from './other.js';\n`,
  [`src/${name}/${name}.js`]: `export const ${name} = () => 'real';\n`,
  [`src/${name}/other.js`]: "export const other = () => 'other';\n",
  [`src/use-${name}.js`]: `import { ${name} } from './${name}';\nexport default () => ${name}();\n`,
});

const spec = (name, setUp, expected) => ({
  ...barrel(name),
  [`src/${name}.test.js`]: `import { expect, test, vi } from 'vitest';\nimport use from './use-${name}.js';\n${setUp}\ntest('${name}', () => expect(use()).toBe('${expected}'));\n`,
});

test('Vitest keeps every kind of mock, and skips a module that needs a browser once it is freed', async (t) => {
  const root = createProject(t, {
    'package.json': '{ "type": "module" }',
    ...spec('factory', "vi.mock('./factory', () => ({ factory: () => 'mocked' }));", 'mocked'),
    ...spec('actual', "vi.mock('./actual', async () => ({ actual: (await vi.importActual('./actual')).other }));", 'other'),
    ...spec('spied', "import * as all from './spied';\nvi.spyOn(all, 'spied').mockReturnValue('spy');", 'spy'),
    ...spec('manual', "vi.mock('./manual/index.js');", 'by hand'),
    'src/manual/__mocks__/index.js': "export const manual = () => 'by hand';\n",
    ...spec('leaf', "vi.mock('./leaf/leaf.js', () => ({ leaf: () => 'mocked' }));", 'mocked'),
    ...spec('plain', '', 'real'),
    'src/plain/other.js': "window.addEventListener('resize', () => {});\nexport const other = 1;\n",
    'vitest.config.js': "import decant from 'decant-imports/vite';\nexport default { plugins: [decant({ verbose: true })], test: { pool: 'threads', maxWorkers: 1, minWorkers: 1 } };\n",
  });
  for (const name of ['vitest', 'decant-imports']) link(path.join(root, 'node_modules', name), path.join(INTEGRATION, 'node_modules', name));
  const vitest = (...args) => run([...tool('vitest/vitest.mjs'), 'run', ...args], { cwd: root, env: { NO_COLOR: '1' } });

  const before = await vitest();
  assert.match(before.stdout, /Test Files {2}1 failed \| 5 passed/);
  assert.match(before.stderr, /src\/plain\/other\.js:1:\d+: note: .*\n.*window\.addEventListener/);
  const kept = Array.from(before.stderr.matchAll(/imports stay on a barrel: mocks (\S+),/g), ([, name]) => name);
  assert.deepEqual(kept.toSorted(), ['actual/index.js', 'factory/index.js', 'manual/index.js', 'spied/index.js']);

  fs.writeFileSync(path.join(root, 'decant.config.json'), '{ "pure": { "modules": ["src/plain"] } }');
  const after = await vitest('plain');
  assert.equal(after.status, 0, after.stdout + after.stderr);
});

test('a production build is held by no mock', async (t) => {
  const root = createProject(t, {
    'package.json': '{ "type": "module" }',
    ...spec('mail', "vi.mock('./mail', () => ({ mail: () => 'mocked' }));", 'mocked'),
    'src/mail/__mocks__/index.js': "export const mail = () => 'by hand';\n",
    'vite.config.js': `import decant from 'decant-imports/vite';
const logLoads = { name: 'log-loads', buildEnd() { for (const id of this.getModuleIds()) console.log('loaded', id); } };
export default { plugins: [decant(), logLoads], build: { write: false, lib: { entry: 'src/use-mail.js', formats: ['es'] } } };
`,
  });
  link(path.join(root, 'node_modules/decant-imports'), path.join(INTEGRATION, 'node_modules/decant-imports'));
  const { stdout } = await run([...tool('vite/bin/vite.js'), 'build'], { cwd: root });
  assert.match(stdout, /loaded .*mail\/mail\.js/);
  assert.doesNotMatch(stdout, /loaded .*mail\/index\.js/);
});

test('Vitest is never stale in watch mode', async (t) => {
  const root = createProject(t, {
    ...LIBRARY,
    'src/main.test.js': "import { test } from 'vitest';\nimport { a } from './lib';\ntest('prints', () => console.log(`<${a} ${globalThis.effect}>`));\n",
    'vitest.config.mjs': "import decant from 'decant-imports/vite';\nexport default { plugins: [decant()] };\n",
  });
  for (const name of ['vitest', 'decant-imports']) link(path.join(root, 'node_modules', name), path.join(INTEGRATION, 'node_modules', name));
  const watcher = watch(t, [...tool('vitest/vitest.mjs'), '--watch'], root);
  const printed = (text) => watcher.next(new RegExp(`<${text}>[^]*Waiting for file changes`));

  await printed('a undefined');
  for (const edit of EDITS) {
    applyEdit(root, edit);
    // Vitest starts no run for a file that no test has loaded.
    if (edit.file === 'src/lib.js') fs.appendFileSync(path.join(root, 'src/lib/b.js'), '\n');
    assert.match((await printed(edit.prints)).stdout, /1 passed/, edit.what);
  }
});
