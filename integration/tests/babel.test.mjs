// decant-imports/babel: alone, among other plugins, and under the hosts that cache Babel's output.
import assert from 'node:assert/strict';
import path from 'node:path';
import { test } from 'node:test';
import { transformSync } from '@babel/core';
import { TraceMap, originalPositionFor } from '@jridgewell/trace-mapping';
import webpack from 'webpack';
import { succeed, tool } from '../support/commands.mjs';
import { CHANGING, barrel, change, count, createApp, followChanges, loaded } from '../support/runners.mjs';

const DECANT = 'decant-imports/babel';
const COMMON_JS = '@babel/plugin-transform-modules-commonjs';

const compile = (cwd, filename, code, options) => transformSync(code, { cwd, filename, configFile: false, plugins: [DECANT], ...options });
const node = (cwd, ...args) => succeed([process.execPath, ...args], { cwd });

const FORMS = {
  'named imports': ["import { one, two } from './lib';\nuse(one, two);", "import { one } from './lib/one';\nimport { two } from './lib/two';\nuse(one, two);"],
  'a namespace': [
    "import * as lib from './lib';\nfunction f(a) {\n  return { a, b: lib.one };\n}",
    "import { one } from './lib/one';\nfunction f(a) {\n  return { a, b: one };\n}",
  ],
  'a merged import': ["import { two } from './lib/two';\nimport { two as again } from './lib';\nuse(two, again);", "import { two, two as again } from './lib/two';\nuse(two, again);"],
  require: ["const { one } = require('./lib');\nuse(one);", "const { one } = require('./lib/one');\nuse(one);"],
  'import()': ["export const f = () => import('./lib').then(m => m.one);", "export const f = () => import('./lib/one').then(m => m.one);"],
  comments: [
    "'use strict';\n// a\nfirst();\n// b\nimport { one, two } from './lib';\n// c\nuse(one, two);",
    "'use strict';\n// a\nfirst();\n// b\nimport { one } from './lib/one';\nimport { two } from './lib/two';\n// c\nuse(one, two);",
  ],
  'a byte-order mark and CRLF': ["\uFEFFimport { one } from './lib';\r\nuse(one);", "import { one } from './lib/one';\nuse(one);"],
  'a rule': ['use(BUILD);', "use('ruled');"],
};

test('gives the tree of the edited text', async (t) => {
  const app = createApp(t, { ...barrel('lib'), 'package.json': '{ "sideEffects": false }', 'decant.config.json': '{ "rules": [{ "define": { "BUILD": "ruled" } }] }' });
  const normal = (code) => code.replaceAll('"', "'").replaceAll(/\s+/g, ' ');
  for (const [name, [before, after]] of Object.entries(FORMS)) {
    await t.test(name, () => assert.equal(normal(compile(app, 'main.js', before).code), normal(compile(app, 'main.js', after, { plugins: [] }).code)));
  }
});

test('composes with the TypeScript and CommonJS transforms, and keeps original locations', async (t) => {
  const source = `import { one, two, type Shape, Sized } from './lib';
import * as lib from './lib';
const shape: Shape & Sized = { sum: one + two + lib.one, fail: fail };
console.log('sum', shape.sum, typeof before);
function fail() {}
`;
  const app = createApp(t, {
    ...barrel('lib', 'ts'),
    'lib/index.ts': `${barrel('lib')['lib/index.js']}export * from './types';\n`,
    'lib/types.ts': 'export interface Shape { sum: number }\nexport type Sized = {};\n',
    'lib/one.js': 'exports.one = 1;\n',
    'lib/two.js': 'exports.two = 2;\n',
  });
  const earlier = ({ template }) => ({
    pre({ ast }) {
      const { body } = ast.program;
      body.find((statement) => statement.type === 'VariableDeclaration').declarations[0].init.properties[1].key.name = 'renamed';
      body.unshift(template.statement.ast('var before = 1;'));
    },
  });
  const { code, map } = compile(app, 'main.ts', source, { plugins: [earlier, COMMON_JS, DECANT], presets: ['@babel/preset-typescript'], sourceMaps: true });
  change(app, { 'out.js': code });
  assert.equal((await node(app, 'out.js')).stdout, 'sum 4 number\n');
  assert.match(code, /renamed: fail/);

  const origin = (part) => {
    const lines = code.slice(0, code.indexOf(part)).split('\n');
    const { line, column } = originalPositionFor(new TraceMap(map), { line: lines.length, column: lines.at(-1).length });
    return source.split('\n')[line - 1].slice(column);
  };
  assert.equal(origin('console.log'), "console.log('sum', shape.sum, typeof before);");
  assert.equal(origin('renamed'), 'fail: fail };');
});

test('syntax that only Babel can parse passes through with one warning', async (t) => {
  const app = createApp(t, {
    ...barrel('lib'),
    'main.js': "import { one } from './lib';\nuse(one |> f(%));\n",
    'build.js': `const options = { plugins: ['${DECANT}'], parserOpts: { plugins: [['pipelineOperator', { proposal: 'hack', topicToken: '%' }]] }, generatorOpts: { topicToken: '%' } };
for (const _ of [1, 2]) console.log(require('@babel/core').transformFileSync('main.js', options).code);`,
  });
  const { stdout, stderr } = await node(app, 'build.js');
  assert.equal(count(stdout, "from './lib';"), 2);
  assert.equal(stderr.match(/main\.js:2:\d+: warning/g)?.length, 1, stderr);
});

test("is never stale in babel-loader's cache, in one process", async (t) => {
  const app = createApp(t, CHANGING);
  const options = { cwd: app, plugins: [DECANT], cacheDirectory: path.join(app, 'node_modules/.babel') };
  const config = { context: app, mode: 'none', target: 'node', entry: './main.js', output: { path: path.join(app, 'node_modules/.out') }, module: { rules: [{ loader: 'babel-loader', options }] } };
  await followChanges(app, async () => {
    const stats = await new Promise((resolve, reject) => webpack(config, (error, result) => (error ? reject(error) : resolve(result))));
    assert.deepEqual(stats.compilation.errors, []);
    return node(app, 'node_modules/.out/main.js');
  });
});

test("is never stale in @babel/register's cache, which it still uses", async (t) => {
  const app = createApp(t, {
    ...CHANGING,
    'start.js': `process.env.BABEL_CACHE_PATH = 'node_modules/.babel.json';
require('@babel/register')({ plugins: ['${DECANT}', '${COMMON_JS}', () => ({ name: 'spy', pre: (file) => console.log('compiling', file.opts.filename) })] });
require('./main');`,
  });
  await followChanges(app, () => node(app, 'start.js'));
  assert.doesNotMatch((await node(app, 'start.js')).stdout, /compiling .*main.js/);
});

test('under Jest it points to the Jest entry point, and is silent inside that', async (t) => {
  const app = createApp(t, {
    ...barrel('lib'),
    'babel.config.json': JSON.stringify({ plugins: [DECANT, COMMON_JS] }),
    'a.test.js': "import { one } from './lib';\ntest('one', () => expect(one).toBe(1));\n",
  });
  const jest = (transformer) => succeed([...tool('jest/bin/jest.js'), '--no-cache', '--config', JSON.stringify({ transform: { js$: transformer } })], { cwd: app });
  const alone = await jest('babel-jest');
  assert.deepEqual([loaded(alone), count(alone.stderr, 'use decant-imports/jest')], [['lib'], 1]);
  const inside = await jest('decant-imports/jest');
  assert.deepEqual([loaded(inside), count(inside.stderr, 'decant')], [[], 0]);
});
