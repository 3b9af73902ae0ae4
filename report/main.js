// Starts the page, and ties the tabs, the search and the address together.
import { BARRELS_VIEW, BLOCKERS_VIEW } from './barrels.js';
import { HEAVY_IMPORTS_VIEW } from './heavy-imports.js';
import { CYCLES_VIEW } from './cycles.js';
import { report } from './data.js';
import { button, byId, fill, h, isChord, visible } from './dom.js';
import { count, number } from './format.js';
import { LOAD_VIEWS } from './loads.js';
import { MODULES_VIEW } from './modules.js';
import { method, overview } from './overview.js';
import { Panel } from './panel.js';
import { prose } from './parts.js';

/** @typedef {{ panel: Panel<unknown>, element: HTMLElement }} Tab */

const search = /** @type {HTMLInputElement} */ (byId('search'));
const views = /** @type {View<unknown>[]} */ ([...LOAD_VIEWS, BARRELS_VIEW, BLOCKERS_VIEW, HEAVY_IMPORTS_VIEW, CYCLES_VIEW, MODULES_VIEW]);

/** @type {Tab[]} */
const tabs = views.map((view, index) => {
  const element = h('button', { id: `tab-${view.id}`, type: 'button', role: 'tab', 'aria-controls': 'panel' });
  element.addEventListener('click', () => openTab(tabs[index]));
  element.addEventListener('keydown', (event) => moveAmongTabs(event, index));
  return { element, panel: new Panel(view, (chosen) => remember(`#${view.id}/${chosen}`)) };
});
const firstTab = tabs.find(({ panel }) => panel.matches.length > 0) ?? tabs[0];
let currentTab = firstTab;

/** Browsers limit how often the address may change, which a held arrow key would exceed. */
let addressTimer = 0;

/** @param {string} hash */
function remember(hash) {
  clearTimeout(addressTimer);
  const from = location.hash;
  if (from === hash) return;
  // A link or Back may have moved on by then, and that entry of the history is not ours to replace.
  addressTimer = setTimeout(() => location.hash === from && history.replaceState(null, '', hash), 100);
}

/** @param {Tab | undefined} tab @param {unknown} [item] */
function openTab(tab, item) {
  if (!tab) return;
  currentTab = tab;
  for (const { element, panel } of tabs) {
    fill(element, [panel.view.title, h('span', 'count', number(panel.matches.length))]);
    element.setAttribute('aria-selected', String(element === tab.element));
    element.tabIndex = element === tab.element ? 0 : -1;
  }
  const isEmpty = tab.panel.matches.length === 0;
  byId('panel').setAttribute('aria-labelledby', tab.element.id);
  fill(byId('panel'), isEmpty ? [emptyNote(tab.panel.view)] : tab.panel.parts);
  if (isEmpty) remember(`#${tab.panel.view.id}`);
  else tab.panel.show(item);
}

/** @param {View<unknown>} view */
function emptyNote(view) {
  if (view.items.length === 0) return h('p', 'empty', ...prose(view.none));
  return h('p', 'empty', `Nothing here matches “${search.value.trim()}”. `, button('Clear the search', clearSearch, 'more'));
}

/** @param {KeyboardEvent} event @param {number} index */
function moveAmongTabs(event, index) {
  const wanted = { ArrowLeft: index - 1, ArrowRight: index + 1, Home: 0, End: -1 }[event.key];
  if (wanted === undefined || isChord(event)) return;
  event.preventDefault();
  openTab(tabs.at(wanted % tabs.length));
  currentTab?.element.focus();
}

function filterTabs() {
  const words = search.value.toLowerCase().split(/\s+/);
  for (const { panel } of tabs) panel.filter(words);
}

/** Moves to a tab that has a match if the current one has none. */
function onSearch() {
  filterTabs();
  const tab = [currentTab, ...tabs].find((candidate) => candidate?.panel.matches.length) ?? currentTab;
  openTab(tab);
  if (tab) fill(byId('matches'), [`${count(tab.panel.matches.length, 'match', 'matches')} in ${tab.panel.view.title}`]);
}

function clearSearch() {
  search.value = '';
  onSearch();
  search.focus();
}

/** An address such as #barrels/3 names a tab and an item, which no search may hide. */
function followAddress() {
  const [id, index] = location.hash.slice(1).split('/');
  const tab = tabs.find(({ panel }) => panel.view.id === id) ?? firstTab;
  const item = tab?.panel.view.items[Number(index)];
  if (item !== undefined && !tab?.panel.matches.includes(item)) {
    search.value = '';
    filterTabs();
  }
  openTab(tab, item);
}

function startSearch() {
  search.addEventListener('input', onSearch);
  search.addEventListener('keydown', (event) => {
    if (event.key !== 'Enter' && event.key !== 'ArrowDown') return;
    event.preventDefault();
    currentTab?.panel.focus();
  });
  document.addEventListener('keydown', (event) => {
    if (event.key !== '/' || event.target === search || isChord(event)) return;
    event.preventDefault();
    search.focus();
    search.select();
  });
}

/** The page follows the system, and the button overrides it. */
function startTheme() {
  const system = matchMedia('(prefers-color-scheme: dark)');
  const toggle = byId('theme');
  /** @param {boolean} dark */
  const setDark = (dark) => {
    document.documentElement.style.colorScheme = dark ? 'dark' : 'light';
    toggle.setAttribute('aria-pressed', String(dark));
  };
  setDark(system.matches);
  system.addEventListener('change', () => setDark(system.matches));
  toggle.addEventListener('click', () => setDark(toggle.getAttribute('aria-pressed') === 'false'));
}

document.title = `${visible(report.project)} · Decant report`;
fill(byId('project'), [report.project]);
fill(byId('overview'), overview());
fill(byId('method'), method());
fill(byId('tabs'), tabs.map(({ element }) => element));
startTheme();
startSearch();
followAddress();
addEventListener('hashchange', () => {
  followAddress();
  currentTab?.panel.focus();
});
