// Lays a branch out as nested tiles. The room decides how deep, so their number is bounded by the screen.
import * as d3 from 'd3-hierarchy';
import { h } from './dom.js';
import { bytes, count, describeSize, number, sum } from './format.js';
import { gather } from './tree.js';

const MAX_DEPTH = 4;
const SMALLEST_AREA = 1200;
const RUN_AREA = 16000;
const HEADING = 22;
const PADDING = 3;
const WIDTH_TO_HEIGHT = 2;

/** @typedef {{ x0: number, y0: number, x1: number, y1: number }} Box */

/** @param {Branch} branch */
export function describeBranch(branch) {
  const { modules } = branch.removed;
  const fate = modules === 0 ? '' : modules === branch.modules ? '; removed by fix' : `; fix removes ${number(modules)}`;
  return `${branch.module === undefined ? describeSize(branch) : `${bytes(branch.bytes)} of source`}${fate}`;
}

/**
 * Squares stretched sideways, since names run that way.
 * @param {d3.HierarchyRectangularNode<unknown>} node @param {number} x0 @param {number} y0 @param {number} x1 @param {number} y1
 */
function wideTiles(node, x0, y0, x1, y1) {
  d3.treemapSquarify.ratio(1)(node, x0 / WIDTH_TO_HEIGHT, y0, x1 / WIDTH_TO_HEIGHT, y1);
  for (const child of node.children ?? []) {
    child.x0 *= WIDTH_TO_HEIGHT;
    child.x1 *= WIDTH_TO_HEIGHT;
  }
}

/** @param {Branch} branch @param {Record<string, string>} attributes @param {Content[]} content */
function tileButton(branch, attributes, content) {
  const name = h('span', 'unseen', `${branch.name}: ${describeBranch(branch)}`);
  return h('button', { ...attributes, type: 'button', tabindex: -1 }, name, h('span', { 'aria-hidden': true }, ...content));
}

export class Tiles {
  /** The branches that lead from the drawn one to each tile. @type {Map<EventTarget | null, Branch[]>} */
  trails = new Map();
  #metric;

  /** @param {keyof Size} metric */
  constructor(metric) {
    this.#metric = metric;
  }

  /**
   * The outermost tiles are buttons, and those inside them are for the pointer only.
   * @param {Branch} parent @param {Box} box @param {Branch[]} trail
   * @returns {HTMLElement[]}
   */
  of(parent, box, trail = []) {
    const [width, height] = [box.x1 - box.x0, box.y1 - box.y0];
    const children = this.#childrenOf(parent, width * height, trail.length === 0);
    if (trail.length > 0 && children.length === 1) return [];
    const largestFirst = children.toSorted((a, b) => this.#weigh(b) - this.#weigh(a) || (a.name < b.name ? -1 : 1));
    const level = d3
      .hierarchy(parent, (branch) => (branch === parent ? largestFirst : undefined))
      .sum((branch) => (branch === parent ? 0 : this.#weigh(branch)));
    const layout = /** @type {d3.TreemapLayout<Branch>} */ (d3.treemap().tile(wideTiles));
    const placed = layout.size([width, height]).paddingInner(trail.length === 0 ? 4 : 2).round(true)(level);
    return (placed.children ?? []).map((node) => this.#tile(node.data, node, box, [...trail, node.data]));
  }

  /** An empty file still gets a sliver. @param {Branch} branch */
  #weigh = (branch) => Math.max(branch[this.#metric], branch.modules);

  /** Zooming must get closer, so one run never fills the outermost level. @param {Branch} parent @param {number} area @param {boolean} outermost */
  #childrenOf(parent, area, outermost) {
    const unit = this.#weigh(parent) / area;
    const smallest = SMALLEST_AREA * unit;
    if (!outermost) return gather(parent, this.#weigh, smallest, 1);
    const small = parent.children.filter((child) => this.#weigh(child) < smallest);
    const roomForRuns = Math.floor(sum(small, this.#weigh) / unit / RUN_AREA);
    const fewest = small.length === parent.children.length ? 2 : 1;
    return gather(parent, this.#weigh, smallest, Math.max(fewest, roomForRuns));
  }

  /** @param {Branch} branch @param {Box} place @param {Box} origin @param {Branch[]} trail */
  #tile(branch, place, origin, trail) {
    const [width, height] = [place.x1 - place.x0, place.y1 - place.y0];
    const opens = trail.length < MAX_DEPTH && branch.children.length > 0 && width > 72 && height > 60;
    const inner = opens ? this.of(branch, { x0: PADDING, y0: HEADING, x1: width - PADDING, y1: height - PADDING }, trail) : [];
    const style = `left:${origin.x0 + place.x0}px;top:${origin.y0 + place.y0}px;width:${width}px;height:${height}px`;
    const attributes = { class: `tile ${inner.length > 0 ? 'open' : branch.installed ? 'installed' : 'own'}`, style };
    const label = width > 30 && height > 17 && this.#label(branch, width, height, inner.length > 0);
    const content = [inner.length === 0 && this.#removedPart(branch), label, ...inner];
    const tile = trail.length === 1 ? tileButton(branch, attributes, content) : h('span', attributes, ...content);
    this.trails.set(tile, trail);
    return tile;
  }

  /** @param {Branch} branch */
  #removedPart(branch) {
    const metric = branch.bytes > 0 ? this.#metric : 'modules';
    const share = branch.removed[metric] / branch[metric];
    return share > 0 && h('i', { class: 'removed', style: `height:${100 * share}%` });
  }

  /** @param {Branch} branch @param {number} width @param {number} height @param {boolean} isHeading */
  #label(branch, width, height, isHeading) {
    const modules = width > 84 && !isHeading ? count(branch.modules, 'module') : number(branch.modules);
    const size = this.#metric === 'bytes' || branch.module !== undefined ? bytes(branch.bytes) : modules;
    return h('span', isHeading ? 'label heading' : 'label', h('b', '', branch.name), height > 36 && h('small', '', size));
  }
}
