// node --import decant-imports/register
import assert from 'node:assert/strict';
import { test } from 'node:test';
import { run, succeed } from '../support/commands.mjs';
import { CHANGING, barrel, createApp, followChanges, loaded, tracer } from '../support/runners.mjs';

const NODE = [process.execPath, '--import', 'decant-imports/register'];
const BEHIND_HOOK = [process.execPath, '--import', './hook.js', ...NODE.slice(1)];

const hook = (expression) => ({
  'hook.js': "import { register } from 'node:module';\nregister('./resolve.js', import.meta.url);\n",
  'resolve.js': `export const resolve = async (specifier, context, next) => ${expression};\n`,
});

const commonJsBarrel = (folder, one = 1) => ({
  [`${folder}/package.json`]: '{ "sideEffects": false }',
  [`${folder}/index.js`]: "exports.one = require('./one').one;\nexports.two = require('./two').two;\nexports.unused = require('./unused').unused;\n",
  [`${folder}/one.js`]: `exports.one = ${one};\n`,
  [`${folder}/two.js`]: 'exports.two = 2;\n',
  [`${folder}/unused.js`]: `${tracer(folder)}exports.unused = 0;\n`,
});

const MIXED = {
  'package.json': '{ "type": "module" }',
  ...barrel('esm', 'js', '.js'),
  ...commonJsBarrel('cjs'),
  'main.js': `import { one, two } from './esm/index.js';
import { one as alsoOne } from './cjs/index.js';
import fail from './legacy.cjs';
console.log('sum', one + two + alsoOne);
fail();
`,
  'legacy.cjs': `const { one, two } = require('./cjs');
module.exports = function fail() {
  throw new Error('thrown ' + (one + two));
};
`,
};

test('rewrites ES modules and CommonJS, and traces lead to the source', async (t) => {
  const cwd = createApp(t, MIXED);
  assert.deepEqual(loaded(await run([process.execPath, 'main.js'], { cwd })).toSorted(), ['cjs', 'esm'], 'without Decant');
  for (const flag of ['--import', '--require']) {
    const { stdout, stderr } = await run([process.execPath, flag, 'decant-imports/register', 'main.js'], { cwd });
    assert.equal(stdout, 'sum 4\n', stderr);
    assert.match(stderr, /thrown 3\n.*legacy\.cjs:3:9\)\n.*main\.js:5:1\)?\n/);
  }
});

test("resolves by Node's conditions, loads one copy, and applies rules", async (t) => {
  const cwd = createApp(t, {
    ...commonJsBarrel('node_modules/kit/usual', "{ build: 'usual' }"),
    ...commonJsBarrel('node_modules/kit/special', "{ build: 'special' }"),
    'node_modules/kit/package.json': '{ "exports": { "special": "./special/index.js", "default": "./usual/index.js" } }',
    'decant.config.json': '{ "rules": [{ "define": { "BUILD": "ruled" } }] }',
    'main.mjs': "import { one } from 'kit';\nconsole.log('first', one.build, BUILD);\nconsole.log(one === (await import('k' + 'it'.trim())).one);\n",
  });
  const usual = await succeed([...NODE, 'main.mjs'], { cwd });
  assert.match(usual.stdout, /^first usual ruled\n.*\ntrue\n$/);
  for (const [args, env] of [[['-C', 'special'], {}], [[], { NODE_OPTIONS: '--conditions=special' }]]) {
    const special = await succeed([...NODE, ...args, 'main.mjs'], { cwd, env });
    assert.match(special.stdout, /^first special ruled\n.*\ntrue\n$/);
  }
});

test('leaves an import that another hook redirects', async (t) => {
  const cwd = createApp(t, {
    ...MIXED,
    ...hook("next(specifier.replace('esm/index', 'other'))"),
    'other.js': "export const one = 'other';\n",
    'main.js': "import { one } from './esm/index.js';\nconsole.log(one);\n",
  });
  assert.equal((await succeed([...BEHIND_HOOK, 'main.js'], { cwd })).stdout, 'other\n');
});

test('is never stale, behind a hook that resolves as bundlers do', async (t) => {
  const cwd = createApp(t, {
    ...CHANGING,
    ...hook('next(specifier).catch(() => next(`${specifier}.js`)).catch(() => next(`${specifier}/index.js`))'),
    'package.json': '{ "type": "module" }',
  });
  await followChanges(cwd, () => succeed([...BEHIND_HOOK, 'main.js'], { cwd }));
});

test("a file with a syntax error gets one warning, and then Node's own error", async (t) => {
  const { stderr } = await run([...NODE, 'main.mjs'], { cwd: createApp(t, { ...barrel('lib'), 'main.mjs': "import { one } from './lib/index.js';\nconst = 1;\n" }) });
  assert.equal(stderr.match(/main\.mjs:2:\d+: warning/g)?.length, 1, stderr);
  assert.match(stderr, /SyntaxError/);
});
