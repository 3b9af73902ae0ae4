// Random modules whose statements share state, objects and order, and a program that observes them.

function random(seed) {
  let state = seed * 2654435761;
  return (bound) => {
    state = (Math.imul(state, 1664525) + 1013904223) >>> 0;
    return (state >>> 8) % bound;
  };
}

/** The files of one project. `main.js` prints what it sees of some exports of `lib.js`. */
export function generate(seed) {
  const next = random(seed);
  const pick = (items) => items[next(items.length)];
  const names = { value: ['1'], list: [], box: [], counter: [], fn: [] };
  const exported = [];

  const maybe = (kind, write) => (names[kind].length > 0 ? write(pick(names[kind])) : pick(names.value));
  const read = () =>
    pick([
      () => pick(names.value),
      () => maybe('list', (list) => `${list}.length`),
      () => maybe('box', (box) => `${box}.n`),
      () => maybe('counter', (counter) => counter),
      () => maybe('fn', (fn) => `${fn}()`),
      () => maybe('fn', (fn) => `(${fn}.n ?? 0)`),
      () => pick(['1', 'quiet', 'loud', '(globalThis.flag ?? 0)']),
    ])();
  const change = () =>
    pick([
      () => maybe('list', (list) => `${list}.push(${read()})`),
      () => maybe('box', (box) => `(${box}.n += ${read()})`),
      () => maybe('box', (box) => `Object.assign(${box}, { n: ${read()} + 1 }).n`),
      () => maybe('counter', (counter) => `++${counter}`),
      () => maybe('fn', (fn) => `(${fn}.n = ${read()} + 1)`),
    ])();
  const expression = () => (next(4) === 0 ? change() : `${read()} + ${read()}`);

  const declarations = [
    ['value', (name) => `const ${name} = ${expression()};`],
    ['value', (name) => `var ${name} = ${read()};`],
    ['list', (name) => `const ${name} = [];`],
    ['list', (name) => `const ${name} = ${names.list.at(-1) ?? '[]'};`],
    ['box', (name) => `const ${name} = { n: ${read()} };`],
    ['box', (name) => `class ${name} { static n = ${read()}; }`],
    ['counter', (name) => `let ${name} = 0;`],
    ['fn', (name) => `function ${name}() { return ${expression()}; }`],
    ['fn', (name) => `const ${name} = () => ${expression()};`],
  ];
  const lines = ["import { quiet } from './quiet.js';", "import { loud } from './loud.js';"];
  for (let i = 0; i < 14; i++) {
    const roll = next(24);
    if (roll === 0) lines.push(pick([`console.log(${read()});`, `globalThis.flag = ${read()} + 1;`]));
    else if (roll < 4) lines.push(`${change()};`);
    else {
      const [kind, declare] = pick(declarations);
      const name = kind + i;
      const isPublic = next(3) > 0;
      lines.push((isPublic ? 'export ' : '') + declare(name));
      names[kind].push(name);
      if (isPublic) exported.push(name);
    }
  }

  const used = exported.filter(() => next(2) === 0).toReversed();
  const looks = used.map((name) => ({ f: `${name}(), ${name}.n`, b: `${name}.n` })[name[0]] ?? `String(${name})`);
  return {
    'package.json': '{ "type": "module" }\n',
    'quiet.js': 'export const quiet = 2;\n',
    'loud.js': `${next(2) ? "console.log('loud');\nglobalThis.flag = 7;\n" : ''}export const loud = 3;\n`,
    'lib.js': `${lines.join('\n')}\n`,
    'main.js': `import { ${used.join(', ')} } from './lib.js';\n${`console.log(${looks.join(', ')});\n`.repeat(2)}`,
  };
}
