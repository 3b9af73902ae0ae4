// The view of the imports that load the most for test files, barrel or not.
import { report } from './data.js';
import { h } from './dom.js';
import { count, number } from './format.js';
import { bar, byPath, descending, figure, moduleLink, pathLabel, rowOf, sourceLine } from './parts.js';

/** @param {HeavyImport} heavy */
const perTest = ({ modules, tests }) => number(Math.floor(modules / tests));

/** @type {View<HeavyImport>} */
export const HEAVY_IMPORTS_VIEW = {
  id: 'heavy',
  title: 'Heavy imports',
  items: report.heavyImports,
  none: 'No test file loads a module by one import alone.',
  orders: { Cost: descending(({ modules }) => modules), 'Test files': descending(({ tests }) => tests), Path: byPath },
  searchText: (heavy) => `${heavy.path} ${heavy.source}`,
  row: (heavy) =>
    rowOf(
      pathLabel(heavy.path, heavy.line),
      false,
      bar(heavy.modules, 0, report.heavyImports[0]?.modules),
      h('span', '', count(heavy.tests, 'test file')),
      h('span', '', h('b', '', perTest(heavy)), ' each'),
    ),
  detail: (heavy) => [
    h('h2', '', moduleLink(heavy.path, heavy.line)),
    h('dl', 'figures', figure('Test files that load it', h('b', '', number(heavy.tests))), figure('Modules for each', h('b', '', perTest(heavy)))),
    sourceLine(heavy),
    h('p', 'hint', 'Even after decant fix, these tests load those modules by this import alone. Load it lazily, move its use to another file, or mock it.'),
  ],
};
