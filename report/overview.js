// The top of the page: what fix is worth, and what to do first.
import { modulesLeftIn } from './cycles.js';
import { report } from './data.js';
import { h } from './dom.js';
import { bytes, count, number, percent, sum } from './format.js';
import { bar, change, descending, figure, linkTo, prose, transition } from './parts.js';

/** @param {Load} load */
const modulesSaved = ({ before, after }) => before.modules - after.modules;

/** The larger gain: that of the best entry, or that of the tests together. */
function headline() {
  const [entry] = report.entries.toSorted(descending(modulesSaved));
  const entryShare = entry ? modulesSaved(entry) / entry.before.modules : 0;
  const testShare = sum(report.tests, modulesSaved) / sum(report.tests, ({ before }) => before.modules);
  if (testShare >= 0.01 && testShare > entryShare) {
    return ['Your tests can load ', h('em', '', `${percent(testShare)} fewer modules`)];
  }
  if (entry && entryShare > 0) {
    return [`${entry.path} loads `, h('em', '', count(modulesSaved(entry), 'module')), ' that it does not need'];
  }
  const { imports } = report.summary;
  if (imports === 0) return ['No import goes through a barrel'];
  return [h('em', '', count(imports, 'import')), imports === 1 ? ' goes through a barrel' : ' go through barrels'];
}

function advice() {
  const { imports, rewritten, errors } = report.summary;
  const [blocker] = report.blockers;
  const share = rewritten === imports ? 'every import through a barrel' : `${number(rewritten)} of the ${number(imports)} imports through barrels`;
  return [
    ...(rewritten > 0 ? prose(`\`decant fix\` rewrites ${share}. `) : []),
    ...(blocker ? ['The costliest statement in its way is ', linkTo('blockers', 0, `${blocker.path}:${blocker.line}`), '. '] : []),
    ...(imports === 0 ? prose('`decant check` in CI keeps it so. ') : []),
    errors > 0 && h('strong', '', `${count(errors, 'file')} could not be read, so these figures may be too low. `),
    report.unresolved.length > 0 && `The figures leave out ${count(report.unresolved.length, 'import')} that could not be resolved.`,
  ];
}

/** @param {string} label @param {number} before @param {number} after @param {(value: number) => string} format */
const card = (label, before, after, format = number) =>
  before + after > 0 && figure(label, transition(before, after, format), bar(before, after), change(before, after));

/** @param {string} label @param {Saving[]} loads @param {keyof Size} metric */
function meanCard(label, loads, metric) {
  const mean = (/** @type {State} */ state) => sum(loads, (load) => load[state][metric]) / loads.length;
  return card(label, mean('before'), mean('after'), metric === 'bytes' ? bytes : number);
}

export function overview() {
  const { entries, lazyChunks, tests, cycles, summary } = report;
  const where = entries.length === 1 ? 'at first load' : 'per entry';
  const cards = [
    meanCard(`Modules ${where}`, entries, 'modules'),
    meanCard(`Source bytes ${where}`, entries, 'bytes'),
    tests.length > 0
      ? meanCard('Modules per test file', tests, 'modules')
      : lazyChunks.length > 0 && meanCard('Modules with lazy chunks', entries.map((entry) => entry.withLazy ?? entry), 'modules'),
    card('Imports through barrels', summary.imports, summary.left),
    card('Modules in cycles', sum(cycles, ({ modules }) => modules.length), sum(cycles, modulesLeftIn)),
  ];
  return [h('h1', '', ...headline()), h('p', '', ...advice()), h('dl', 'cards', ...cards)];
}

export function method() {
  const target = { browser: 'a browser', node: 'Node', configured: 'the configured conditions' }[report.platform];
  const { unresolved } = report;
  const rest = unresolved.length > 12 ? ` and ${number(unresolved.length - 12)} more` : '';
  const note = prose(
    'Figures read now → after `decant fix`. ' +
      `A module is any file that a production build for ${target} reads, before tree shaking. ` +
      'Sizes are source bytes, neither minified nor compressed.',
  );
  return [h('p', '', ...note), unresolved.length > 0 && h('p', '', `Not resolved: ${unresolved.slice(0, 12).join(', ')}${rest}.`)];
}
