export { drawBars } from './bars.js';
