// The view of import cycles.
import { report } from './data.js';
import { h } from './dom.js';
import { count, sum } from './format.js';
import { badge, bar, descending, listing, moduleLink, pathLabel, rowOf, savingFigure, transition } from './parts.js';

/** @param {CycleWithFate} cycle */
export const modulesLeftIn = (cycle) => sum(cycle.after, ({ modules }) => modules.length);

/** @param {CycleWithFate} cycle */
function cycleFate(cycle) {
  const left = modulesLeftIn(cycle);
  if (left === 0) return badge('broken by fix', 'good');
  return left < cycle.modules.length ? badge('shrinks', 'good') : badge('stays', 'warn');
}

/** @param {Cycle} cycle */
const cycleName = (cycle) => pathLabel(cycle.loop[0]?.path ?? '');

/** @param {Cycle} cycle */
const loopOf = (cycle) =>
  h('ol', 'chain loop', ...cycle.loop.map((step) => h('li', '', moduleLink(step.path, step.line), h('code', '', step.source))));

/** @param {CycleWithFate} cycle */
function cycleDetail(cycle) {
  const left = new Set(cycle.after.flatMap(({ modules }) => modules));
  const members = cycle.modules.toSorted(descending((path) => Number(left.has(path))));
  const shrinks = left.size < cycle.modules.length;
  return [
    h('h2', '', cycleName(cycle)),
    h('dl', 'figures', savingFigure('Modules in the cycle', cycle.modules.length, left.size)),
    h('section', '', h('h3', '', 'A shortest loop from this file'), loopOf(cycle)),
    shrinks && listing('Loops left after fix', cycle.after, (rest) => [loopOf(rest), h('span', 'note', count(rest.modules.length, 'module'))]),
    listing('Modules that all reach each other', members, (path) => [moduleLink(path), !left.has(path) && badge('freed by fix', 'good')]),
  ];
}

/** @type {View<CycleWithFate>} */
export const CYCLES_VIEW = {
  id: 'cycles',
  title: 'Cycles',
  items: report.cycles,
  none: 'No module of the project imports itself, directly or through others.',
  orders: { 'Modules now': descending(({ modules }) => modules.length), 'Modules after fix': descending(modulesLeftIn) },
  searchText: (cycle) => cycle.modules.join(' '),
  row: (cycle) =>
    rowOf(
      cycleName(cycle),
      cycleFate(cycle),
      bar(cycle.modules.length, modulesLeftIn(cycle), report.cycles[0]?.modules.length),
      h('span', '', transition(cycle.modules.length, modulesLeftIn(cycle)), ' modules'),
    ),
  detail: cycleDetail,
};
