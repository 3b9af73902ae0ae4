// A list box that has elements only for the rows in sight.
import { h, isChord } from './dom.js';

const ROW_HEIGHT = 60;
const SPARE_ROWS = 4;

/** @template T */
export class WindowedList {
  #spacer = h('div', 'spacer');
  /** @type {Map<number, HTMLElement>} */
  #rows = new Map();
  /** @type {readonly T[]} */
  #items = [];
  #chosen = -1;
  #render;
  #onChoose;

  /** @param {string} label @param {(item: T) => Content[]} render @param {(item: T) => void} onChoose */
  constructor(label, render, onChoose) {
    this.#render = render;
    this.#onChoose = onChoose;
    this.element = h('div', { class: 'list', role: 'listbox', tabindex: 0, 'aria-label': label }, this.#spacer);
    this.element.addEventListener('scroll', () => this.#draw());
    this.element.addEventListener('keydown', (event) => this.#onKey(event));
    new ResizeObserver(() => this.#reveal()).observe(this.element);
  }

  /** Shows other items, and chooses the wanted one or else the first. @param {readonly T[]} items @param {T} [wanted] */
  show(items, wanted) {
    this.#items = items;
    this.#rows.clear();
    this.#spacer.replaceChildren();
    this.#spacer.style.height = `${items.length * ROW_HEIGHT}px`;
    this.#chosen = -1;
    this.#choose(wanted === undefined ? 0 : items.indexOf(wanted));
  }

  /** @param {number} wanted */
  #choose(wanted) {
    const index = Math.max(0, Math.min(wanted, this.#items.length - 1));
    const item = this.#items[index];
    if (item === undefined || index === this.#chosen) return;
    this.#chosen = index;
    this.#reveal();
    this.#onChoose(item);
  }

  #reveal() {
    const { scrollTop, clientHeight } = this.element;
    const top = this.#chosen * ROW_HEIGHT;
    this.element.scrollTop = Math.min(top, Math.max(scrollTop, top + ROW_HEIGHT - clientHeight));
    this.#draw();
  }

  /** The chosen row stays even when out of sight, since assistive technology points at it. */
  #draw() {
    const { scrollTop, clientHeight } = this.element;
    const first = Math.max(0, Math.floor(scrollTop / ROW_HEIGHT) - SPARE_ROWS);
    const length = Math.ceil(clientHeight / ROW_HEIGHT) + 2 * SPARE_ROWS;
    const wanted = new Set([this.#chosen, ...Array.from({ length }, (_, offset) => first + offset)]);
    for (const [index, row] of this.#rows) {
      if (!wanted.has(index) && this.#rows.delete(index)) row.remove();
    }
    for (const index of wanted) {
      const row = this.#rows.get(index) ?? this.#addRow(index);
      row?.setAttribute('aria-selected', String(index === this.#chosen));
    }
    this.element.setAttribute('aria-activedescendant', `row-${this.#chosen}`);
  }

  /** @param {number} index */
  #addRow(index) {
    const item = this.#items[index];
    if (item === undefined) return undefined;
    const place = { 'aria-posinset': index + 1, 'aria-setsize': this.#items.length };
    const style = `top:${index * ROW_HEIGHT}px;height:${ROW_HEIGHT}px`;
    const row = h('div', { id: `row-${index}`, class: 'row', role: 'option', style, ...place }, ...this.#render(item));
    row.addEventListener('click', () => this.#choose(index));
    const next = Math.min(...[...this.#rows.keys()].filter((other) => other > index));
    this.#rows.set(index, row);
    return this.#spacer.insertBefore(row, this.#rows.get(next) ?? null);
  }

  /** @param {KeyboardEvent} event */
  #onKey(event) {
    const page = Math.max(1, Math.floor(this.element.clientHeight / ROW_HEIGHT));
    const step = { ArrowDown: 1, ArrowUp: -1, PageDown: page, PageUp: -page, Home: -Infinity, End: Infinity }[event.key];
    if (step === undefined || isChord(event)) return;
    event.preventDefault();
    this.#choose(this.#chosen + step);
  }
}
