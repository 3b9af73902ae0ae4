// decant-imports/eslint
import assert from 'node:assert/strict';
import { createRequire } from 'node:module';
import path from 'node:path';
import { test } from 'node:test';
import typescript from '@typescript-eslint/parser';
import decant from 'decant-imports/eslint';
import { ESLint } from 'eslint';
import { BUILDS, run, succeed, tool } from '../support/commands.mjs';
import { asText, createProject, readTree } from '../support/projects.mjs';
import { barrel, change, createApp, effect, loaded } from '../support/runners.mjs';
import { runInNode } from '../trust/execute.mjs';
import { generate } from '../trust/generate.mjs';

const CONFIG = [decant.configs.recommended, { files: ['**/*.ts'], languageOptions: { parser: typescript } }];
const linter = (cwd, fix) => new ESLint({ cwd, fix, overrideConfigFile: true, overrideConfig: CONFIG });

async function lint(cwd, text, fix = false, name = 'main.js') {
  const [{ output, messages }] = await linter(cwd, fix).lintText(text, { filePath: path.join(cwd, name) });
  return { output: output ?? text, places: messages.map(({ line, column, endColumn }) => [line, column, endColumn]) };
}

const fixed = async (cwd, text, name) => (await lint(cwd, text, true, name)).output;

test('works with import and with require', () => {
  assert.equal(createRequire(import.meta.url)('decant-imports/eslint'), decant);
});

test('eslint --fix makes the edits of decant fix', async (t) => {
  const files = {
    ...barrel('lib', 'js', '.js'),
    ...barrel('noisy', 'js', '.js'),
    ...barrel('mocked', 'js', '.js'),
    'noisy/unused.js': `${effect('effect')}export const unused = 0;\n`,
    'package.json': '{ "type": "module" }',
    'main.js': `\uFEFF// é 😀
import { one, two } from './lib/index.js';
import { one as noisy } from './noisy/index.js';
import { one as mocked } from './mocked/index.js';
console.log(one + two + noisy + mocked, typeof BUILD);
`,
    'a.test.js': "jest.mock('./mocked/index.js');\n",
    'decant.config.json': '{ "rules": [{ "define": { "BUILD": "a build variant" } }] }',
    'eslint.config.js': "import decant from 'decant-imports/eslint';\nexport default [decant.configs.recommended];\n",
  };
  const [byRule, byCommand] = [createApp(t, files), createApp(t, files)];
  const { status, stdout } = await run(tool('eslint/bin/eslint.js'), { cwd: byRule });
  assert.equal(status, 1);
  assert.match(stdout, /2:1 +error +This import goes through the barrel '.\/lib\/index.js'.* decant\/direct-imports\n\n.* 1 problem/);

  await succeed([...tool('eslint/bin/eslint.js'), '--fix'], { cwd: byRule });
  await succeed([...BUILDS.npm, 'fix'], { cwd: byCommand });
  assert.deepEqual(asText(readTree(byRule, ['node_modules'])), asText(readTree(byCommand, ['node_modules'])));
  assert.deepEqual(loaded(await succeed([process.execPath, 'main.js'], { cwd: byRule })), ['effect', 'mocked']);
});

test('judges unsaved text, and follows changes to other files', async (t) => {
  const app = createApp(t, { ...barrel('lib'), 'main.js': "import { two } from './lib';\n" });
  const text = "\n\nimport { one } from './lib';\nuse(one);\n";
  assert.deepEqual((await lint(app, text)).places, [[3, 1, 29]]);
  assert.equal(await fixed(app, text), text.replace('./lib', './lib/one'));
  assert.equal(await fixed(app, text, 'never-saved.ts'), text.replace('./lib', './lib/one'));

  change(app, { 'lib/index.js': "export { one } from './moved';\nexport { unused } from './unused';\n", 'lib/moved.js': 'export const one = 1;\n' });
  assert.equal(await fixed(app, text), text.replace('./lib', './lib/moved'));
  change(app, { 'new.test.js': "jest.mock('./lib');\n" });
  assert.equal(await fixed(app, text), text, 'mocked');
  change(app, { 'new.test.js': null, 'lib/unused.js': `${effect('effect')}export const unused = 0;\n` });
  assert.equal(await fixed(app, text), text, 'with an effect');
});

test('one fix leaves the whole file right, and spares the imports that a comment exempts', async (t) => {
  const app = createApp(t, { ...barrel('a'), ...barrel('b'), ...barrel('c') });
  const lines = (first, last) => `import { one } from './a${first}';\n@BEFOREimport { two } from './b';@AFTER\nimport * as c from './c';\nuse(one, two, c.${last});\n`;
  const comments = [
    ['// eslint-disable-next-line decant/direct-imports -- it is public\n', ''],
    ['', ' // eslint-disable-line'],
    ['/* eslint-disable no-var, decant/direct-imports */\n', '\n/* eslint-enable */'],
  ];
  for (const [before, after] of comments) {
    const commented = (text) => text.replace('@BEFORE', before.replace('no-var, ', '')).replace('@AFTER', after);
    const expected = commented(lines('/one', 'unused')).replace("* as c from './c'", "{ unused } from './c/unused'").replace('c.unused', 'unused');
    const text = commented(lines('', 'unused'));
    const [{ messages }] = await linter(app).lintText(text, { filePath: path.join(app, 'main.js') });
    assert.equal(messages.length, 2);
    for (const { fix } of messages) assert.equal(text.slice(0, fix.range[0]) + fix.text + text.slice(fix.range[1]), expected);
  }
});

test('generated programs behave the same whichever of their files are fixed', async (t) => {
  const seeds = Array.from({ length: 30 }, (_, seed) => seed);
  const files = seeds.flatMap((seed) => Object.entries(generate(seed)).map(([name, text]) => [`${seed}/${name}`, text]));
  const root = createProject(t, { 'package.json': '{ "type": "module" }', ...Object.fromEntries(files) });
  const before = await runInNode(root);
  const sound = seeds.filter((seed) => before[seed].logged?.every((line) => !line.includes('undefined')));

  const config = [{ ...decant.configs.recommended, rules: { 'decant/direct-imports': ['error', { cache: false }] } }];
  const results = await new ESLint({ cwd: root, fix: true, overrideConfigFile: true, overrideConfig: config }).lintFiles('.');
  const fixes = results.filter(({ output }) => output !== undefined);
  assert.ok(fixes.length > seeds.length, `only ${fixes.length} files were fixed`);
  for (const part of [0, 1, 2]) {
    await ESLint.outputFixes(fixes.filter((_, index) => index % 3 === part));
    const after = await runInNode(root);
    for (const seed of sound) assert.deepEqual(after[seed], before[seed], `seed ${seed}, part ${part}`);
  }
});
