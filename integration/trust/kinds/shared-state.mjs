// Some modules write to shared state as they load, and others read it. No write may be lost, and no read may move past one.
import { ALIASES } from './aliases.mjs';
import { HIDDEN_CALLS } from './calls.mjs';
import { BUILT_INS, ENVIRONMENT, LIST, REGISTRIES } from './objects.mjs';

/**
 * `reach(module)` imports the state into a module and gives an expression for it. `disguise(module, write)`
 * gives the statement that performs `write(expression)`.
 */
export function share(program, { reads, writes }, reach, disguise = (module, write) => write(reach(module))) {
  const { random, main } = program;
  const read = (module, template) => program.fill(template, { x: reach(module) });
  const loaded = program.loaded();
  for (const module of random.some(loaded, 2)) {
    module.lines.push(disguise(module, (x) => program.fill(random.pick(writes), { x, n: 4 + module.index })));
  }
  for (const module of random.chance(0.6) ? random.some(loaded, 3) : []) program.remember(module, read(module, random.pick(reads)));
  if (random.chance(0.5)) addLateReader(program, reach, reads, writes);
  // By then every promise has settled.
  main.lines.push(...reads.map((template) => `setImmediate(() => log(${read(main, template)}));`));
}

/** A module that a barrel loads before a write, and that main loads again after it. */
function addLateReader(program, reach, reads, writes) {
  const { random, main } = program;
  const addModule = (name, body) => {
    const module = { esm: main.esm, path: `./${name}.${main.esm ? 'js' : 'cjs'}`, lines: [] };
    module.lines.push(body(module));
    program.addFile(module.path.slice(2), module.lines);
    return module.path;
  };
  const exported = (value) => (main.esm ? `export const early = ${value};` : `exports.early = ${value};`);
  const reader = addModule('reader', (module) => exported(program.fill(random.pick(reads), { x: reach(module) })));
  const writer = addModule('writer', (module) => program.fill(random.pick(writes), { x: reach(module), n: 20 }));
  const constant = addModule('constant', () => (main.esm ? 'export const constant = 1;' : 'exports.constant = 1;'));
  const pass = (name, path) => (main.esm ? `export { ${name} } from '${path}';` : `exports.${name} = require('${path}').${name};`);
  const barrel = addModule('settings', () => `${pass('early', reader)}\n${pass('constant', constant)}`);
  const last = { esm: main.esm, lines: [] };
  program.addImport(last, '{ early }', random.pick([barrel, reader]));
  program.addImport(last, '', writer);
  program.addImport(last, '{ constant }', barrel);
  last.lines.push('log(constant + ":" + early);');
  program.addImport(main, '', addModule('report', () => last.lines.join('\n')));
}

/** Gives the `reach` of an object that a module of its own exports, at times through a barrel. */
export function exportState(program, create) {
  const { random, esm, extension } = program;
  let path = program.addModule('state', { state: create });
  if (random.chance(0.2)) {
    program.addFile(`shared.${extension}`, [esm ? `export * from '${path}';` : `exports.state = require('${path}').state;`]);
    path = `./shared.${extension}`;
  }
  const [clause, expression] = random.chance(0.2) ? ['* as shared', 'shared.state'] : ['{ state }', 'state'];
  return (module) => (program.addImport(module, clause, path), expression);
}

/** Passes the state through up to `most` aliases, or hands it to a function of another module. */
function throughAliases(program, reach, most) {
  const { random } = program;
  return (module, write) => {
    let x = reach(module);
    for (let count = random.below(most + 1); count > 0; count -= 1) x = program.fill(random.pick(ALIASES), { x });
    const name = program.fresh('it');
    if (x === 'state' && random.chance(0.6)) return write(x);
    if (random.chance(0.7)) return `const ${name} = ${x}; ${write(name)}`;
    program.addImport(module, `{ ${name} }`, program.addModule(name, { [name]: `(target) => { ${write('target')} }` }));
    return `${name}(${x});`;
  };
}

const objects = (table, aliases) => (program) => {
  const object = program.random.pick(table);
  const reach = exportState(program, object.create);
  share(program, object, reach, throughAliases(program, reach, aliases));
};

/** The object that holds the write is the module's own, or comes from another. */
const hiddenCalls = (table) => (program) => {
  const { random } = program;
  const uses = table.flatMap(([holder, statements]) => statements.map((statement) => [holder, statement]));
  const reach = exportState(program, LIST.create);
  share(program, LIST, reach, (module, write) => {
    const [holder, statement] = random.pick(uses);
    const o = program.fresh('holder');
    const home = random.chance(0.5) ? module : { esm: program.esm, lines: [] };
    const value = program.fill(holder, { do: write(reach(home)) });
    if (home === module) return `const ${o} = ${value}; ${program.fill(statement, { o })}`;
    program.addImport(module, `{ ${o} }`, program.addModule(o, { [o]: value }, home.lines));
    return program.fill(statement, { o });
  });
};

export const SHARED_STATE = {
  'built-ins': objects(BUILT_INS, 0),
  aliases: objects([LIST], 2),
  registries: objects(REGISTRIES, 1),
  ...Object.fromEntries(Object.entries(HIDDEN_CALLS).map(([kind, table]) => [kind, hiddenCalls(table)])),
  environment: (program) => share(program, program.random.pick(ENVIRONMENT), () => ''),
};
