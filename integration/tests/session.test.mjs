// The plugin session's cache on disk, which only separate processes can show.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { LIBRARY, write } from '../support/bundlers.mjs';
import { INTEGRATION, succeed } from '../support/commands.mjs';
import { createProject } from '../support/projects.mjs';

const SCRIPT = `
const { Session } = require(${JSON.stringify(path.join(INTEGRATION, 'node_modules/decant-imports/dist/session.js'))});
const session = new Session({}, { root: '.', audience: 'host', mocks: true });
const { code } = session.transform(process.argv[1], require('node:fs').readFileSync(process.argv[1], 'utf8'));
const specifiers = Array.from(code?.matchAll(/'(.*)'/g) ?? [], (match) => match[1]).join();
console.log(JSON.stringify([specifiers, Object.keys(require.cache).some((file) => file.endsWith('engine.js')) ? 'worked out' : 'cached']));
`;

async function transform(root, file = 'src/main.js', env = {}) {
  const { stdout, stderr } = await succeed([process.execPath, '-e', SCRIPT, file], { cwd: root, env });
  assert.equal(stderr, '');
  return JSON.parse(stdout);
}

const cacheFiles = (root) => fs.readdirSync(path.join(root, 'node_modules/.cache/decant')).map((name) => path.join(root, 'node_modules/.cache/decant', name));

test('an answer is kept until something that it rests on changes', async (t) => {
  const root = createProject(t, LIBRARY);
  assert.deepEqual(await transform(root), ['./lib/a', 'worked out']);
  assert.deepEqual(await transform(root), ['./lib/a', 'cached']);

  write(root, 'src/lib/b.js', 'register();\nexport const b = 1;\n');
  assert.deepEqual(await transform(root), ['./lib/a,./lib/b', 'worked out']);
  write(root, 'decant.config.json', '{ "sideEffects": "none" }');
  assert.deepEqual(await transform(root), ['./lib/a', 'worked out']);
  write(root, 'src/main.test.js', "jest.mock('./lib');\n");
  assert.deepEqual(await transform(root), ['', 'worked out']);
});

test('an answer does not outlive a variable that a rule or a script has read', async (t) => {
  const configurations = {
    'decant.config.json': '{ "rules": [{ "replace": "./src/lib", "with": "./src/lib/{NAME}.js" }] }',
    'decant.config.cjs': "module.exports = { rules: [{ replace: './src/lib', with: `./src/lib/${process.env.NAME}.js` }] };",
  };
  for (const [name, text] of Object.entries(configurations)) {
    const root = createProject(t, { ...LIBRARY, [name]: text });
    assert.equal((await transform(root, 'src/main.js', { NAME: 'b' }))[0], './lib/b.js');
    assert.equal((await transform(root, 'src/main.js', { NAME: 'c' }))[0], './lib/c.js');
  }
});

test('a damaged cache is rebuilt without a word', async (t) => {
  const root = createProject(t, LIBRARY);
  await transform(root);
  for (const damage of [(text) => text.slice(0, text.length / 2), (text) => text.replaceAll('./lib/a', './lib/c')]) {
    for (const file of cacheFiles(root)) fs.writeFileSync(file, damage(fs.readFileSync(file, 'utf8')));
    assert.deepEqual(await transform(root), ['./lib/a', 'worked out']);
  }
  assert.deepEqual(await transform(root), ['./lib/a', 'cached']);
});

test('saving the cache at exit does not bring back a project that was deleted', async (t) => {
  const root = createProject(t, LIBRARY);
  await succeed([process.execPath, '-e', `${SCRIPT}require('node:fs').rmSync(process.cwd(), { recursive: true });`, 'src/main.js'], { cwd: root });
  assert.equal(fs.existsSync(root), false);
});

test('workers that write the cache at once all get their own answers, then and later', async (t) => {
  const names = ['a', 'b', 'c'];
  const root = createProject(t, { ...LIBRARY, ...Object.fromEntries(names.map((name) => [`src/${name}.js`, `import { ${name} } from './lib';\n`])) });
  for (let round = 0; round < 2; round++) {
    const results = await Promise.all(names.map((name) => transform(root, `src/${name}.js`)));
    assert.deepEqual(results.map(([specifiers]) => specifiers), ['./lib/a', './lib/b', './lib/c']);
  }
  assert.equal(cacheFiles(root).length, 2);
});
