// decant-imports/jest, around each of the usual transformers.
import assert from 'node:assert/strict';
import fs from 'node:fs';
import path from 'node:path';
import { test } from 'node:test';
import { run, succeed, tool } from '../support/commands.mjs';
import { CHANGING, barrel, change, count, createApp, followChanges, followWatchedChanges, loaded, watch } from '../support/runners.mjs';

const JEST = tool('jest/bin/jest.js');
const BABEL = ['babel-jest', { presets: ['@babel/preset-typescript'], plugins: ['@babel/plugin-transform-modules-commonjs'] }];
const SWC = '@swc/jest';

const through = (transformer) => ({ '\\.[jt]s$': ['decant-imports/jest', { transformer }] });

function configured(transform, more = {}) {
  const config = { cacheDirectory: '<rootDir>/node_modules/.jest', watchman: false, transform, ...more };
  return { 'jest.config.json': JSON.stringify(config) };
}

const jest = (cwd, ...args) => run([...JEST, '--runInBand', ...args], { cwd, env: { FORCE_COLOR: '0' } });
const pass = (cwd, ...args) => succeed([...JEST, '--runInBand', ...args], { cwd, env: { FORCE_COLOR: '0' } });

test('a module that needs a browser is named until it is freed', async (t) => {
  const app = createApp(t, {
    'ui/index.js': "export { price } from './price';\nexport { isDark } from './theme';\n",
    'ui/price.js': 'export const price = (cents) => cents / 100;\n',
    'ui/theme.js': "export let isDark = false;\nwindow.addEventListener('dusk', () => (isDark = true));\n",
    'price.test.js': "import { price } from './ui';\ntest('price', () => expect(price(250)).toBe(2.5));\n",
    'package.json': '{ "sideEffects": false }',
    ...configured({ '\\.js$': SWC }),
  });
  assert.match((await jest(app)).stderr, /window is not defined/, 'without Decant');

  change(app, { 'package.json': '{}', ...configured(through(SWC)) });
  for (const cache of ['cold', 'warm']) {
    const { status, stderr } = await jest(app);
    assert.equal(status, 1);
    assert.match(stderr, /ui\/theme\.js:2:\d+: note:/, cache);
  }
  change(app, { 'package.json': '{ "sideEffects": false }' });
  await pass(app);
  change(app, { 'package.json': '{}', 'decant.config.json': '{ "pure": ["ui/theme.js"] }' });
  await pass(app);
});

const LOCATED = {
  ...barrel('lib', 'ts'),
  'sum.ts': `import * as lib from './lib';
import { one, two } from './lib';

export function sum(fail: boolean): number {
  if (lib.one === one && fail) throw new Error('asked to');
  return one + two;
}

export function never(): number {
  return 0;
}
`,
  'sum.test.ts': `import { one, two } from './lib';
import { sum } from './sum';
declare const test: (name: string, body: () => void) => void;
test('fails', () => void (one + two + sum(true)));
`,
  'tsconfig.json': '{ "compilerOptions": { "strict": true, "target": "ES2022", "lib": ["ES2022"], "types": [], "esModuleInterop": true } }',
  'lib/unused.ts': `declare const console: { log(text: string): void };\n${barrel('lib')['lib/unused.js']}`,
};

for (const [name, transformer] of Object.entries({ 'babel-jest': BABEL, '@swc/jest': SWC, 'ts-jest': 'ts-jest' })) {
  test(`${name}: skips the barrel, and traces and coverage lead to the source`, async (t) => {
    const coverage = { collectCoverageFrom: ['sum.ts'], coverageReporters: ['json'] };
    const app = createApp(t, { ...LOCATED, ...configured(through(transformer), coverage) });
    for (const args of [[], ['--coverage']]) {
      const result = await jest(app, ...args);
      assert.deepEqual(loaded(result), []);
      assert.match(result.stderr, /asked to[^]*\(sum\.ts:5:38\)\n.*\(sum\.test\.ts:4:(39|42)\)/);
    }
    const [{ statementMap, s }] = Object.values(JSON.parse(fs.readFileSync(path.join(app, 'coverage/coverage-final.json'))));
    const missed = Object.keys(s).filter((id) => s[id] === 0).map((id) => statementMap[id].start);
    // SWC adds a statement of its own for each export.
    assert.deepEqual(missed.filter(({ line }) => line !== 9), [{ line: 6, column: 2 }, { line: 10, column: 2 }]);
  });
}

