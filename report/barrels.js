// The views of barrels, and of the statements that keep imports on them.
import { report } from './data.js';
import { h } from './dom.js';
import { bytes, count, number } from './format.js';
import { badge, bar, byPath, descending, figure, linkTo, listing, moduleLink, pathLabel, prose, rowOf, sourceLine } from './parts.js';

/** @param {string} rule */
const ruleName = (rule) => rule.replaceAll('-', ' ');

/** @param {BarrelImport} use */
function fateOf({ rewritten, blocker: index = -1 }) {
  const blocker = report.blockers[index];
  if (!blocker) return badge('rewritten', 'good');
  return linkTo('blockers', index, badge(`${rewritten ? 'partly kept' : 'kept'}: ${ruleName(blocker.rule)}`, 'warn'));
}

/** @param {Barrel} barrel */
const keptCount = (barrel) => barrel.imports.filter((use) => use.blocker !== undefined).length;

/** @param {Size} cost */
const costFigures = (cost) => [
  figure('Needless module loads', h('b', '', number(cost.modules))),
  figure('Needless source bytes', h('b', '', bytes(cost.bytes))),
];

/** @param {{ cost: Size }} item @param {{ cost: Size }[]} ranking */
const costBar = (item, [first]) => bar(item.cost.modules, 0, first?.cost.modules);

/** @type {View<Barrel>} */
export const BARRELS_VIEW = {
  id: 'barrels',
  title: 'Barrels',
  items: report.barrels,
  none: 'No import goes through a barrel.',
  orders: {
    Cost: descending(({ cost }) => cost.modules),
    Imports: descending(({ imports }) => imports.length),
    'Imports kept': descending(keptCount),
    'Modules loaded': descending(({ loads }) => loads.modules),
    Path: byPath,
  },
  searchText: (barrel) => barrel.path,
  row: (barrel) =>
    rowOf(
      pathLabel(barrel.path),
      keptCount(barrel) > 0 && badge(`${number(keptCount(barrel))} kept`, 'warn'),
      costBar(barrel, report.barrels),
      h('span', '', count(barrel.imports.length, 'import')),
      h('span', '', h('b', '', number(barrel.cost.modules)), ' needless'),
    ),
  detail: (barrel) => [
    h('h2', '', moduleLink(barrel.path)),
    h(
      'dl',
      'figures',
      figure('Modules it loads', h('b', '', number(barrel.loads.modules))),
      figure('Their source bytes', h('b', '', bytes(barrel.loads.bytes))),
      ...costFigures(barrel.cost),
    ),
    h('p', 'hint', 'Every import through it loads all of these. What an import does not need is summed over the imports.'),
    listing('Imports through it', barrel.imports.toSorted(descending((use) => use.excess)), (use) => [
      moduleLink(use.path, use.line),
      h('span', 'note', `${number(use.excess)} needless`),
      fateOf(use),
    ]),
  ],
};

/** @param {Blocker} blocker */
function keptBy(blocker) {
  const index = report.blockers.indexOf(blocker);
  return report.barrels.flatMap((barrel, rank) => barrel.imports.filter((use) => use.blocker === index).map((use) => ({ use, barrel, rank })));
}

/** The engine's phrase as a sentence. @param {string} phrase */
const sentence = (phrase) => prose(`${phrase.replace(/^[a-z]+(?= )/, (word) => word.charAt(0).toUpperCase() + word.slice(1))}.`);

/** @type {View<Blocker>} */
export const BLOCKERS_VIEW = {
  id: 'blockers',
  title: 'Blockers',
  items: report.blockers,
  none: 'No statement keeps an import on its barrel.',
  orders: { Cost: descending(({ cost }) => cost.modules), 'Imports kept': descending(({ imports }) => imports), Path: byPath },
  searchText: (blocker) => `${blocker.path} ${ruleName(blocker.rule)} ${blocker.source}`,
  row: (blocker) =>
    rowOf(
      pathLabel(blocker.path, blocker.line),
      badge(ruleName(blocker.rule), 'warn'),
      costBar(blocker, report.blockers),
      h('span', '', count(blocker.imports, 'import')),
      h('span', '', h('b', '', number(blocker.cost.modules)), ' needless'),
    ),
  detail: (blocker) => [
    h('h2', '', moduleLink(blocker.path, blocker.line)),
    h('dl', 'figures', figure('Imports kept', h('b', '', number(blocker.imports))), ...costFigures(blocker.cost)),
    sourceLine(blocker),
    h(
      'div',
      'columns',
      h('section', '', h('h3', '', 'Why it blocks'), h('p', '', ...sentence(blocker.cause))),
      blocker.remedy !== null && h('section', '', h('h3', '', 'What to do'), h('p', '', ...sentence(blocker.remedy))),
    ),
    listing('Imports that it keeps', keptBy(blocker), ({ use, barrel, rank }) => [
      moduleLink(use.path, use.line),
      h('span', 'note', 'through'),
      linkTo('barrels', rank, pathLabel(barrel.path)),
    ]),
  ],
};
