// Checks a file of library knowledge against the library itself. docs/libraries.md has the format.
import { call, invoke, treatmentOf } from './call.mjs';
import { compile, installedAs } from './load.mjs';
import { Scope, Snapshot, isObject } from './snapshot.mjs';
import { Surroundings } from './surroundings.mjs';

/** How many values of a type each of its members is tried on. */
const RECEIVERS = 3;

/** Each is tried in the place of each argument of an example, since an example shows only one use. */
const PROBES = [() => () => ({}), () => ({ a: { b: 1 }, run: () => 1 }), () => [{ a: 1 }, () => 1]];

/** Babel's and TypeScript's helpers replace themselves on first use. */
const HELPER = /^scope\.(__assign|_extends|_typeof|_isNativeReflectConstruct|_[gs]etPrototypeOf|extendStatics|mod\.exports)\d*$/;

const isType = (word) => /^[A-Z]/.test(word ?? '');
const namesOf = (entries) => entries.flatMap(({ names }) => names);

/** One version of a library, loaded. */
class Trial {
  faults = new Set();
  /** The members that were found and worked, and the tolerated state that did change. */
  confirmed = new Set();
  /** The last error of each member or specifier that threw. */
  errors = new Map();
  #scopes = [];
  /** For each type, functions that make a value of it. */
  #makers = new Map();

  constructor(knowledge, surroundings, blames) {
    this.blames = blames;
    this.knowledge = knowledge;
    this.surroundings = surroundings;
  }

  #report(subject, changes) {
    const tolerated = Object.keys(this.knowledge.tolerates ?? {});
    for (const path of changes.filter((each) => !HELPER.test(each.join('.')))) {
      // The bundler numbers variables of the same name.
      const state = tolerated.find((name) => path.some((step) => step === name || step.replace(/\d+$/, '') === name));
      if (state) this.confirmed.add(`a change of ${state}`);
      else this.faults.add(`${subject} changes ${path.slice(0, 4).join('.')}`);
    }
  }

  #takeActions() {
    return this.surroundings.actions.splice(0).map((action) => [action]);
  }

  load(load) {
    const modules = load((getters) => this.#scopes.push(new Scope(getters)));
    this.library = new Snapshot([...this.#scopes.splice(0).map((scope) => ['scope', scope]), ['exports', modules]], this.surroundings.globals);
    const loading = [...this.surroundings.takeChanges(this.library), ...this.#takeActions()];
    if (this.knowledge.modules.some(({ loadsHarmlessly }) => loadsHarmlessly)) this.#report('loading', loading);
    return modules;
  }

  /** `specifiers` are all that one pattern stands for, and `modules` has their exports. */
  tryModule(specifiers, modules) {
    this.#makers.clear();
    for (const { pattern, installed, type, member } of specifiers) {
      const exports = modules[installed];
      if (exports instanceof Error) {
        this.errors.set(pattern, exports.message.split('\n')[0]);
        continue;
      }
      this.confirmed.add(pattern);
      const main = exports.default ?? exports;
      this.lib = member ? Object.values(modules)[0] : exports;
      if (member) this.#addMaker(type, () => ({ [member]: main }));
      else for (const value of new Set([exports, main])) if (type && isObject(value)) this.#addMaker(type, () => value);
    }
    this.#tryTypes();
  }

  #addMaker(type, make) {
    this.#makers.set(type, [...(this.#makers.get(type) ?? []), make]);
  }

  /** Tries each member, and goes on with the types of which that gave values. */
  #tryTypes() {
    const tried = new Map();
    for (let more = true; more; ) {
      more = false;
      for (const [type, makers] of this.#makers) {
        const state = tried.get(type) ?? tried.set(type, { count: 0, successes: new Map() }).get(type);
        for (const make of makers.slice(state.count)) this.#tryMembers(type, make, state.successes);
        more ||= makers.length > state.count;
        state.count = makers.length;
      }
    }
  }

  finish() {
    this.#report('some call', this.#sharedChanges());
  }

  #tryMembers(type, make, successes) {
    const sample = Object(make());
    for (const entry of this.knowledge.types[type] ?? []) {
      for (const name of entry.names) {
        const done = successes.get(name) ?? 0;
        if (done >= RECEIVERS || (name === '()' ? typeof sample !== 'function' : !(name in sample))) continue;
        const subject = `${type}.${name}`;
        if (!(entry.holds ? this.#tryProperty(subject, entry, () => make()[name], done) : this.#tryFunction(subject, entry, name, make, done))) continue;
        successes.set(name, done + 1);
        this.confirmed.add(subject);
      }
    }
  }

  #tryProperty(subject, { holds }, get, done) {
    if (isObject(get()) !== isType(holds)) this.faults.add(`${subject} does not hold "${holds}"`);
    else if (isType(holds) && !done) this.#addMaker(holds, get);
    return true;
  }

  #tryFunction(subject, entry, name, make, done) {
    const prepare = (example) => {
      const list = `const tag = (...args) => args; return [${example.replace(/^new\b/, '')}];`;
      const args = new Function('lib', list)(this.lib);
      this.#scopes = [];
      const value = make();
      this.#takeActions();
      const [callee, receiver] = name === '()' ? [value, undefined] : [value[name], value];
      return { entry, callee, receiver, args, constructs: /^new\b/.test(example), before: this.library, scopes: this.#scopes.splice(0) };
    };
    const worked = [entry.example ?? ''].flat().filter((example) => this.#tryExample(subject, entry, () => prepare(example)));
    if (!worked.length || done) return worked.length > 0;
    const again = () => prepare(worked[0]);
    if (isType(entry.returns)) this.#addMaker(entry.returns, () => invoke(again()));
    if (entry.passes) for (const index of call(again()).passed.keys()) this.#addMaker(entry.passes, () => call(again()).passed[index]);
    this.#probe(subject, again);
    return true;
  }

  /** An example may throw for one version or receiver, as long as it works for another. */
  #tryExample(subject, entry, prepare) {
    let outcome;
    try {
      outcome = call(prepare());
    } catch (error) {
      this.errors.set(subject, error.message.split('\n')[0]);
      return false;
    }
    for (const fault of [...outcome.misuses, ...outcome.surprises]) this.faults.add(`${subject}: ${fault}`);
    const actions = this.#takeActions();
    this.#report(subject, [...outcome.changes, ...(entry.effect ? [] : actions)]);
    if (this.blames) this.#report(subject, this.#sharedChanges());
    return true;
  }

  /** A call that throws or warns was plainly a wrong one, and says nothing about the entry. */
  #probe(subject, prepare) {
    const { entry, args } = prepare();
    for (const position of [...args.keys()].filter((each) => treatmentOf(entry, each) !== 'writes')) {
      for (const probe of PROBES) {
        const trial = prepare();
        try {
          const { misuses } = call({ ...trial, args: trial.args.with(position, probe()) });
          if (!this.#takeActions().length) for (const fault of misuses) this.faults.add(`${subject}: ${fault}`);
        } catch {
          continue;
        }
      }
    }
  }

  #sharedChanges() {
    return [...this.library.takeChanges(), ...this.surroundings.takeChanges(this.library)];
  }
}

