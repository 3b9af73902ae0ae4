// The world outside a library: the global object, and for a browser's library a page.
import { types } from 'node:util';
import { JSDOM } from 'jsdom';
import { Snapshot } from './snapshot.mjs';

const { window } = new JSDOM('<!doctype html><html><head></head><body></body></html>', { url: 'http://localhost/' });
const PAGE = Object.getOwnPropertyNames(window).filter((name) => !name.startsWith('_') && !(name in globalThis));
const BUILT_INS = Object.getOwnPropertyNames(globalThis).filter((name) => /^[A-Z]/.test(name));
// jsdom sets up its selector engine on first use.
window.document.querySelector('a');
// Node defines many globals on first use.
for (const name of Object.getOwnPropertyNames(globalThis)) Reflect.get(globalThis, name);

const ACTIONS = [
  [globalThis, ['setTimeout', 'setInterval', 'setImmediate', 'queueMicrotask', 'fetch']],
  [console, ['log', 'info', 'warn', 'error', 'debug']],
  [process, ['on', 'once', 'emitWarning']],
  [window.EventTarget.prototype, ['addEventListener', 'removeEventListener']],
];

const shallow = (object) => Object.getOwnPropertyDescriptors(object);

export class Surroundings {
  /** What was done, such as `console.log`. Nothing of it really happens. */
  actions = [];
  #saved = [globalThis, Array, Reflect, Symbol, console, process, window.EventTarget.prototype].map((object) => [object, shallow(object)]);
  #texts = texts();

  constructor(platform) {
    for (const [object, names] of ACTIONS) for (const name of names) object[name] = (...args) => this.#record(name, args);
    if (platform === 'browser') {
      for (const name of PAGE) globalThis[name] = ['window', 'self', 'top'].includes(name) ? globalThis : window[name];
      for (const name of ['addEventListener', 'removeEventListener']) globalThis[name] = window.EventTarget.prototype[name];
    }
    // Node's and jsdom's own objects change by themselves, so the walk stops at them.
    const opaque = new Set([process, performance, window.document, window.location, ...PAGE.map((name) => window[name])]);
    const roots = [['globalThis', globalThis], ...BUILT_INS.map((name) => [name, globalThis[name]])];
    this.globals = new Snapshot(roots, { has: (object) => opaque.has(object) || (!types.isProxy(object) && object instanceof window.Node) });
  }

  #record(name, [type]) {
    const added = name === 'removeEventListener' ? this.actions.indexOf(`addEventListener ${type}`) : -1;
    // A listener that is added and removed again only probes for a feature.
    if (added >= 0) this.actions.splice(added, 1);
    else this.actions.push(name.endsWith('EventListener') ? `${name} ${type}` : name);
  }

  takeChanges(names) {
    const before = this.#texts;
    this.#texts = texts();
    return [...this.globals.takeChanges(names), ...Object.keys(before).filter((name) => before[name] !== this.#texts[name]).map((name) => [name])];
  }

  restore() {
    for (const [object, descriptors] of this.#saved) {
      for (const key of Reflect.ownKeys(object)) if (!Object.hasOwn(descriptors, key)) Reflect.deleteProperty(object, key);
      for (const [name, descriptor] of Object.entries(descriptors)) if (descriptor.writable && typeof descriptor.value === 'function') object[name] = descriptor.value;
    }
  }
}

/** The state that the walk does not reach. */
function texts() {
  const { document, localStorage, sessionStorage, location } = window;
  const storage = JSON.stringify([document.cookie, { ...localStorage }, { ...sessionStorage }]);
  return { env: JSON.stringify(process.env), document: document.documentElement.outerHTML, location: location.href, storage };
}
