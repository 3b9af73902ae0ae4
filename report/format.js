// Numbers as text. The page is in English, whatever the browser's locale.

const GROUPED = new Intl.NumberFormat('en');
const THREE_DIGITS = new Intl.NumberFormat('en', { maximumSignificantDigits: 3 });

/** @param {number} value */
export const number = (value) => GROUPED.format(Math.round(value));

/** @param {number} value @param {string} one */
export const count = (value, one, many = `${one}s`) => `${number(value)} ${Math.round(value) === 1 ? one : many}`;

/** @param {number} value */
export function bytes(value) {
  const units = ['B', 'kB', 'MB', 'GB', 'TB'];
  const power = units.findIndex((_, index) => value < 999.5 * 1000 ** index);
  return `${THREE_DIGITS.format(Math.round(value) / 1000 ** power)}\u00a0${units[power]}`;
}

/** What is not all never rounds to 100%. @param {number} share */
export const percent = (share) => `${number(share < 1 ? Math.min(99, 100 * share) : 100 * share)}%`;

/** @param {Size} size */
export const describeSize = (size) => `${count(size.modules, 'module')}, ${bytes(size.bytes)} of source`;

/** @template T @param {readonly T[]} items @param {(item: T) => number} valueOf */
export const sum = (items, valueOf) => items.reduce((total, item) => total + valueOf(item), 0);
