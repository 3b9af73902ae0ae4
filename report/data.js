// The report's figures, and its module graph. A module is known by its place in `paths`.

/** @type {ReportData} */
export const report = JSON.parse(document.getElementById('data')?.textContent ?? '');

let lastPath = '';
export const paths = report.graph.paths.map(([shared, rest]) => (lastPath = lastPath.slice(0, shared) + rest));
export const numbers = new Map(paths.map((path, module) => [path, module]));

/** @type {Record<State, ModuleRow[]>} */
const moduleRows = {
  before: report.graph.before,
  after: report.graph.before.map((row, module) => report.graph.after[module] ?? row),
};

/** @param {number} module */
export const pathOf = (module) => paths[module] ?? '';

/** @param {State} state @param {number} module */
export const bytesOf = (state, module) => moduleRows[state][module]?.[0] ?? 0;

/** What a module imports; a lazy import is negative. @param {State} state @param {number} module */
export const importsOf = (state, module) => moduleRows[state][module]?.slice(1) ?? [];

/** @param {State} state @param {Load} load */
export function rootsOf(state, load) {
  const roots = (state === 'after' && load.rootsAfter) || load.roots || [load.path];
  return roots.flatMap((path) => numbers.get(path) ?? []);
}
