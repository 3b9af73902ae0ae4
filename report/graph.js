// Searches of the module graph. They repeat the engine's, for one load at a time.
import { importsOf, paths, report, rootsOf } from './data.js';

/**
 * Every module that `roots` lead to, with the one before it on a shortest way; a root has none.
 * @param {number[]} roots
 * @param {(module: number) => number[]} next
 */
function explore(roots, next) {
  /** @type {Map<number, number | undefined>} */
  const reached = new Map(roots.map((root) => [root, undefined]));
  for (const module of reached.keys()) {
    for (const other of next(module)) if (other >= 0 && !reached.has(other)) reached.set(other, module);
  }
  return reached;
}

/** @param {State} state @param {Load} load */
const closureOf = (state, load) => explore(rootsOf(state, load), (module) => importsOf(state, module));

/**
 * The modules that count towards a load. A lazy chunk leaves out what all its entries have loaded.
 * @param {State} state @param {Load} load
 */
export function membersOf(state, load) {
  const members = [...closureOf(state, load).keys()];
  const entryPaths = new Set(load.entries);
  const entries = report.entries.filter((entry) => entryPaths.has(entry.path));
  let loaded = entries.length > 0 ? members : [];
  for (const entry of entries) {
    if (loaded.length === 0) break;
    const closure = closureOf(state, entry);
    loaded = loaded.filter((module) => closure.has(module));
  }
  const shared = new Set(loaded);
  return members.filter((module) => !shared.has(module));
}

/** A shortest chain from a load's start to a module. @param {State} state @param {Load} load @param {number} module */
export function chainOf(state, load, module) {
  const reached = closureOf(state, load);
  const chain = [];
  for (let /** @type {number | undefined} */ at = module; at !== undefined && reached.has(at); at = reached.get(at)) chain.push(at);
  return chain.toReversed();
}

/** @type {Partial<Record<State, number[][]>>} */
const importerTables = {};

/** What imports a module; a lazy importer is negative. @param {State} state @param {number} module */
export function importersOf(state, module) {
  importerTables[state] ??= importerTable(state);
  return importerTables[state][module] ?? [];
}

/** @param {State} state */
function importerTable(state) {
  const table = paths.map(() => /** @type {number[]} */ ([]));
  for (const importer of paths.keys()) {
    for (const target of importsOf(state, importer)) table[target < 0 ? ~target : target]?.push(target < 0 ? ~importer : importer);
  }
  return table;
}

/** A test of whether a load leads to this module. @param {State} state @param {number} module */
export function leadsTo(state, module) {
  const above = explore([module], (below) => importersOf(state, below));
  return (/** @type {Load} */ load) => rootsOf(state, load).some((root) => above.has(root));
}
