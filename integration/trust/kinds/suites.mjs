// Test suites for Jest and Vitest: services behind barrels, modules that use them, and tests that mock either.
// A test logs what it sees, so it must see the same once the imports, and perhaps its mocks, have moved.
import { createRandom } from '../random.mjs';

const list = (items) => items.join(', ');

class Suite {
  files = {};
  #locals = 0;

  /** `api` is 'jest' or 'vi'. */
  constructor(seed, api) {
    const random = (this.random = createRandom(seed));
    this.api = api;
    this.services = [];
    for (let index = 0; index < 3; index += 1) this.services.push(this.writeService(index));
    this.barrels = [this.writeBarrel('lib/index', this.services)];
    if (random.chance(0.4)) this.barrels.push(this.writeBarrel('all', [this.barrels[0]]));
    this.users = [];
    for (let index = 0; index < 3; index += 1) this.users.push(this.writeUser(index));
    if (api === 'jest' && random.chance(0.15)) this.writeConfiguration();
    for (const name of random.chance(0.4) ? ['one', 'two'] : ['one']) this.writeTest(`${name}.test`);
  }

  add(path, lines) {
    this.files[`${path}.js`] = `${lines.join('\n')}\n`;
  }

  specifier({ path }) {
    return `./${this.random.pick([`${path}.js`, path.replace('/index', '')])}`;
  }

  /** Writes an import of some names of `from`, and gives an expression for each. */
  use(lines, from, specifier = this.specifier(from)) {
    const names = this.random.some(from.names, 2);
    const local = `i${this.#locals++}`;
    const whole = this.random.chance(0.2);
    lines.push(`import ${whole ? `* as ${local}` : `{ ${list(names.map((name) => `${name} as ${local}${name}`))} }`} from '${specifier}';`);
    return names.map((name) => ({ name, code: `${local}${whole ? '.' : ''}${name}` }));
  }

  writeService(index) {
    const { random } = this;
    const lines = [];
    const earlier = random.chance(0.5) ? random.pick(this.services) : undefined;
    const used = earlier ? this.use(lines, earlier, earlier.path.replace('lib', '.')) : [];
    lines.push(`export const get${index} = () => ['get${index}', ${list(used.map(show))}].join('<');`);
    lines.push(random.chance(0.5) ? `export function put${index}() { return 'put${index}'; }` : `let calls = 0; export function put${index}() { return 'put${index}:' + ++calls; }`);
    lines.push(`export const name${index} = ['name${index}', ${random.chance(0.3) ? list(used.map(show)) : ''}].join('<');`);
    if (random.chance(0.1)) lines.push(`log('service${index} loads');`);
    this.add(`lib/service${index}`, lines);
    return { path: `lib/service${index}`, names: [`get${index}`, `put${index}`, `name${index}`] };
  }

  writeBarrel(path, members) {
    const { random } = this;
    const names = [];
    const lines = members.map((member) => {
      const from = path === 'all' ? `./${member.path}.js` : `${member.path.replace('lib', '.')}.js`;
      const form = random.pick(['star', 'star', 'named', 'renamed']);
      const pairs = (form === 'star' ? member.names : random.some(member.names, 4)).map((name) => [name, form === 'renamed' ? `${name}b` : name]);
      names.push(...pairs.map(([, as]) => as));
      return `export ${form === 'star' ? '*' : `{ ${list(pairs.map(([name, as]) => (name === as ? name : `${name} as ${as}`)))} }`} from '${from}';`;
    });
    this.add(path, lines);
    return { path, names };
  }

  writeUser(index) {
    const { random } = this;
    const lines = [];
    const sources = random.some([...this.barrels, ...this.barrels, ...this.barrels, random.pick(this.services), ...this.users], 2);
    const used = sources.flatMap((from) => this.use(lines, from));
    const early = random.chance(0.3) ? show(used[0]) : "''";
    lines.push(`const early = ${early};`, `export const use${index} = () => ['use${index}', early, ${list(used.map(show))}].join(' ');`);
    this.add(`user${index}`, lines);
    return { path: `user${index}`, names: [`use${index}`] };
  }

  /** Members for a factory. `shared` names a variable of the test that they may use. */
  fakes(names, shared) {
    const fake = (name) => {
      if (isValue(name)) return `'fake ${name}'`;
      return this.random.pick([`() => 'fake ${name}'`, `${this.api}.fn(() => 'fn ${name}')`, ...(shared ? [`() => 'count ' + ++${shared}.count`] : [])]);
    };
    return list(names.map((name) => `${name}: ${fake(name)}`));
  }

