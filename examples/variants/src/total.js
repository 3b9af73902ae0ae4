import { sumBy } from 'lodash-es';
import { check } from './devtools/check.js';

export const total = (sales) => sumBy(sales, 'amount');

check('no sales add up to nothing', () => total([]) === 0);
