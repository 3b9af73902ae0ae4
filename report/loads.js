// The views of entries, lazy chunks and test files.
import { pathOf, report } from './data.js';
import { fill, h } from './dom.js';
import { bytes } from './format.js';
import { chainOf, membersOf } from './graph.js';
import { badge, bar, byPath, change, descending, listing, moduleLink, pathLabel, rowOf, savingFigure, savingFigures, transition } from './parts.js';
import { treeOf } from './tree.js';
import { Treemap } from './treemap.js';

/** How the treemap is set. It stays so from one load to the next. @type {{ state: State, metric: keyof Size }} */
const settings = { state: 'before', metric: 'modules' };

/**
 * @template {keyof typeof settings} Key
 * @param {Key} key @param {string} label @param {Record<(typeof settings)[Key], string>} options @param {() => void} onChange
 */
function switcher(key, label, options, onChange) {
  const choices = Object.entries(options).map(([value, text]) => {
    const input = h('input', { type: 'radio', name: key });
    input.checked = value === settings[key];
    input.addEventListener('change', () => {
      Object.assign(settings, { [key]: value });
      onChange();
    });
    return h('label', '', input, h('span', '', text));
  });
  return h('div', { class: 'switcher', role: 'radiogroup', 'aria-label': label }, ...choices);
}

/** The shortest ways by which a load reaches a module, before and after. @param {Load} load @param {number} module */
export function chains(load, module) {
  const [before, after] = [chainOf('before', load, module), chainOf('after', load, module)];
  /** @param {string} title @param {number[]} chain */
  const steps = (title, chain) => listing(title, chain, (step) => [moduleLink(pathOf(step))], 'chain');
  if (String(before) === String(after)) return h('div', '', steps('Shortest chain', before));
  const none = (/** @type {string} */ title) => h('section', '', h('h3', '', title), badge('not loaded', 'good'));
  return h('div', 'columns', steps('Shortest chain now', before) || none('Now'), steps('After fix', after) || none('After fix'));
}

/** @param {Load} load */
function explorer(load) {
  const members = { before: membersOf('before', load), after: membersOf('after', load) };
  const staying = new Set(members.after);
  const inspector = h('div', { 'aria-live': 'polite' }, h('p', 'hint', 'Choose a folder to zoom in, or a file to see why it loads.'));
  const map = new Treemap((module) => {
    fill(inspector, [chains(load, module)]);
    inspector.querySelector('h3 + *')?.scrollIntoView({ block: 'nearest' });
  });
  const update = () => map.show(treeOf(settings.state, members[settings.state], staying), settings.metric);
  update();
  const key = (/** @type {string} */ kind, /** @type {string} */ text) => h('li', '', h('i', kind), text);
  return [
    h(
      'div',
      'toolbar',
      map.crumbs,
      switcher('state', 'Show the program', { before: 'Now', after: 'After fix' }, update),
      switcher('metric', 'Size tiles by', { modules: 'Modules', bytes: 'Source bytes' }, update),
    ),
    map.element,
    h('div', 'under', map.caption, h('ul', 'legend', key('own', 'Project'), key('installed', 'Packages'), key('removed', 'Removed by fix'))),
    inspector,
  ];
}

/** @param {Load} load */
function loadDetail(load) {
  const { withLazy, calls = [] } = load;
  const grows = calls.length > 0 && load.after.modules > load.before.modules;
  const hasLazy = withLazy && withLazy.before.modules + withLazy.after.modules > load.before.modules + load.after.modules;
  return [
    h('h2', '', pathLabel(load.path)),
    h(
      'dl',
      'figures',
      ...savingFigures(load, load.calls ? ' added' : ''),
      hasLazy && savingFigure('Modules with lazy chunks', withLazy.before.modules, withLazy.after.modules),
    ),
    grows && h('p', 'hint', 'This chunk grows because it takes over modules that leave the first load.'),
    ...explorer(load),
    listing('Fetched by', calls, (call) => [moduleLink(call.path, call.line)]),
  ];
}

/** @param {string} id @param {string} title @param {Load[]} items @param {string} none @returns {View<Load>} */
function loadView(id, title, items, none) {
  const most = items.reduce((max, { before, after }) => Math.max(max, before.modules, after.modules), 1);
  return {
    id,
    title,
    items,
    none,
    orders: {
      'Modules saved': descending(({ before, after }) => before.modules - after.modules),
      'Modules now': descending(({ before }) => before.modules),
      'Modules after fix': descending(({ after }) => after.modules),
      'Source bytes now': descending(({ before }) => before.bytes),
      Path: byPath,
    },
    searchText: (load) => load.path,
    row: ({ path, before, after }) =>
      rowOf(
        pathLabel(path),
        change(before.modules, after.modules),
        bar(before.modules, after.modules, most),
        h('span', '', transition(before.modules, after.modules), h('span', 'unseen', ' modules')),
        h('span', '', transition(before.bytes, after.bytes, bytes)),
      ),
    detail: loadDetail,
  };
}

export const LOAD_VIEWS = [
  loadView('entries', 'Entries', report.entries, 'No entry was found. Name one with `decant report --entry FILE`.'),
  loadView('lazy', 'Lazy chunks', report.lazyChunks, 'No entry leads to an `import()` call.'),
  loadView('tests', 'Test files', report.tests, 'This report covers no test file.'),
];
