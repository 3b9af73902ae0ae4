// The view of single modules: who loads one, and by what way.
import { bytesOf, importsOf, pathOf, paths } from './data.js';
import { h } from './dom.js';
import { bytes, count } from './format.js';
import { importersOf, leadsTo } from './graph.js';
import { chains, LOAD_VIEWS } from './loads.js';
import { badge, descending, figure, linkTo, listing, moduleLink, pathLabel, rowOf, savingFigure } from './parts.js';

/** @param {string} title @param {number[]} before @param {number[]} after */
function neighbours(title, before, after) {
  const [now, later] = [new Set(before), new Set(after)];
  return listing(title, [...new Set([...before, ...after])], (other) => [
    moduleLink(pathOf(other < 0 ? ~other : other)),
    other < 0 && badge('lazy'),
    !later.has(other) && badge('until fix', 'good'),
    !now.has(other) && badge('after fix'),
  ]);
}

/** @param {number} module */
function moduleDetail(module) {
  const [now, later] = [leadsTo('before', module), leadsTo('after', module)];
  const views = LOAD_VIEWS.filter(({ items }) => items.some(now) || items.some(later));
  const loads = views.flatMap(({ id, items }) => items.flatMap((load, index) => (now(load) || later(load) ? { id, index, load } : [])));
  const [first] = loads;
  return [
    h('h2', '', pathLabel(pathOf(module))),
    h(
      'dl',
      'figures',
      figure('Source bytes', h('b', '', bytes(bytesOf('before', module)))),
      ...views.map(({ title, items }) => savingFigure(`${title} that reach it`, items.filter(now).length, items.filter(later).length)),
    ),
    first && chains(first.load, module),
    h(
      'div',
      'columns',
      neighbours('Imported by', importersOf('before', module), importersOf('after', module)),
      neighbours('Imports', importsOf('before', module), importsOf('after', module)),
    ),
    listing('Reached from', loads, ({ id, index, load }) => [linkTo(id, index, pathLabel(load.path)), !later(load) && badge('until fix', 'good')]),
  ];
}

/** @type {View<number>} */
export const MODULES_VIEW = {
  id: 'modules',
  title: 'Modules',
  items: [...paths.keys()],
  none: 'Without an entry, a test file or a barrel there is no module to follow.',
  orders: {
    Importers: descending((module) => importersOf('before', module).length),
    'Source bytes': descending((module) => bytesOf('before', module)),
    Path: (a, b) => a - b,
  },
  searchText: pathOf,
  row: (module) =>
    rowOf(
      pathLabel(pathOf(module)),
      false,
      h('span', '', count(importersOf('before', module).length, 'importer')),
      h('span', '', bytes(bytesOf('before', module))),
    ),
  detail: moduleDetail,
};
