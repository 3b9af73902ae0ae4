import { show } from '../page.js';
import { theme } from './theme.js';

export function drawBars(sales) {
  for (const { shop, amount } of sales) show(`${shop} ${theme.bar.repeat(amount)}`);
}
