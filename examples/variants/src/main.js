/* global DEV */
import { drawBars } from './charts/index.js';
import { showPanel } from './devtools/panel.js';
import { show } from './page.js';
import { sales } from './sales{DATA}.js';
import { total } from './total.js';

show(`Total: ${total(sales)}`);
drawBars(sales);

if (DEV) showPanel(sales);
