// A seeded random module graph: modules that log, mutate, import each other through barrels and form cycles.
// Every statement is one line, so that a failing program can be shrunk line by line.
import { createRandom } from './random.mjs';

/** An expression that turns a binding of each sort into text. `d` bounds recursion. */
const SHOW = {
  value: (name) => name,
  live: (name) => name,
  mutator: (name) => `typeof ${name}`,
  function: (name, depth) => `${name}(${depth})`,
  class: (name) => `new ${name}().id`,
  module: (name) => `Object.keys(${name}).sort().join()`,
};

export const show = (binding, depth = '0') => SHOW[binding.sort](binding.code, depth);
const concat = (label, parts) => [`'${label}('`, ...parts, "')'"].join(' + ');
export const named = (module) => module.exports.filter(({ name }) => name !== 'default');

/** The odds of an import that may close a cycle and of a module that logs, and how far the number of modules varies. */
const TANGLED = { cycles: [0, 0, 0.15, 0.4], effects: [0, 0.1, 0.25, 0.5], sizes: 11 };

export class Graph {
  /** `format` is 'module' or 'commonjs' where all modules must be of one system. */
  constructor(seed, { cycles, effects, sizes, format } = TANGLED) {
    const random = (this.random = createRandom(seed));
    this.odds = { cycle: random.pick(cycles), effect: random.pick(effects), early: random.pick([0.1, 0.3, 0.6]) };
    const size = 4 + random.below(sizes);
    // CommonJS comes first, because it cannot require the rest.
    const commonJs = { module: 0, commonjs: size + 1 }[format] ?? random.pick([0, 0, 0, size + 1, random.below(size)]);
    this.modules = [];
    for (let index = 0; index <= size; index += 1) {
      const esm = index >= commonJs;
      const name = index === size ? 'main' : `m${index}`;
      const module = { index, esm, name, path: `./${name}.${esm ? 'js' : 'cjs'}`, exports: [], lines: [], locals: 0 };
      module.compiled = !esm && random.chance(0.3);
      module.isBarrel = index > 1 && index < size && random.chance(index === size - 1 ? 0.9 : 0.3);
      if (module.compiled) module.lines.push("Object.defineProperty(exports, '__esModule', { value: true });");
      if (module.isBarrel) this.forward(module);
      if (index < size && (!module.isBarrel || random.chance(0.2))) this.declare(module);
      this.modules.push(module);
    }
    for (const module of this.modules.slice(0, -1)) if (module.own) this.writeBody(module);
    this.writeMain(this.modules.at(-1));
  }

  /** A map from file name to text. The program starts at main.js or main.cjs. */
  files() {
    return Object.fromEntries(this.modules.map(({ path, lines }) => [path.slice(2), `${lines.join('\n')}\n`]));
  }

  declare(module) {
    const sorts = this.random.some(['value', 'value', 'function', 'function', 'class', 'live'], 3);
    if (sorts.includes('live')) sorts.push('mutator');
    module.own = sorts.map((sort) => ({ sort, name: `${sort}${module.index}`, code: `${sort}${module.index}` }));
    const hasDefault = module.exports.some(({ name }) => name === 'default');
    if ((module.esm || module.compiled) && !hasDefault && this.random.chance(0.3)) module.own[0].name = 'default';
    module.exports.push(...module.own);
  }

  forward(barrel) {
    const { random } = this;
    for (const from of random.some(this.modules, 5)) {
      const taken = (name) => barrel.exports.some((other) => other.name === name);
      const form = random.pick(['star', 'star', 'star', 'named', 'named', 'named', 'renamed', 'local', 'whole', 'default', 'bare']);
      const usable = barrel.esm && from.esm === barrel.esm ? from.exports : named(from);
      if (form === 'bare' || !usable.length) {
        if (random.chance(this.odds.effect)) barrel.lines.push(barrel.esm ? `import '${from.path}';` : `require('${from.path}');`);
      } else if (form === 'star') {
        barrel.lines.push(barrel.esm ? `export * from '${from.path}';` : starOf(from));
        barrel.exports.push(...named(from).filter(({ name }) => !taken(name)));
      } else if (form === 'whole') {
        const name = `all${barrel.index}_${from.index}`;
        barrel.lines.push(barrel.esm ? `export * as ${name} from '${from.path}';` : `exports.${name} = require('${from.path}');`);
        barrel.exports.push({ name, sort: 'module' });
      } else {
        for (const { name, sort } of random.some(usable, 2)) {
          const renamed = form === 'renamed' || name === 'default' ? `${sort}${barrel.index}_${barrel.lines.length}` : name;
          const as = form === 'default' && barrel.esm ? 'default' : renamed;
          if (taken(as)) continue;
          barrel.lines.push(this.reexport(barrel, from, name, as, form === 'local' || random.chance(0.2)));
          barrel.exports.push({ name: as, sort });
        }
      }
    }
  }

  reexport(barrel, from, name, as, throughLocal) {
    const local = `f${barrel.locals++}`;
    if (!barrel.esm) {
      const getter = `Object.defineProperty(exports, '${as}', { enumerable: true, get: function () { return ${local}.${name}; } });`;
      return throughLocal ? `var ${local} = require('${from.path}'); ${getter}` : `exports.${as} = require('${from.path}').${name};`;
    }
    if (!throughLocal) return `export { ${name} as ${as} } from '${from.path}';`;
    const exported = as === 'default' ? `export default ${local};` : `export { ${local} as ${as} };`;
    return `import { ${name} as ${local} } from '${from.path}'; ${exported}`;
  }