/** For each specifier or pattern in the file, the specifiers by which this version of it is installed. */
function specifiersOf(name, installed, { modules, types }) {
  const expand = (pattern, type) => (pattern.includes('{name}') ? namesOf(types[type]).filter((member) => member !== '()') : [undefined]);
  return modules.flatMap(({ specifiers, exports: type }) =>
    specifiers.map((pattern) =>
      expand(pattern, type).map((member) => ({ pattern, type, member, installed: pattern.replace('{name}', member).replace(name, installed) })),
    ),
  );
}

function run(knowledge, load, specifiers, blames) {
  const surroundings = new Surroundings(knowledge.platform ?? 'browser');
  try {
    const trial = new Trial(knowledge, surroundings, blames);
    const modules = trial.load(load);
    for (const group of specifiers) trial.tryModule(group, modules);
    trial.finish();
    return trial;
  } finally {
    surroundings.restore();
  }
}

/** Gives a sentence for each way in which `knowledge` is untrue of the package `name`, or is not borne out by it. */
export function check(name, knowledge, { blames = false } = {}) {
  const trials = [];
  for (const version of knowledge.checked) {
    const installed = name.startsWith('node/') ? name : installedAs(name, version);
    if (!installed) return [`version ${version} is not installed`];
    const specifiers = specifiersOf(name, installed, knowledge);
    const load = compile(specifiers.flat().map((each) => each.installed), knowledge.platform ?? 'browser');
    const trial = run(knowledge, load, specifiers, false);
    // Comparing the whole library after every call is slow, so it is done only to name a culprit.
    const isUnexplained = blames && [...trial.faults].some((fault) => fault.startsWith('some call'));
    trials.push({ version, ...(isUnexplained ? run(knowledge, load, specifiers, true) : trial) });
  }
  const members = knowledge.like ? [] : Object.entries(knowledge.types ?? {}).flatMap(([type, entries]) => namesOf(entries).map((member) => `${type}.${member}`));
  const claims = [...knowledge.modules.flatMap(({ specifiers }) => specifiers), ...members, ...Object.keys(knowledge.tolerates ?? {}).map((state) => `a change of ${state}`)];
  const unconfirmed = claims.filter((claim) => !trials.some(({ confirmed }) => confirmed.has(claim)));
  return [
    ...trials.flatMap(({ version, faults }) => [...faults].map((fault) => `${version}: ${fault}`)),
    ...unconfirmed.map((claim) => `${claim} ${trials.map(({ errors }) => errors.has(claim) && `throws: ${errors.get(claim)}`).find(Boolean) ?? 'was not seen'}`),
  ];
}
