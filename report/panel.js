// A tab's content: the list of the items that match the search, and the chosen one in full.
import { fill, h } from './dom.js';
import { WindowedList } from './list.js';

/** @template T */
export class Panel {
  /** @type {readonly T[]} */
  matches;
  /** @type {string[] | undefined} */
  #searchTexts;
  /** @type {T | undefined} */
  #chosen;
  #order = h('select', '');
  #detail = h('div', 'detail');
  #list;

  /** @param {View<T>} view @param {(index: number) => void} onChoose */
  constructor(view, onChoose) {
    this.view = view;
    this.matches = view.items;
    this.#list = new WindowedList(view.title, view.row, (item) => {
      this.#chosen = item;
      fill(this.#detail, view.detail(item));
      onChoose(view.items.indexOf(item));
    });
    fill(this.#order, Object.keys(view.orders).map((name) => h('option', '', name)));
    this.#order.addEventListener('change', () => this.#list.show(this.#sorted()));
    this.parts = [h('div', 'master', h('label', 'order', 'Sort by', this.#order), this.#list.element), this.#detail];
  }

  /** Keeps the items that hold every word. @param {string[]} words in lower case */
  filter(words) {
    const texts = (this.#searchTexts ??= this.view.items.map((item) => this.view.searchText(item).toLowerCase()));
    this.matches = this.view.items.filter((_, index) => words.every((word) => texts[index]?.includes(word)));
  }

  /** Draws the list, at this item or else where it was. @param {T | undefined} item */
  show(item = this.#chosen) {
    this.#list.show(this.#sorted(), item);
  }

  focus() {
    this.#list.element.focus();
  }

  #sorted() {
    return this.matches.toSorted(this.view.orders[this.#order.value]);
  }
}
