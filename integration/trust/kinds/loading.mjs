// Programs that depend on whether a load throws, or on when it ends.
import { named } from '../graph.mjs';

const FAILURES = [
  "throw new Error('unsupported');",
  "if (!process.env.KEY$id) throw new Error('no key');",
  "(function check(value) { if (!value) throw new TypeError('no value'); })(0);",
  'const %width = window.innerWidth;',
  'class %A extends HTMLElement {}',
  'const %a = ({}).missing.a;',
  "const %a = JSON.parse('{');",
  "const %a = new RegExp('(');",
  "const %a = new URL('nowhere');",
  'const %a = BigInt(0.5);',
];

/** Something that a barrel loads fails, and main counts on catching that. */
export function tryAroundLoads(program) {
  const { random, main } = program;
  const barrel = random.pick(program.barrels);
  if (!barrel) return;
  const behind = random.pick(program.modules.filter(({ path }) => barrel.lines.some((line) => line.includes(`'${path}'`))));
  if (!behind) return;
  const failure = program.fill(random.pick(FAILURES));
  const cause = random.below(4);
  if (cause === 0) behind.lines.push(failure);
  else program.addImport(behind, random.pick(['', '* as addon']), cause === 1 ? './missing.cjs' : 'addon');
  if (cause === 2) program.addPackage('addon', {}, { 'index.js': [failure, 'exports.a = 1;'] });

  const { name } = random.pick(named(barrel));
  const load = main.esm ? `await import('${barrel.path}')` : `require('${barrel.path}')`;
  const use = `const { ${name}: found } = ${load}; log(typeof found);`;
  const [async, wait] = main.esm ? ['async ', 'await '] : ['', ''];
  const fallback = "log('fallback');";
  program.addFile(`optional.${program.extension}`, [main.esm ? `import { ${name} } from '${barrel.path}';` : `const { ${name} } = require('${barrel.path}');`, `log(typeof ${name});`]);
  const forms = [
    `try { ${use} } catch { ${fallback} }`,
    `${async}function load() { ${use} } try { ${wait}load(); } catch { ${fallback} }`,
    `${async}function attempt(run) { try { ${wait}run(); } catch { ${fallback} } } ${wait}attempt(${async}() => { ${use} });`,
    `try { ${load.replace(barrel.path, `./optional.${program.extension}`)}; } catch { ${fallback} }`,
    ...(main.esm ? [`await import('${barrel.path}').then(({ ${name}: found }) => log(typeof found)).catch(() => { ${fallback} });`, `await import('${barrel.path}').then((all) => log(typeof all.${name}), () => { ${fallback} });`] : []),
  ];
  main.lines = [random.pick(forms)];
}

const WAITS = ['await 0;', 'const %a = await Promise.resolve(1);', 'await 0; await 0; await 0;', 'for await (const %a of [1]);', 'if (false) await 0;', 'const %a = { a: [await null] };', 'class %A { [await 0]() {} }'];

/** A module that waits holds back those that import it, while their siblings run (ECMA-262, InnerModuleEvaluation). */
export function topLevelAwait(program) {
  const { random, main } = program;
  const loaded = program.loaded();
  for (const module of random.some(loaded, 2)) module.lines.push(program.fill(random.pick(WAITS)));
  for (const module of random.chance(0.5) ? random.some(loaded, 2) : []) module.lines.push(`log('${module.name} ran');`);
  for (const name of ['first', 'second', 'third']) {
    const module = { esm: true, lines: [] };
    const barrel = random.chance(0.6) ? random.pick(program.barrels) : undefined;
    if (barrel) program.addImport(module, `{ ${random.pick(named(barrel)).name} as used }`, barrel.path);
    program.addImport(main, '', program.addModule(name, {}, [...module.lines, `log('${name} ' + ${barrel ? 'typeof used' : 0});`]));
  }
}
