// Barrels that give something other than what the modules behind them export.
import { named } from '../graph.mjs';
import { importLine } from '../program.mjs';
import { ALIASES } from './aliases.mjs';

const ATTACHMENTS = ['$x.Item = Item;', 'Object.assign($x, { Item });', "Object.defineProperty($x, 'Item', { value: Item });", 'attach($x, { Item });', '[$x].forEach((each) => attach(each, { Item }));', '$x.parts.push(Item);', '$x.use(Item);', 'useInMenu(Item);', 'Object.setPrototypeOf($x, { Item });'];

/** `sideEffects: false` frees a module from being loaded, but not a barrel that changes the value being imported. */
export function barrelWrites(program) {
  const { random, main, esm, extension } = program;
  const menu = program.addModule('menu', { Menu: '{ parts: [], use(part) { this.parts.push(part); } }', useInMenu: '(part) => Menu.use(part)' });
  const item = program.addModule('item', { Item: "'item'" });
  const helper = program.addModule('attach', { attach: '(target, parts) => { for (const [name, part] of Object.entries(parts)) target[name] = part; }' });
  const x = random.chance(0.4) ? `(${program.fill(random.pick(ALIASES), { x: 'Menu' })})` : 'Menu';
  const imports = [['{ Menu, useInMenu }', menu], ['{ Item }', item], ['{ attach }', helper]].map(([clause, path]) => importLine({ esm }, clause, path));
  const passed = esm ? random.pick(['export { Menu, Item };', `export * from '${menu}'; export * from '${item}';`]) : 'exports.Menu = Menu; exports.Item = Item;';
  program.addFile(`menus.${extension}`, [...imports, program.fill(random.pick(ATTACHMENTS), { x }), passed]);
  program.addFile(`ui.${extension}`, [esm ? "export * from './menus.js';" : "exports.Menu = require('./menus.cjs').Menu;"]);
  // The field would free the modules of the graph too, which do have effects.
  main.lines = [importLine(main, '{ Menu }', `./${random.pick(['menus', 'ui'])}.${extension}`), "log([Menu.Item ?? 'none', Menu.parts]);"];
  if (random.chance(0.7)) program.addFile('package.json', ['{ "type": "module", "sideEffects": false }']);
}

const PATCHES = [
  "require('$path').$name = $fake;",
  "const %all = require('$path'); %all.$name = $fake;",
  "Object.assign(require('$path'), { $name: $fake });",
  "Object.defineProperty(require('$path'), '$name', { value: $fake });",
  "((target, key) => { target[key] = $fake; })(require('$path'), '$name');",
  "const %all = [require('$path')]; %all[0].$name = $fake;",
  "require('stubs').stub(require('$path'), '$name', $fake);",
  "const %all = require('$path'); require('stubs').stub(%all, '$name', $fake);",
  "require.cache[require.resolve('$path')] = { loaded: true, exports: { ...require('$path'), $name: $fake } };",
  "require('stubs').replace(require.resolve('$path'), { $name: $fake });",
  "require('stubs').replaceFrom(module, '$path', { $name: $fake });",
  "require('stubs').replaceAll(module, { '$path': { $name: $fake } });",
];

const STUBS = [
  'exports.stub = (target, key, value) => { target[key] = value; };',
  'exports.replace = (file, fakes) => { const real = require(file); require.cache[file].exports = { ...real, ...fakes }; };',
  "exports.replaceFrom = (parent, specifier, fakes) => exports.replace(require('node:module').createRequire(parent.filename).resolve(specifier), fakes);",
  'exports.replaceAll = (parent, all) => Object.entries(all).forEach(([specifier, fakes]) => exports.replaceFrom(parent, specifier, fakes));',
];

/** Another module, or a mocking tool that Decant has never heard of, replaces an export of a CommonJS barrel. */
export function replacedExports(program) {
  const { random, main } = program;
  const barrel = random.pick(program.barrels);
  if (!barrel) return;
  const { name, sort } = random.pick(named(barrel));
  const fake = { function: "() => 'fake'", mutator: '() => {}', class: "class { id = 'fake'; }", module: '{ fake: 1 }' }[sort] ?? "'fake'";
  const patch = program.fill(random.pick(PATCHES), { path: barrel.path, name, fake });
  program.addPackage('stubs', {}, { 'index.js': STUBS });
  program.addFile('patch.cjs', [random.chance(0.5) ? patch : `exports.install = () => { ${patch} };`]);
  program.addFile('user.cjs', [`const { ${name} } = require('${barrel.path}');`, `log(String(${name}).includes('fake'));`]);
  main.lines.unshift(random.chance(0.3) ? patch : "require('./patch.cjs').install?.();", "require('./user.cjs');");
}
