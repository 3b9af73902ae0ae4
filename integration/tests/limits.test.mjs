// Past a limit, one file is refused and the rest is done. Links lead no write astray.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { describe, test } from 'node:test';
import { BUILDS, run, succeed } from '../support/commands.mjs';
import { SMALL_PROJECT, SMALL_PROJECT_FIXED, asText, createProject, link, readTree } from '../support/projects.mjs';

const MAX_BYTES = 64 << 20;
const heapOf = (megabytes) => ({ DECANT_JAVA_OPTS: `-Xms${megabytes}m -Xmx${megabytes}m`, NODE_OPTIONS: `--max-old-space-size=${megabytes}` });
const read = (cwd, name) => fs.readFileSync(path.join(cwd, name), 'utf8');
const under = (folder, files) => Object.fromEntries(Object.entries(files).map(([name, text]) => [`${folder}/${name}`, text]));

/** Each kind of nesting, as a module of that depth. */
const nested = (depth) => ({
  'arrays.js': `export const x = ${'['.repeat(depth)}${']'.repeat(depth)};`,
  'blocks.js': `export let x; ${'{'.repeat(depth)}${'}'.repeat(depth)}`,
  'calls.js': `export const x = ${'f('.repeat(depth)}${')'.repeat(depth)};`,
  'elements.jsx': `export const x = ${'<a>'.repeat(depth)}${'</a>'.repeat(depth)};`,
  'functions.js': `export ${'function f() {'.repeat(depth)}${'}'.repeat(depth)}`,
  'objects.js': `export const x = ${'{a:'.repeat(depth)}1${'}'.repeat(depth)};`,
  'templates.js': `export const x = ${'`${'.repeat(depth)}1${'}`'.repeat(depth)};`,
  'types.ts': `export type X = ${'A<'.repeat(depth)}1${'>'.repeat(depth)};`,
});

const chained = (length) => ({
  'assignments.js': `export let x; ${'x='.repeat(length)}1;`,
  'branches.js': `export let x; ${'if (x); else '.repeat(length)};`,
  'conditions.js': `export const x = ${'a?b:'.repeat(length)}1;`,
  'members.js': `export const x = a${'.b'.repeat(length)};`,
  'sum.js': `export const x = ${'1+'.repeat(length)}1;`,
});

for (const [build, decant] of Object.entries(BUILDS)) {
  describe(`the ${build} build`, () => {
    test('refuses each file that is past a limit, in a small heap, and fixes the rest', async (t) => {
      const [deep, long] = [nested(100_000), chained(30_000)];
      const cwd = createProject(t, { ...SMALL_PROJECT, ...deep, ...long, 'huge.js': '', 'deep/package.json': '['.repeat(100_000), 'deep/a.js': 'export {};' });
      fs.truncateSync(path.join(cwd, 'huge.js'), MAX_BYTES + 1);
      const { status, stdout } = await run([...decant, 'fix', '--format', 'json'], { cwd, env: heapOf(128) });
      const each = (files, cause) => Object.keys(files).map((file) => [file, cause]);
      assert.deepEqual(
        Object.fromEntries(JSON.parse(stdout).messages.map(({ file, cause }) => [file, cause])),
        Object.fromEntries([
          ...each(deep, 'the code is nested more than 400 levels deep'),
          ...each(long, 'the code is nested more than 20000 levels deep'),
          ['deep/package.json', 'JSON is nested more than 200 levels deep'],
          ['huge.js', 'cannot read the file: it is larger than 64 MB'],
        ]),
      );
      assert.equal(status, 1);
      assert.equal(read(cwd, 'main.js'), SMALL_PROJECT_FIXED);
    });

    test('refuses a file whose tree would fill the heap', async (t) => {
      const cwd = createProject(t, { ...SMALL_PROJECT, 'dense.ts': `f(${'1,'.repeat(MAX_BYTES / 4)})` });
      const { status, stderr } = await run([...decant, 'fix'], { cwd, env: heapOf(1024) });
      assert.match(stderr, /dense\.ts.*more than 5000000 names, values and operations/);
      assert.equal(status, 1);
      assert.equal(read(cwd, 'main.js'), SMALL_PROJECT_FIXED);
    });

    test('takes files that are just within the limits on nesting', async (t) => {
      const files = Object.entries({ ...nested(390), ...chained(19_900) });
      const cwd = createProject(t, { ...SMALL_PROJECT, ...Object.fromEntries(files.map(([name, text]) => [name, SMALL_PROJECT['main.js'] + text])) });
      await succeed([...decant, 'fix'], { cwd, env: heapOf(128) });
      for (const [name, text] of files) assert.ok(read(cwd, name) === SMALL_PROJECT_FIXED + text, name);
    });

    test('rewrites a file of the greatest size', async (t) => {
      const padding = `/*${' '.repeat(MAX_BYTES - SMALL_PROJECT['main.js'].length - 4)}*/`;
      const cwd = createProject(t, { ...SMALL_PROJECT, 'main.js': SMALL_PROJECT['main.js'] + padding });
      await succeed([...decant, 'fix'], { cwd, env: heapOf(1024) });
      assert.ok(read(cwd, 'main.js') === SMALL_PROJECT_FIXED + padding);
    });

    test('ends on looping links, and writes neither outside the project nor in node_modules', async (t) => {
      const root = createProject(t, {
        ...under('app', { ...SMALL_PROJECT, ...under('node_modules/pkg', SMALL_PROJECT) }),
        ...under('outside', SMALL_PROJECT),
        'app/links.js': "import './ping/a.js';\nimport './self/self/main.js';\nimport './away/main.js';\nimport './vendor/main.js';\n",
      });
      const cwd = path.join(root, 'app');
      const targets = { self: '.', ping: 'pong', pong: 'ping', away: '../outside', 'away.js': '../outside/main.js', vendor: 'node_modules/pkg', 'vendor.js': 'node_modules/pkg/main.js' };
      for (const [name, target] of Object.entries(targets)) link(path.join(cwd, name), path.join(cwd, target));
      const before = asText(readTree(root));
      const { stderr } = await succeed([...decant, 'fix', '.', 'self', 'away', 'away.js', 'vendor', 'vendor.js'], { cwd });
      assert.deepEqual(asText(readTree(root)), { ...before, 'app/main.js': SMALL_PROJECT_FIXED });
      assert.match(stderr, /it lies outside/);
      assert.match(stderr, /nothing in node_modules is ever written/);
    });
  });
}
