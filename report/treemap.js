// A zoomable treemap, for pointer and keyboard.
import { button, fill, h, isChord } from './dom.js';
import { describeBranch, Tiles } from './tiles.js';

/** @type {Record<string, [x: number, y: number] | undefined>} */
const DIRECTIONS = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] };

/**
 * The tile that lies next to `from` in a direction.
 * @param {HTMLElement} from @param {HTMLElement[]} tiles @param {[x: number, y: number]} direction
 */
function neighbour(from, tiles, [x, y]) {
  const a = from.getBoundingClientRect();
  const distances = tiles.map((tile) => {
    const b = tile.getBoundingClientRect();
    const gap = x > 0 ? b.left - a.right : x < 0 ? a.left - b.right : y > 0 ? b.top - a.bottom : a.top - b.bottom;
    const aside = x === 0 ? Math.max(b.left - a.right, a.left - b.right) : Math.max(b.top - a.bottom, a.top - b.bottom);
    return gap < 0 ? Infinity : gap + (aside >= 0 ? 1000 + aside : 0);
  });
  const nearest = Math.min(...distances);
  return nearest === Infinity ? undefined : tiles[distances.indexOf(nearest)];
}

export class Treemap {
  crumbs = h('nav', { class: 'crumbs', 'aria-label': 'Treemap path' });
  caption = h('p', 'caption');
  element = h('div', { class: 'treemap', role: 'group', 'aria-label': 'Treemap. Arrow keys move, Enter zooms in, Escape zooms out.' });
  /** From the root to the branch that fills the map. @type {Branch[]} */
  #trail = [];
  #tiles = new Tiles('modules');
  /** @type {HTMLElement[]} */
  #buttons = [];
  /** @type {keyof Size} */
  #metric = 'modules';
  #onFile;

  /** @param {(module: number) => void} onFile */
  constructor(onFile) {
    this.#onFile = onFile;
    this.element.addEventListener('click', (event) => this.#open(this.#tileOf(event)));
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    for (const type of ['pointerover', 'focusin']) this.element.addEventListener(type, (event) => this.#describe(this.#tileOf(event)));
    this.element.addEventListener('pointerleave', () => this.#describe(null));
    new ResizeObserver(() => this.#draw()).observe(this.element);
  }

  /** Shows another tree, zoomed as far as it has the same folders. @param {Branch} tree @param {keyof Size} metric */
  show(tree, metric) {
    const trail = [tree];
    for (const { name } of this.#trail.slice(1)) {
      const next = trail.at(-1)?.children.find((child) => child.name === name && child.children.length > 0);
      if (!next) break;
      trail.push(next);
    }
    this.#trail = trail;
    this.#metric = metric;
    this.#draw();
  }

  /** @param {string} [focusName] the tile to give the focus to, if the map has it */
  #draw(focusName) {
    const branch = this.#trail.at(-1);
    const { clientWidth, clientHeight } = this.element;
    if (!branch || clientWidth === 0) return;
    const hadFocus = [this.element, this.crumbs].some((part) => part.contains(document.activeElement));
    this.#tiles = new Tiles(this.#metric);
    this.#buttons = this.#tiles.of(branch, { x0: 0, y0: 0, x1: clientWidth, y1: clientHeight });
    fill(this.element, branch.modules > 0 ? this.#buttons : [h('p', 'empty', 'Nothing is loaded that was not there already.')]);
    fill(this.crumbs, this.#trail.map((step, depth) => this.#crumb(step, depth)));
    this.#describe(null);
    const current = this.#buttons.find((tile) => this.#tiles.trails.get(tile)?.[0]?.name === focusName) ?? this.#buttons[0];
    this.#makeCurrent(current, hadFocus);
  }

  /** @param {Branch} step @param {number} depth */
  #crumb(step, depth) {
    const name = step.name || 'All modules';
    const isLast = depth === this.#trail.length - 1;
    return isLast ? h('b', { 'aria-current': 'location' }, name) : button(name, () => this.#zoomOut(depth));
  }

  /** Only the current tile is a tab stop. @param {HTMLElement | undefined} tile @param {boolean} focus */
  #makeCurrent(tile, focus) {
    if (!tile) return;
    for (const other of this.#buttons) other.tabIndex = other === tile ? 0 : -1;
    if (focus) tile.focus({ preventScroll: true });
  }

  /** @param {Event} event */
  #tileOf = ({ target }) => (target instanceof Element ? target.closest('.tile') : null);

  /** @param {Element | null} tile */
  #describe(tile) {
    const trail = [...this.#trail, ...(this.#tiles.trails.get(tile) ?? [])];
    const branch = trail.at(-1);
    if (branch) fill(this.caption, [h('b', '', branch.name || 'All modules'), ` ${describeBranch(branch)}`]);
  }

  /** @param {Element | null} tile */
  #open(tile) {
    const trail = this.#tiles.trails.get(tile);
    const module = trail?.at(-1)?.module;
    if (module !== undefined) {
      this.element.querySelector('.chosen')?.classList.remove('chosen');
      tile?.classList.add('chosen');
      this.#onFile(module);
    } else if (trail) {
      this.#trail.push(...trail);
      this.#draw();
    }
  }

  /** @param {number} depth */
  #zoomOut(depth) {
    this.#draw(this.#trail.splice(depth + 1)[0]?.name);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const direction = DIRECTIONS[event.key];
    if (isChord(event)) return;
    if (direction && event.target instanceof HTMLElement) {
      event.preventDefault();
      this.#makeCurrent(neighbour(event.target, this.#buttons, direction), true);
    } else if ((event.key === 'Escape' || event.key === 'Backspace') && this.#trail.length > 1) {
      event.preventDefault();
      this.#zoomOut(this.#trail.length - 2);
    }
  }
}
