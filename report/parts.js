// The small pieces that the views share.
import { numbers } from './data.js';
import { button, h } from './dom.js';
import { bytes, number, percent } from './format.js';

/** Text in which backticks mark code. @param {string} text */
export const prose = (text) => text.split('`').map((piece, index) => (index % 2 ? h('code', '', piece) : piece));

/** A path with its folder toned down. An index file is named with its folder. @param {string} path @param {number} [line] */
export function pathLabel(path, line) {
  const start = path.search(/(?:[^/]+\/(?=(?:index|page|route|layout)\.[^/]*$))?[^/]*$/);
  return h(
    'span',
    { class: 'path', title: path },
    h('span', 'folder', h('bdi', '', path.slice(0, start))),
    h('span', 'file', path.slice(start), line !== undefined && h('span', 'line', `:${line}`)),
  );
}

/** @param {string} view @param {number} index into its items @param {Content[]} content */
export const linkTo = (view, index, ...content) => h('a', { href: `#${view}/${index}` }, ...content);

/** A path that leads to its module, if the graph has it. @param {string} path @param {number} [line] */
export function moduleLink(path, line) {
  const module = numbers.get(path);
  return module === undefined ? pathLabel(path, line) : linkTo('modules', module, pathLabel(path, line));
}

/** @param {string} text @param {'good' | 'warn' | ''} tone */
export const badge = (text, tone = '') => h('span', `badge ${tone}`, text);

/** @param {number} before @param {number} after */
export function change(before, after) {
  if (before === after) return badge('no change');
  if (before === 0) return badge('new');
  const share = Math.abs(after - before) / before;
  if (share < 0.01) return badge('<1%');
  return after < before ? badge(`−${percent(share)}`, 'good') : badge(`+${percent(share)}`);
}

/** @param {number} before @param {number} after @param {(value: number) => string} format */
export function transition(before, after, format = number) {
  if (format(before) === format(after)) return h('span', 'transition', h('b', '', format(after)));
  return h('span', 'transition', h('span', 'was', format(before)), h('span', 'arrow', ' → '), h('b', '', format(after)));
}

/** A bar of what stays and what goes, as parts of `whole`. @param {number} before @param {number} after @param {number} whole */
export function bar(before, after, whole = Math.max(before, after)) {
  /** @param {string} kind @param {number} value */
  const part = (kind, value) => value > 0 && h('i', { class: kind, style: `width:${(100 * value) / whole}%` });
  return h('span', 'bar', part('own', after), part('removed', before - after));
}

/** @param {string} label @param {Content[]} value */
export const figure = (label, ...value) => h('div', 'figure', h('dt', '', label), h('dd', '', ...value));

/** @param {string} label @param {number} before @param {number} after @param {(value: number) => string} format */
export const savingFigure = (label, before, after, format = number) =>
  figure(label, transition(before, after, format), change(before, after));

/** @param {Saving} saving @param {string} suffix */
export const savingFigures = ({ before, after }, suffix = '') => [
  savingFigure(`Modules${suffix}`, before.modules, after.modules),
  savingFigure(`Source bytes${suffix}`, before.bytes, after.bytes, bytes),
];

/** The two lines of a row in a list. @param {Content} name @param {Content} mark @param {Content[]} facts */
export const rowOf = (name, mark, ...facts) => [h('span', 'row-name', name, mark), h('span', 'row-facts', ...facts)];

/** @param {Statement} statement */
export const sourceLine = ({ line, source }) => h('pre', 'source', h('span', 'line', String(line)), h('code', '', source));

/**
 * A titled list that starts short and grows on request, so that its length costs nothing.
 * @template T @param {string} title @param {readonly T[]} items @param {(item: T) => Content[]} render
 */
export function listing(title, items, render, className = 'listing') {
  const list = h('ol', className);
  const more = button('', () => grow(200)?.focus(), 'more');
  /** @param {number} step */
  function grow(step) {
    const added = items.slice(list.childElementCount, list.childElementCount + step).map((item) => h('li', { tabindex: -1 }, ...render(item)));
    list.append(...added);
    const left = items.length - list.childElementCount;
    more.textContent = `Show more (${number(left)} left)`;
    more.hidden = left === 0;
    return added[0];
  }
  grow(items.length > 12 ? 8 : 12);
  return items.length > 0 && h('section', '', h('h3', '', title, h('span', 'count', number(items.length))), list, more);
}

/** The largest first. @template T @param {(item: T) => number} valueOf */
export const descending = (valueOf) => (/** @type {T} */ a, /** @type {T} */ b) => valueOf(b) - valueOf(a);

/** @param {{ path: string }} a @param {{ path: string }} b */
export const byPath = (a, b) => (a.path < b.path ? -1 : Number(a.path > b.path));
