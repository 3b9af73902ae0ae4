import { show } from '../page.js';

export function check(claim, holds) {
  show(`${holds() ? 'Passed' : 'Failed'}: ${claim}`);
}
