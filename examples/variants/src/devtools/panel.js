import { show } from '../page.js';

window.addEventListener('error', ({ message }) => show(`Developer panel: ${message}`));

export function showPanel(sales) {
  show(`Developer panel: ${sales.length} rows`);
}
