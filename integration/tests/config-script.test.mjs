import assert from 'node:assert/strict';
import { test } from 'node:test';
import { BUILDS, run } from '../support/commands.mjs';
import { SMALL_PROJECT, createProject } from '../support/projects.mjs';

const check = (t, files, build = BUILDS.npm) => run([...build, 'check'], { cwd: createProject(t, { ...SMALL_PROJECT, ...files }) });

// Each turns barrel rewriting off, without which `check` would fail.
for (const [name, script] of [
  ['decant.config.js', 'export default { barrels: false };'],
  ['decant.config.mjs', "import { a } from './lib/a.js';\nexport default { barrels: a > 1 };"],
  ['decant.config.cjs', 'module.exports = { barrels: false };'],
  ['decant.config.ts', 'const barrels: boolean = false;\nexport default { barrels };'],
]) {
  test(`${name} is obeyed`, async (t) => {
    const { status, stderr } = await check(t, { [name]: script });
    assert.equal(status, 0, stderr);
  });
}

for (const [script, cause] of [
  ["throw new Error('no database');", /no database/],
  ["throw 'no database';", /no database/],
  ['export default {', /Unexpected token/],
  ['export const barrels = false;', /no default export/],
  ['export default { exclude: new Set() };', /Set, but must be plain data/],
  ['export default { barrel: false };', /"barrels"/],
]) {
  test(`${script} is reported without a stack trace`, async (t) => {
    const { status, stderr } = await check(t, { 'decant.config.ts': script });
    assert.equal(status, 2);
    assert.match(stderr, /decant\.config\.ts/);
    assert.match(stderr, cause);
    assert.doesNotMatch(stderr, /^\s+at /m);
  });
}

test('the jar does not silently ignore a script', async (t) => {
  const { status, stderr } = await check(t, { 'decant.config.js': 'export default {};' }, BUILDS.jar);
  assert.equal(status, 2);
  assert.match(stderr, /decant\.config\.js/);
});