test('ts-jest reports a type error on its own line, and is not sent where there are no types', async (t) => {
  const app = createApp(t, {
    ...LOCATED,
    ...barrel('node_modules/kit'),
    'node_modules/kit/index.js': "exports.one = require('./one').one;\nexports.two = require('./two').two;\n",
    'node_modules/kit/index.d.ts': 'export const one: number, two: number;\n',
    'sum.ts': "import { one, two } from './lib';\nimport { one as typed } from 'kit';\nexport const sum = (_: boolean): string => one + two + typed;\n",
    ...configured(through('ts-jest')),
  });
  const { stderr } = await jest(app);
  assert.match(stderr.replaceAll(/.\[\d+m/g, ''), /sum\.ts:3:44 - error TS2322/);
  assert.doesNotMatch(stderr, /TS7016/);
});

test('mocks keep working, and the notes on them take a few lines unless all are asked for', async (t) => {
  const user = (name, from) => ({ [`uses-${name}.js`]: `import { one } from '${from}';\nexport const get = () => (typeof one === 'function' ? one() : one);\n` });
  const check = (name, setUp, value) => ({ [`${name}.test.js`]: `import { get } from './uses-${name}';\n${setUp}\ntest('${name}', () => expect(get()).toBe(${value}));\n` });
  const mocked = (name, setUp, value) => ({ ...barrel(name), ...user(name, `./${name}`), ...check(name, setUp, value) });
  const callable = 'export const one = () => 1;\n';
  const app = createApp(t, {
    ...mocked('factory', "jest.mock('./factory', () => ({ one: 7 }));", 7),
    ...mocked('actual', "jest.mock('./actual', () => ({ ...jest.requireActual('./actual'), one: 7 }));", 7),
    ...mocked('automatic', "jest.mock('./automatic');", 'undefined'),
    'automatic/one.js': callable,
    ...mocked('manual', "jest.mock('./manual');", 7),
    'manual/__mocks__/index.js': 'export const one = 7;\n',
    ...mocked('spied', "import * as all from './spied';\njest.spyOn(all, 'one').mockReturnValue(7);", 7),
    'spied/index.js': "exports.__esModule = true;\nexports.one = require('./one').one;\n",
    'spied/one.js': callable,
    ...mocked('leaf', "jest.mock('./leaf/one', () => ({ one: 7 }));", 7),
    ...mocked('early', '', 7),
    'before.js': "jest.mock('./early', () => ({ one: 7 }));\n",
    ...mocked('stubbed', '', 7),
    'stub.js': 'export const one = 7;\n',
    'node_modules/kit/index.js': "exports.one = require('./one').one;\n",
    'node_modules/kit/one.js': 'exports.one = 1;\n',
    '__mocks__/kit.js': 'export const one = 7;\n',
    ...user('kit', 'kit'),
    ...check('kit', '', 7),
    'also-factory.js': "import { two } from './factory';\nexport default two;\n",
    'second.test.js': "import two from './also-factory';\ntest('unmocked', () => expect(two).toBe(2));\n",
    ...configured(through(BABEL), { setupFiles: ['./before.js'], moduleNameMapper: { '/stubbed$': '<rootDir>/stub.js' } }),
  });
  const result = await succeed([...JEST, '--maxWorkers=2'], { cwd: app });
  assert.match(result.stderr, /10 passed, 10 total/);
  assert.equal(count(result.stderr, 'decant: '), 4, result.stderr);
  assert.equal(count(result.stderr, 'help: '), 0, result.stderr);
  assert.ok(loaded(result).includes('actual') && !loaded(result).includes('leaf'));
  assert.ok(!loaded(result).includes('factory'), 'a test without the mock skips the barrel');

  change(app, { 'decant.config.json': '{}', 'jest.config.json': fs.readFileSync(path.join(app, 'jest.config.json'), 'utf8').replace('{"transformer"', '{"verbose":true,"transformer"') });
  const { stderr } = await succeed([...JEST, '--maxWorkers=2'], { cwd: app });
  assert.equal(count(stderr, 'mocks factory/index.js'), 1, stderr);
});

test('automock leaves every barrel', async (t) => {
  const app = createApp(t, {
    ...barrel('lib'),
    'lib/index.js': "export { one } from './one';\nexport { two } from './two';\n",
    'lib/one.js': 'export const one = () => 1;\n',
    'a.test.js': "import { one } from './lib';\ntest('same mock', () => expect(one).toBe(require(['.', 'lib'].join('/')).one));\n",
    ...configured(through(SWC), { automock: true }),
  });
  await pass(app);
});

const conditional = (name, folder, one) => ({
  [`node_modules/${name}/${folder}/index.js`]: "exports.one = require('./one.js').one;\nexports.unused = require('./unused.js').unused;\n",
  [`node_modules/${name}/${folder}/one.js`]: `exports.one = '${one}';\n`,
  [`node_modules/${name}/${folder}/unused.js`]: `console.log('<' + 'loaded ${name}>');\nexports.unused = 0;\n`,
});

test("resolves as Jest's configuration says", async (t) => {
  const app = createApp(t, {
    ...barrel('src/mapped'),
    ...barrel('shared/pathed'),
    ...barrel('vendor/vendored'),
    ...barrel('native'),
    'native/one.ios.js': "export const one = 'ios';\n",
    ...barrel('ordered'),
    'ordered/one.ts': "export const one = 'ts';\n",
    'made/index.gen.js': "export { one } from '../native/one';\n",
    'maker.js': "exports.process = () => ({ code: 'exports.one = \"made\";' });\n",
    ...conditional('dual', 'node', 'node'),
    ...conditional('dual', 'web', 'web'),
    'node_modules/dual/package.json': '{ "sideEffects": false, "exports": { "browser": "./web/index.js", "default": "./node/index.js" } }',
    'uses-dual.js': "import { one } from 'dual';\nexport default one;\n",
    'tsconfig.json': '{ "compilerOptions": { "paths": { "vendored": ["./native"] } } }',
    'broken.js': "import { one } from './ordered';\nexport default one |> %;\n",
    'decant.config.json': '{ "rules": [{ "define": { "BUILD": "ruled" } }] }',
    'a.test.js': `import { one as mapped } from '@/mapped';
import { one as pathed } from 'pathed';
import { one as vendored } from 'vendored';
import { one as native } from './native';
import { one as ordered } from './ordered';
import { one as made } from './made/index.gen';
import dual from './uses-dual';
import broken from './broken';
test('all', () => expect([mapped, pathed, vendored, native, ordered, made, dual, broken, BUILD]).toEqual([1, 1, 1, 'ios', 'ts', 'made', 'node', 'ts', 'ruled']));
`,
    'b.test.js': "/** @jest-environment jsdom */\nimport dual from './uses-dual';\ntest('browser', () => expect(dual).toBe('web'));\n",
    ...configured(
      {
        '\\.gen\\.js$': '<rootDir>/maker.js',
        ...through('<rootDir>/piped.js'),
      },
      {
        moduleNameMapper: { '^@/(.*)$': '<rootDir>/src/$1' },
        modulePaths: ['<rootDir>/shared'],
        moduleDirectories: ['node_modules', 'vendor'],
        moduleFileExtensions: ['ts', 'js'],
        haste: { defaultPlatform: 'ios', platforms: ['ios', 'native'] },
      },
    ),
    'piped.js': "const swc = require('@swc/jest').createTransformer();\nexports.process = (text, ...rest) => swc.process(text.replace(' |> %', ''), ...rest);\n",
  });
  const result = await pass(app);
  assert.deepEqual(loaded(result).filter((name) => name !== 'dual'), ['vendor/vendored', 'ordered'], 'tsconfig.json is wrong about one, and the other is not parsed');
  assert.equal(result.stderr.match(/broken\.js:2:\d+: warning/g)?.length, 1, result.stderr);
});

test('a custom resolver is asked', async (t) => {
  const app = createApp(t, {
    ...barrel('lib'),
    ...barrel('other'),
    'other/one.js': "export const one = 'other';\n",
    'resolver.js': "module.exports = (request, options) => options.defaultResolver(request === './lib' ? './other' : request, options);\n",
    'a.test.js': "import { one } from './lib';\ntest('redirected', () => expect(one).toBe('other'));\n",
    ...configured(through(SWC), { resolver: '<rootDir>/resolver.js' }),
  });
  assert.deepEqual(loaded(await pass(app)), []);
});

test('ES module mode', async (t) => {
  const app = createApp(t, {
    ...barrel('lib', 'js', '.js'),
    ...barrel('mocked', 'js', '.js'),
    'package.json': '{ "type": "module" }',
    'uses.js': "import { one } from './mocked/index.js';\nexport default one;\n",
    'a.test.js': `import { jest } from '@jest/globals';
import { one } from './lib/index.js';
jest.unstable_mockModule('./mocked/index.js', () => ({ one: 7 }));
test('both', async () => expect([one, (await import('./uses.js')).default]).toEqual([1, 7]));
`,
    ...configured({ '\\.js$': 'decant-imports/jest' }),
  });
  const result = await succeed([...JEST, '--runInBand'], { cwd: app, env: { NODE_OPTIONS: '--experimental-vm-modules' } });
  assert.deepEqual(loaded(result), []);
});

const TEST = "require('./main');\ntest('runs', () => {});\n";
const TESTED = { ...CHANGING, 'a.test.js': TEST, ...configured(through(SWC)) };
const MOCKING = [{ name: 'adding a mock', files: { 'a.test.js': `jest.mock('./lib', () => ({ one: 7 }));\n${TEST}` }, one: 7, loads: [] }];

test("is never stale in Jest's cache", async (t) => {
  const app = createApp(t, TESTED);
  await followChanges(app, () => pass(app), MOCKING);
});

// In band, Jest also keeps each file's code in memory from one run to the next.
test('is never stale in watch mode', async (t) => {
  const app = createApp(t, TESTED);
  const watcher = watch(t, [...JEST, '--watchAll', '--runInBand'], app);
  await followWatchedChanges(app, () => watcher.next(/Ran all test suites/), MOCKING);
});

test('a transformer that is not installed is named', async (t) => {
  const { stderr } = await jest(createApp(t, { ...TESTED, ...configured(through('no-such-transformer')) }));
  assert.match(stderr, /cannot find the transformer "no-such-transformer"/);
});
