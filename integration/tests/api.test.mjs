import assert from 'node:assert/strict';
import fs from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import { DecantError, check, fix, transform } from 'decant-imports';
import { BUILDS, INTEGRATION, run, succeed, tool } from '../support/commands.mjs';
import { SMALL_PROJECT, SMALL_PROJECT_FIXED, asText, createProject, link, readTree } from '../support/projects.mjs';

const WITH_EFFECT = { ...SMALL_PROJECT, 'lib/b.js': 'export const b = 2;\nglobalThis.ready = true;\n' };

test('require and import give the same functions', () => {
  assert.deepEqual({ ...createRequire(import.meta.url)('decant-imports') }, { DecantError, check, fix, transform });
});

test('check gives what the jar prints as JSON', async (t) => {
  const cwd = createProject(t, WITH_EFFECT);
  const result = check([], { cwd });
  assert.deepEqual(result, JSON.parse((await run([...BUILDS.jar, 'check', '--format=json'], { cwd })).stdout));
  assert.deepEqual(result.blockers.map(({ file, line, imports }) => [file, line, imports]), [['lib/b.js', 2, 1]]);
  assert.equal(check([], { cwd, sideEffects: 'none' }).summary.rewritten, 1);
});

test('fix writes only when it is not a dry run, and each call sees the files afresh', (t) => {
  const cwd = createProject(t, SMALL_PROJECT);
  assert.match(fix('main.js', { cwd, dryRun: true }).changes[0].diff, /^\+import \{ a \} from '.\/lib\/a.js';$/m);
  assert.deepEqual(asText(readTree(cwd)), SMALL_PROJECT);
  assert.deepEqual(fix(['main.js'], { cwd }).changes, [{ file: 'main.js', deleted: false }]);
  assert.equal(fs.readFileSync(path.join(cwd, 'main.js'), 'utf8'), SMALL_PROJECT_FIXED);
  assert.deepEqual(check([], { cwd }).changes, []);
});

test('transform gives code and a map, also for a file named like an option', (t) => {
  const cwd = createProject(t, { ...SMALL_PROJECT, '--help.js': SMALL_PROJECT['main.js'] });
  const { code, map } = transform('--help.js', { cwd });
  assert.equal(code, SMALL_PROJECT_FIXED);
  assert.deepEqual(map.sourcesContent, [SMALL_PROJECT['main.js']]);
});

test('a named configuration applies', (t) => {
  const cwd = createProject(t, { ...SMALL_PROJECT, 'off.json': '{ "barrels": false }' });
  assert.deepEqual(check([], { cwd, config: 'off.json' }).changes, []);
});

test('a broken source file is a message, and a wrong path or option is thrown', (t) => {
  const cwd = createProject(t, { 'broken.js': 'import {' });
  assert.deepEqual(check([], { cwd }).messages.map(({ severity, file }) => [severity, file]), [['error', 'broken.js']]);
  assert.throws(() => check('missing.js', { cwd }), { name: 'DecantError', message: /missing\.js/ });
  assert.throws(() => check([], { cwd, sideEffects: 'nonee' }), DecantError);
});

test('the types serve ES modules and CommonJS, with no need for those of Node', async (t) => {
  const source = `import { check, transform, type Result } from 'decant-imports';
    export const result: Result = check(['src'], { sideEffects: 'strict' });
    export const mappings: string = transform('a.js').map.mappings;
    // @ts-expect-error
    check([], { sideEffects: 'sometimes' });`;
  const cwd = createProject(t, { 'a.mts': source, 'b.cts': source });
  link(path.join(cwd, 'node_modules/decant-imports'), path.join(INTEGRATION, 'node_modules/decant-imports'));
  await succeed([...tool('typescript/bin/tsc'), '--strict', '--noEmit', '--module', 'node16', '--lib', 'es2022', 'a.mts', 'b.cts'], { cwd });
});
