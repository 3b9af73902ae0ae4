// Rules that are given functions and RegExps, which only the npm build can run.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { clean, ifElse, is, op } from 'decant-imports/config';
import { BUILDS, run } from '../support/commands.mjs';
import { createProject } from '../support/projects.mjs';

function transform(t, config, code, files = {}) {
  const cwd = createProject(t, { 'package.json': '{}', 'decant.config.ts': `export default ${config};`, 'a.js': code, ...files });
  return run([...BUILDS.npm, 'transform', 'a.js'], { cwd });
}

test('functions and RegExps in rules of every kind', async (t) => {
  const config = String.raw`{ rules: [
    { members: /^ui-(\w+)$/i, to: (member, groups) => member !== 'Keep' && 'ui/' + groups[1] + '/' + member },
    { replace: 'old', with: (specifier, importer) => specifier + importer.slice(-5), resolver: (id) => ({ id: id + '?resolved' }) },
    { replace: 'slow', with: async (specifier) => { console.log('noise'); return specifier + '/async'; } },
    { replace: 'script', with: { script: './script.cjs' } },
  ] }`;
  const code = "import { A, Keep } from 'UI-x';\nimport 'old';\nimport 'slow';\nimport 'script';\n";
  const { stdout, stderr } = await transform(t, config, code, { 'script.cjs': "module.exports = (s) => Promise.resolve(s + '/run');" });
  const expected = ["{ Keep } from 'UI-x'", "A from 'ui/x/A'", "'old/a.js?resolved'", "'slow/async'", "'script/run'"];
  assert.equal(stdout, expected.map((rest) => `import ${rest};\n`).join(''), stderr);
});

test("the replaced plugins' functions get the arguments that they always got", async (t) => {
  const config = String.raw`{ plugins: [
    ['transform-imports', { '^a(.)$': { transform: (member, captures) => captures[1] + '/' + member } }],
    ['swc-plugin-transform-import', { b: { transform: './b.js', style: (path) => path + '.css' } }],
    ['import', { libraryName: 'c', customName: (name) => 'c/' + name, style: (path, file) => file.opts.filename.endsWith('a.js') && path + '.less' }],
    ['rollup-plugin-module-replacement', { entries: [
      { find: /^d/g, replacement: (id) => id + '!' },
      { find: 'e', replacement: 'E', customResolver: { name: 'mine', resolveId: (id) => id + '.js' } },
      { find: 'f', replacement: 'F' },
    ] }, (id) => (id === 'F' ? 'second' : null)],
    ['NormalModuleReplacementPlugin', /-TARGET/, (resource) => { resource.request = resource.request.replace('TARGET', 'tv'); }],
  ] }`;
  const code = "import { A } from 'ax';\nimport { B } from 'b';\nimport { BigC } from 'c';\nuse(BigC, import('d1'), import('d2'), import('e'), import('f'), require('./g-TARGET'));\n";
  const { stdout, stderr } = await transform(t, config, code, { 'b.js': "module.exports = (member) => 'b/' + member;" });
  const imports = ["A from 'x/A'", "B from 'b/B'", "'b/B.css'", "BigC from 'c/big-c'", "'c/big-c.less'"].map((rest) => `import ${rest};\n`);
  assert.equal(stdout, `${imports.join('')}use(BigC, import('d1!'), import('d2!'), import('E.js'), import('second'), require('./g-tv'));\n`, stderr);
});

for (const [body, cause] of [
  ["{ throw 'no database'; }", /no database/],
  ['({})', /returned \{\}/],
  ['new Promise(() => {})', /never settled/],
]) {
  test(`a function that does ${body} is an error at the import`, async (t) => {
    const { status, stderr } = await transform(t, `{ rules: [{ replace: 'b', with: () => ${body} }] }`, "\nimport 'b';");
    assert.equal(status, 1);
    assert.match(stderr, /^a\.js:2:1: error/);
    assert.match(stderr, cause);
  });
}

test('ifElse picks a branch and calls only that one', () => {
  assert.equal(ifElse(true)(() => 1, assert.fail), 1);
  assert.equal(ifElse(() => false, assert.fail, 2), 2);
  assert.equal(ifElse(false)(1), null);
  assert.deepEqual([is(1)(1), is(1, 2), op((a, b) => a < b, 1, 2)].map((condition) => ifElse(condition, 'yes', 'no')), ['yes', 'no', 'yes']);
});

test('clean drops what is or becomes empty, in place', () => {
  const config = { a: [null, 0, [undefined], /x/], b: { c: {} }, d: '', e: false, f: new Map() };
  assert.equal(clean(config), config);
  assert.deepEqual(config, { a: [0, /x/], d: '', e: false, f: new Map() });
  assert.deepEqual(clean({ a: null }), {});
});