  /** Some module with some of its exports, mostly a barrel and mostly an earlier one. */
  chooseImport(importer) {
    const { random } = this;
    const limit = random.chance(this.odds.cycle) ? this.modules.length - 1 : importer.index;
    const visible = this.modules.slice(0, limit).filter((other) => other !== importer && (importer.esm || !other.esm) && named(other).length);
    const barrels = visible.filter(({ isBarrel }) => isBarrel);
    const from = random.pick(barrels.length && random.chance(0.8) ? barrels : visible);
    return from && { from, wanted: random.some(from.esm || !importer.esm ? from.exports : named(from), 3) };
  }

  /** Writes imports, and gives the bindings that they make. */
  writeImports(importer, most) {
    const bindings = [];
    for (let count = this.random.below(most + 1); count > 0; count -= 1) {
      const { from, wanted } = this.chooseImport(importer) ?? {};
      if (!from) continue;
      const object = this.random.chance(0.2) ? `n${importer.locals++}` : undefined;
      const taken = wanted.map(({ name, sort }) => ({ name, sort, code: object ? `${object}.${name}` : `i${importer.locals++}` }));
      const list = taken.map(({ name, code }) => (importer.esm ? `${name} as ${code}` : `${name}: ${code}`)).join(', ');
      const pattern = object ? `${importer.esm ? '* as ' : ''}${object}` : `{ ${list} }`;
      importer.lines.push(importer.esm ? `import ${pattern} from '${from.path}';` : `const ${pattern} = require('${from.path}');`);
      if (this.random.chance(this.odds.effect / 3) && !importer.esm) importer.lines.push(`log('${importer.name} between');`);
      bindings.push(...taken);
    }
    return bindings;
  }

  writeBody(module) {
    const { random, odds } = this;
    const imported = this.writeImports(module, 2);
    const early = () => (random.chance(odds.early) ? random.some(imported, 2) : []);
    for (const { sort, name, code } of module.own) {
      const base = early().find((binding) => binding.sort === 'class');
      const live = `live${module.index}`;
      const mirror = module.esm ? '' : ` exports.${module.own.find((own) => own.code === live)?.name} = ${live};`;
      const result = `d > 1 ? '.' : ${concat(code, random.some(imported, 2).map((binding) => show(binding, 'd + 1')))}`;
      const declaration = {
        value: `const ${code} = ${concat(code, early().map((binding) => show(binding)))};`,
        live: `let ${code} = 0;`,
        mutator: `function ${code}() { ${live} += 1;${mirror} }`,
        function: random.chance(0.5) ? `function ${code}(d) { return ${result}; }` : `const ${code} = (d) => (${result});`,
        class: base ? `class ${code} extends ${base.code} { id = this.id + '<${code}'; }` : `class ${code} { id = '${code}'; }`,
      }[sort];
      if (!module.esm) module.lines.push(`${declaration} exports.${name} = ${code};`);
      else module.lines.push(name === code ? `export ${declaration}` : `${declaration} export { ${code} as ${name} };`);
    }
    if (random.chance(odds.effect)) {
      const mutator = imported.find(({ sort }) => sort === 'mutator');
      module.lines.push(mutator ? `${mutator.code}();` : `log(${concat(module.name, early().map((binding) => show(binding)))});`);
    }
  }

  writeMain(main) {
    const { random } = this;
    const imported = [...this.writeImports(main, 3), ...this.writeImports(main, 1)];
    const report = (bindings) => bindings.map((binding) => `${binding.sort === 'mutator' ? `${binding.code}(); ` : ''}log(${show(binding)});`);
    main.lines.push(...report(imported));
    for (let count = random.below(3); count > 0; count -= 1) {
      const { from, wanted } = this.chooseImport(main) ?? {};
      if (!from) continue;
      const load = main.esm ? `import('${from.path}')` : `require('${from.path}')`;
      const form = random.pick(main.esm ? ['pattern', 'then', 'members'] : ['pattern']);
      const taken = wanted.map(({ name, sort }, index) => ({ name, sort, code: form === 'members' ? `m.${name}` : `d${index}` }));
      const pattern = form === 'members' ? 'm' : `{ ${taken.map(({ name, code }) => `${name}: ${code}`).join(', ')} }`;
      const body = report(taken).join(' ');
      if (form !== 'pattern') main.lines.push(`await ${load}.then((${pattern}) => { ${body} });`);
      else if (main.esm) main.lines.push(`{ const ${pattern} = await ${load}; ${body} }`);
      else main.lines.push(`function later${count}() { const ${pattern} = ${load}; ${body} } later${count}();`);
    }
    main.lines.push(...imported.map((binding) => `log(${show(binding)});`));
  }
}

/** `export *` as Babel compiles it. */
function starOf(from) {
  const source = `s${from.index}`;
  const define = `Object.defineProperty(exports, key, { enumerable: true, get: function () { return ${source}[key]; } });`;
  const skip = `if (key === 'default' || key === '__esModule') return; if (key in exports && exports[key] === ${source}[key]) return;`;
  return `var ${source} = require('${from.path}'); Object.keys(${source}).forEach(function (key) { ${skip} ${define} });`;
}
