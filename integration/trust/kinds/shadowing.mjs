// Names that look like globals and are not: in the code that Decant judges, and around the code that it writes.
import { named } from '../graph.mjs';
import { importLine } from '../program.mjs';
import { LIST } from './objects.mjs';
import { exportState, share } from './shared-state.mjs';

/** A global, a value to put in its place that runs `$do`, and a use that would be harmless with the real one. */
const IMPOSTORS = [
  ['Symbol', '() => { $do }', "Symbol('a');"],
  ['Object', '{ keys() { $do }, freeze() { $do } }', 'Object.freeze({});'],
  ['Math', '{ max() { $do } }', 'Math.max(1, 2);'],
  ['Map', 'class { constructor() { $do } }', 'new Map();'],
  ['Error', 'class { constructor() { $do } }', "new Error('a');"],
  ['JSON', '{ parse() { $do } }', "JSON.parse('1');"],
  ['undefined', '() => { $do }', 'if (undefined) undefined();'],
  ['__decorate', '() => { $do }', '__decorate([], class {});'],
  ['_interopRequireDefault', '() => { $do }', '_interopRequireDefault({});'],
];

const SCOPES = ['{ const $name = $value; $use }', '(($name) => { $use })($value);', 'try { throw $value; } catch ($name) { $use }', 'for (const $name of [$value]) { $use }', '{ const { a: $name } = { a: $value }; $use }', '(function () { { var $name = $value; } $use })();'];

function impostor(program) {
  const { random } = program;
  const reach = exportState(program, LIST.create);
  share(program, LIST, reach, (module, write) => {
    const [name, holder, use] = random.pick(IMPOSTORS);
    return program.fill(random.pick(SCOPES), { name, use, value: program.fill(holder, { do: write(reach(module)) }) });
  });
}

/** Main has its own `Promise`, where it takes several names from one `import()`. */
function ownPromise(program) {
  const { random, main } = program;
  const barrel = random.pick(program.barrels);
  if (!barrel || !main.esm) return;
  const names = random.some(named(barrel), 4).map(({ name }) => name);
  const body = `log([${names.map((name) => `typeof ${name}`)}]);`;
  const use = random.pick([`{ const { ${names} } = await import('${barrel.path}'); ${body} }`, `await import('${barrel.path}').then(({ ${names} }) => { ${body} });`]);
  const scopes = ['const Promise = 1; $use', 'class Promise {} $use', 'await (async (Promise) => { $use })(1);', '{ $use function Promise() {} }', '$use { var Promise = 1; }', 'await (async function Promise() { $use })();', 'const Promise = 1, globalThis = 2; $use'];
  main.lines.push(program.fill(random.pick(scopes), { use }));
}

/** A member of a namespace, once it is a binding of its own, must not capture or be captured. */
function memberNamedLikeGlobal(program) {
  const { random, main } = program;
  const name = random.pick(['Map', 'String', 'Promise', 'process', 'log', 'URL', 'require', 'module', 'arguments', 'eval', 'await', 'static', 'local']);
  const [inner, barrel] = ['inner', 'names'].map((file) => `./${file}.${program.extension}`);
  program.addFile(inner.slice(2), [program.esm ? `const own = 'own'; export { own as ${name} };` : `exports.${name} = 'own';`]);
  program.addFile(barrel.slice(2), [program.esm ? `export * from '${inner}';` : `exports.${name} = require('${inner}').${name};`]);
  main.lines.unshift(importLine(main, '* as names', barrel));
  main.lines.push(`log(names.${name});`, `log(((local) => local + names.${name})(1));`);
  main.lines.push('log([typeof Map, typeof String, typeof Promise, typeof process, typeof URL, typeof require === "string", typeof module === "string"]);');
}

export const shadowedGlobals = (program) => program.random.pick([impostor, ownPromise, memberNamedLikeGlobal])(program);