  /** The arguments that follow the specifier in a call of `mock`. */
  factory(target, specifier, shared) {
    const { random, api } = this;
    const some = random.some(target.names, 3);
    const callable = target.names.find((name) => !isValue(name));
    const [async, actual] = api === 'jest' ? ['()', `jest.requireActual('${specifier}')`] : random.pick([['async (original)', '(await original())'], ['async ()', `(await vi.importActual('${specifier}'))`]]);
    const forms = [
      () => `, () => ({ ${this.fakes(target.names, shared)} })`,
      () => `, () => ({ __esModule: true, ${this.fakes(random.some(target.names, 12), shared)} })`,
      () => `, ${async} => ({ ...${actual}, ${this.fakes(some, shared)} })`,
      () => `, ${async} => ({ ${this.fakes(some, shared)}, ...${actual} })`,
      () => `, ${async} => { const real = ${actual}; return { ...real, ${callable ? `${callable}: () => 'around ' + real.${callable}()` : ''} }; }`,
      () => `, () => { const mockLocal = { count: 0 }; return { ${this.fakes(target.names, 'mockLocal')} }; }`,
      () => '',
      () => (this.add(target.path.replace(/[^/]+$/, '__mocks__/$&'), target.names.map((name) => `export const ${this.fakes([name]).replace(':', ' =')};`)), ''),
    ];
    return random.pick([...forms, forms[0], forms[2], forms[2]])();
  }

  writeConfiguration() {
    const [barrel] = this.barrels;
    if (this.random.chance(0.5)) {
      this.add('setup', [`jest.mock('./lib'${this.factory(barrel, './lib')});`]);
      this.files['package.json'] = `${JSON.stringify({ jest: { setupFiles: ['./setup.js'] } })}\n`;
    } else {
      this.add('stand-in', [`module.exports = { ${this.fakes(barrel.names)} };`]);
      this.files['package.json'] = `${JSON.stringify({ jest: { moduleNameMapper: { '/lib(/index\\.js)?$': '<rootDir>/stand-in.js' } } })}\n`;
    }
  }

  writeTest(path) {
    const { random, api } = this;
    const lines = api === 'vi' ? ["import { vi } from 'vitest';"] : [];
    const load = (specifier) => (api === 'vi' ? `(await import('${specifier}'))` : `require('${specifier}')`);
    const target = random.pick([...this.barrels, ...this.barrels, ...this.barrels, random.pick(this.services)]);
    const specifier = this.specifier(target);
    const callable = random.pick(target.names.filter((name) => !isValue(name)));
    const form = random.pick(['mock', 'mock', 'mock', 'mock', 'doMock', 'spyOn', 'none']);
    const users = random.some(this.users, 3);
    const uses = form === 'doMock' && random.chance(0.7) ? [] : users.flatMap((user) => this.use(lines, user));
    const test = (body) => lines.push(`test('case ${lines.length}', async () => { ${body} });`);
    const report = () => test(`log([${list(uses.map(show))}]);`);

    if (form === 'mock') {
      const own = random.chance(0.5) ? this.use(lines, random.pick([target, target, ...this.services])) : [];
      lines.push(api === 'vi' ? 'const mockShared = vi.hoisted(() => ({ count: 0 }));' : 'const mockShared = { count: 0 };');
      lines.push(`${api}.mock('${specifier}'${this.factory(target, specifier, 'mockShared')});`);
      const other = random.pick([...this.services, ...this.barrels]);
      if (other !== target && random.chance(0.25)) lines.push(`${api}.mock('./${other.path}.js'${this.factory(other, `./${other.path}.js`, 'mockShared')});`);
      report();
      if (callable && random.chance(0.3)) own.push({ name: callable, code: `${api === 'jest' ? `jest.requireMock('${specifier}')` : load(specifier)}.${callable}` });
      for (const each of own) test(isValue(each.name) ? `log(${each.code});` : `log(${each.code}.mock?.calls.length ?? 'real'); ${each.code}.mockReturnValue?.('told');`);
    } else if (form === 'doMock') {
      const [user] = users;
      const late = `log(${load(this.specifier(user))}.${user.names[0]}());`;
      test(`${api}.resetModules(); ${api}.doMock('${specifier}'${this.factory(target, specifier)}); ${late}`);
      if (random.chance(0.5)) test(`${api}.resetModules(); ${api}.${api === 'vi' ? 'doUnmock' : 'dontMock'}('${specifier}'); ${late}`);
    } else if (form === 'spyOn' && callable) {
      lines.push(`import * as spied from '${specifier}';`);
      test(`${api}.spyOn(spied, '${callable}').mockReturnValue('spied');`);
    }
    report();
    this.add(path, lines);
  }
}

const isValue = (name) => name.startsWith('name');

/** An automatic mock returns nothing, which must not look like a name that a factory left out. */
const show = ({ name, code }) => (isValue(name) ? `String(${code})` : `(${code}() ?? 'nothing')`);

export const suite = (seed, api) => new Suite(seed, api).files;
