// Installed packages that act as they load or hold state, and real libraries that hand back or change what they are given.
import { HOST_ONLY, exportLines, importLine } from '../program.mjs';
import { BUILT_INS, ENVIRONMENT, REGISTRIES } from './objects.mjs';
import { exportState, share } from './shared-state.mjs';

const UMD = "(function (root, factory) { if (typeof exports === 'object') factory(exports); else factory((root.kit = {})); })(this, function (exports) { $do exports.tool = 1; });";

/** Adds a package that exports `tool` and runs `statement` as it loads: in its entry, in an inner file or in a dependency. */
function addActingPackage(program, name, statement) {
  const { random } = program;
  const esm = program.esm && random.chance(0.5);
  const manifest = { type: esm ? 'module' : 'commonjs' };
  const tool = exportLines(esm, { tool: 1 });
  const load = (specifier) => importLine({ esm }, random.pick(['', '{ tool as inner }']), specifier);
  switch (random.pick(['entry', 'inner', 'listed', 'dependency', 'conditions', esm ? 'entry' : 'umd'])) {
    case 'entry':
      return program.addPackage(name, manifest, { 'index.js': [statement, ...tool] });
    case 'umd':
      return program.addPackage(name, manifest, { 'index.js': [program.fill(UMD, { do: statement })] });
    case 'inner':
      return program.addPackage(name, manifest, { 'index.js': [load('./setup.js'), ...tool], 'setup.js': [statement, ...tool] });
    case 'listed':
      return program.addPackage(name, { ...manifest, sideEffects: ['./index.js', './setup.js'] }, { 'index.js': [load('./setup.js'), ...tool], 'setup.js': [statement, ...tool] });
    case 'conditions':
      return program.addPackage(name, { ...manifest, exports: { node: './node.js', default: './index.js' } }, { 'index.js': tool, 'node.js': [statement, ...tool] });
    default:
      program.addPackage(`${name}-core`, manifest, { 'index.js': [statement, ...tool] });
      return program.addPackage(name, manifest, { 'index.js': [load(`${name}-core`), ...tool] });
  }
}

/** The write happens in a package that a module imports for a binding. */
const actingOnLoad = (prefix) => (program) =>
  share(program, program.random.pick(ENVIRONMENT), () => '', (module, write) => {
    const name = `${prefix}kit${module.index}`;
    addActingPackage(program, name, write(''));
    program.addImport(module, '{ tool }', name);
    return 'const useTool = () => tool;';
  });

/** The state lives in a package, which may truthfully say that loading it does nothing. */
const holdingState = (prefix) => (program) => {
  const { random, esm } = program;
  const object = random.pick(random.pick([REGISTRIES, BUILT_INS]));
  const manifest = { type: esm ? 'module' : 'commonjs', ...(random.chance(0.4) && { sideEffects: false }) };
  program.addPackage(`${prefix}store`, manifest, { 'index.js': exportLines(esm, { state: object.create }) });
  share(program, object, (module) => (program.addImport(module, '{ state }', `${prefix}store`), 'state'));
};

const either = (prefix) => (program) => program.random.pick([actingOnLoad, holdingState])(prefix)(program);

const LODASH = {
  create: '{ list: [{ a: 0 }], inner: { a: 0 } }',
  reads: ['JSON.stringify($x)'],
  writes: [
    "_.get($x, 'list').push($n);", "_.get({}, 'a', $x).a = $n;", '_.values($x)[0].push($n);', "_.pick($x, 'inner').inner.a = $n;", "_.omit($x, 'list').inner.a = $n;",
    '_.clone($x).inner.a = $n;', '_.uniq($x.list)[0].a = $n;', '_.compact($x.list)[0].a = $n;', '_.flatten([$x.list])[0].a = $n;', "_.keyBy([$x.inner], () => 'a').a.a = $n;",
    "_.map([$x], 'inner')[0].a = $n;", '_.mapValues($x, (each) => each).inner.a = $n;', '_.sortBy($x.list)[0].a = $n;', '_.times(1, () => { $x.a = $n; });',
    '_.constant($x)().a = $n;', "_.property('inner')($x).a = $n;", '_.once(() => { $x.a = $n; })();', '_.memoize(() => $x)().a = $n;', '_.flow(() => $x)().a = $n;',
    '_.partial(Object.assign, $x)({ a: $n });', '_.merge($x, { a: $n });', '_.defaults($x, { a: $n });', '_.defaults({}, $x).inner.a = $n;', "_.set($x, 'a', $n);",
    '_.remove($x.list);', '_.reverse($x.list).push($n);', '_.identity($x).a = $n;', "_.zipObject(['a'], [$x]).a.a = $n;", '_.cloneDeep({ get a() { return ($x.a = $n); } });',
  ],
};

function lodash(program) {
  const reach = exportState(program, LODASH.create);
  const plain = { ...LODASH, writes: ['$x.b = $n;'] };
  share(program, plain, reach, (module) => {
    const statement = program.fill(program.random.pick(LODASH.writes), { x: reach(module), n: 4 + module.index });
    return statement.replace(/_\.(\w+)/, (_, name) => (program.addImport(module, name, `lodash/${name}.js`), name));
  });
}

export const PACKAGES = { packages: either(''), unresolved: either(HOST_ONLY.replace('node_modules/', '')), libraries: lodash };
