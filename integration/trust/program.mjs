// A small module graph into which a kind plants the statements that it is about.
import { Graph, named } from './graph.mjs';

/** Few other effects, since each keeps imports that the planted one should have had to keep. */
const QUIET = { cycles: [0, 0, 0, 0.2], effects: [0, 0, 0, 0.2], sizes: 5 };

/** Decant is not shown these packages. They stand for aliases that only the host knows. */
export const HOST_ONLY = 'node_modules/host-';

export class Program extends Graph {
  #otherFiles = {};
  #names = 0;

  constructor(seed, format) {
    super(seed, { ...QUIET, format });
    this.seed = seed;
    this.main = this.modules.at(-1);
    this.esm = this.modules[0].esm;
    this.extension = this.esm ? 'js' : 'cjs';
    this.barrels = this.modules.filter((module) => module.isBarrel && named(module).length);
    if (this.barrels.length) this.#useBarrel(this.random.pick(this.barrels));
  }

  #useBarrel(barrel) {
    const { name } = this.random.pick(named(barrel));
    const local = this.fresh('used');
    this.main.lines.splice(this.random.below(2), 0, importLine(this.main, `{ ${name} as ${local} }`, barrel.path));
    this.main.lines.push(`log(typeof ${local} === 'string' ? ${local} : typeof ${local});`);
  }

  files() {
    return { ...super.files(), ...this.#otherFiles };
  }

  addFile(name, lines) {
    this.#otherFiles[name] = `${lines.join('\n')}\n`;
  }

  /** Adds a module that exports `values`, a map from name to expression, and gives its specifier. */
  addModule(name, values, lines = []) {
    this.addFile(`${name}.${this.extension}`, [...lines, ...exportLines(this.esm, values)]);
    return `./${name}.${this.extension}`;
  }

  addPackage(name, manifest, files) {
    this.addFile(`node_modules/${name}/package.json`, [JSON.stringify({ name, version: `1.0.${this.seed}`, main: 'index.js', ...manifest })]);
    for (const [file, lines] of Object.entries(files)) this.addFile(`node_modules/${name}/${file}`, lines);
  }

  fresh(stem) {
    return `${stem}_${this.#names++}`;
  }

  /**
   * Fills in a template. `$x` becomes `values.x`, `$id` a suffix that no other program uses, and each
   * `%name` a variable of this use alone.
   */
  fill(template, values = {}) {
    const suffix = this.fresh('');
    const all = { id: this.seed, ...values };
    return template.replaceAll(/%([A-Za-z]+)/g, (_, name) => name + suffix).replaceAll(/\$(id|[a-z]+)/g, (text, name) => all[name] ?? text);
  }

  /** The modules that the program loads, main aside. */
  loaded() {
    const found = new Set([this.main]);
    for (const { lines } of found) {
      for (const other of this.modules) if (lines.some((line) => line.includes(`'${other.path}'`))) found.add(other);
    }
    return [...found].slice(1);
  }

  /** Imports into `module`, at any place among its leading imports. `clause` is as in an ES import, or empty. */
  addImport(module, clause, specifier) {
    const line = importLine(module, clause, specifier);
    const leading = module.lines.findIndex((each) => !/^(import |export .* from |const .* = require\()/.test(each));
    if (!module.lines.includes(line)) module.lines.splice(this.random.below((leading < 0 ? module.lines.length : leading) + 1), 0, line);
  }

  /** Makes `module` evaluate `expression` as it loads, and show the result in each of its values and functions. */
  remember(module, expression) {
    const local = this.fresh('seen');
    const label = /'(value|function)\d+\('/;
    const first = module.lines.findIndex((line) => label.test(line));
    if (first < 0) return;
    module.lines = module.lines.map((line) => line.replace(label, (text) => `${text} + ${local}`));
    module.lines.splice(first, 0, `const ${local} = ${expression};`);
  }
}

export function importLine({ esm }, clause, specifier) {
  if (!clause) return esm ? `import '${specifier}';` : `require('${specifier}');`;
  if (esm) return `import ${clause} from '${specifier}';`;
  return `const ${clause.replace('* as ', '').replaceAll(' as ', ': ')} = require('${specifier}');`;
}

export const exportLines = (esm, values) =>
  Object.entries(values).map(([name, value]) => (esm ? `export const ${name} = ${value};` : `const ${name} = ${value}; exports.${name} = ${name};`));
