// Folds seeded random programs with both builds, and compares what they do before and after.
import assert from 'node:assert/strict';
import { test } from 'node:test';
import vm from 'node:vm';
import { BUILDS, succeed } from '../support/commands.mjs';
import { createProject, readTree } from '../support/projects.mjs';

const DEFINED = { ON: true, OFF: false, ZERO: 0, NIL: null, MODE: 'prod' };

function generator(seed) {
  let state = seed;
  let serial = 0;
  const pick = (...choices) => {
    state = (state * 48271) % 2147483647;
    const choice = choices[state % choices.length];
    return typeof choice === 'function' ? choice() : choice;
  };
  const leaf = () => pick(...Object.keys(DEFINED), "MODE == 'prod'", 'process.env.MODE', 'alias', 'v', '[1]', '"s"', 'o.who', () => `log(${serial++})`);
  const operand = (depth) => pick(leaf, () => `(${expression(depth)})`);
  const arm = (depth) => pick(() => expression(depth), () => expression(depth), '{ k: 1 }', 'function () {}');
  const expression = (depth) =>
    depth === 0
      ? leaf()
      : pick(
          leaf,
          () => `!${operand(depth - 1)}`,
          () => `${operand(depth - 1)} ${pick('&&', '||')} ${operand(depth - 1)} ${pick('&&', '||')} ${operand(depth - 1)}`,
          () => `${operand(depth - 1)} ${pick('&&', '||', '??', '===', '!=')} ${operand(depth - 1)}`,
          () => `${operand(depth - 1)} ? ${arm(depth - 1)} : ${arm(depth - 1)}`,
          () => `log((${operand(depth - 1)} ? o.who : o.who)())`,
          () => `log((() => ${expression(depth - 1)})())`,
        );
  const simple = () => pick(() => `log(${expression(2)})`, () => expression(2), () => `var v = ${expression(1)}`) + pick(';', ';\n', '\n');
  const block = (depth) => `{ ${pick('', '', 'let v2 = 1;')} ${statement(depth)} ${pick('', () => statement(depth))} }${pick(' ', '\n')}`;
  const body = (depth) => pick(() => statement(depth), () => block(depth));
  const statement = (depth) =>
    depth === 0
      ? simple()
      : pick(
          simple,
          () => `if (${expression(1)}) ${body(depth - 1)}`,
          () => `if (${expression(1)}) ${body(depth - 1)} else ${body(depth - 1)}`,
          () => `for (const ON of [0]) ${body(depth - 1)}`,
        );
  return () => `const alias = !OFF\nlog(0)\n${statement(3)}${statement(2)};log(v)`;
}

function behaviour(code, globals) {
  const logged = [];
  const log = (value) => logged.push(typeof value === 'function' ? 'function' : JSON.stringify(value)) % 2;
  const o = { who: function who() { return this === o; } };
  // In a function, a `var` that was lost shows as the global of the same name.
  vm.runInNewContext(`(function () {\n${code}\n})()`, { log, o, v: 'global', ...globals });
  return logged;
}

const next = generator(1);
const programs = {};
for (let index = 0; index < 400; index++) {
  const code = next();
  try {
    programs[`${index}.js`] = { code, logged: behaviour(code, { ...DEFINED, process: { env: DEFINED } }) };
  } catch {
    // A line with no semicolon has run into the next.
  }
}

for (const [name, build] of Object.entries(BUILDS)) {
  test(`folding keeps what a program does (${name})`, async (t) => {
    assert.ok(Object.keys(programs).length > 200);
    const cwd = createProject(t, {
      'package.json': JSON.stringify({ decant: { rules: [{ define: { ...DEFINED, 'process.env.MODE': 'prod' } }] } }),
      ...Object.fromEntries(Object.entries(programs).map(([file, { code }]) => [`src/${file}`, code])),
    });
    await succeed([...build, 'transform', 'src', '--out-dir', 'out'], { cwd });
    const folded = readTree(`${cwd}/out`);
    for (const [file, { code, logged }] of Object.entries(programs)) {
      const shown = `${code}\n--- became ---\n${folded[file]}`;
      assert.doesNotThrow(() => assert.deepEqual(behaviour(folded[file], {}), logged), shown);
    }
  });
}
