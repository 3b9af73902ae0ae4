// What can be reached from some objects, and how it has changed since.
import { types } from 'node:util';

export const isObject = (value) => Object(value) === value;

/** The variables of one run of a function or block. */
export class Scope {
  constructor(getters) {
    this.getters = getters;
  }

  slots() {
    return Object.entries(this.getters).flatMap(([name, getter]) => [name, read(getter)]);
  }
}

// A WeakMap cannot be listed, so its entries are recorded as slots of their keys, which is all that they are.
const weakSlots = new WeakMap();
const { set } = WeakMap.prototype;
for (const [prototype, method] of [[WeakMap.prototype, 'set'], [WeakSet.prototype, 'add']]) {
  const original = prototype[method];
  prototype[method] = function (key, value) {
    const result = original.call(this, key, value);
    if (!weakSlots.has(key)) set.call(weakSlots, key, new Map());
    weakSlots.get(key).set(this, value);
    return result;
  };
}

function read(getter) {
  try {
    return getter();
  } catch {
    // The variable was never initialised.
    return undefined;
  }
}

/** An object's state as key, value, key, value... No getter or trap runs. */
function slotsOf(object) {
  const slots = [...(weakSlots.get(object) ?? [])].flat();
  if (types.isProxy(object)) return slots;
  if (object instanceof Scope) return object.slots();
  slots.push('[[Prototype]]', Object.getPrototypeOf(object), '[[Extensible]]', Object.isExtensible(object));
  for (const key of Reflect.ownKeys(object)) {
    const { value, get, set: setter } = Object.getOwnPropertyDescriptor(object, key);
    slots.push(key, get ?? setter ?? value);
  }
  if (types.isMap(object) || types.isSet(object)) [...object.entries()].flat().forEach((part, index) => slots.push(`[[${index}]]`, part));
  if (types.isDate(object)) slots.push('[[DateValue]]', object.getTime());
  return slots;
}

function inheritsGetter(object, key) {
  const parent = Object.getPrototypeOf(object);
  const inherited = parent && Object.getOwnPropertyDescriptor(parent, key);
  return inherited ? Boolean(inherited.get) : parent !== null && inheritsGetter(parent, key);
}

const pairs = (slots) => new Map(slots.flatMap((key, index) => (index % 2 ? [] : [[key, slots[index + 1]]])));

export class Snapshot {
  #records = new Map();
  #outer;

  /** `roots` has pairs of name and value. What `outer` has is left to it. */
  constructor(roots, outer) {
    this.#outer = outer;
    const add = (key, object, parent) => {
      if (isObject(object) && !this.has(object)) this.#records.set(object, { key, parent, slots: slotsOf(object) });
    };
    for (const [name, root] of roots) add(name, root);
    for (const record of this.#records.values()) {
      for (let index = 0; index < record.slots.length; index += 2) add(record.slots[index], record.slots[index + 1], record);
    }
  }

  has(object) {
    return this.owns(object) || Boolean(this.#outer?.has(object));
  }

  owns(object) {
    return this.#records.has(object);
  }

  /** A WeakMap that is a key goes by the name of the variable that holds it. */
  #name(key) {
    if (!isObject(key)) return String(key);
    return this.owns(key) ? String(this.#records.get(key).key) : this.#outer instanceof Snapshot ? this.#outer.#name(key) : 'WeakMap';
  }

  #path(record) {
    return record ? [...this.#path(record.parent), this.#name(record.key)] : [];
  }

  /** The path from a root to each slot that has changed since the last look. `names` knows the WeakMaps. */
  takeChanges(names = this) {
    const changed = [];
    for (const [object, record] of this.#records) {
      const slots = slotsOf(object);
      if (slots.length === record.slots.length && slots.every((slot, index) => Object.is(slot, record.slots[index]))) continue;
      const [before, after] = [pairs(record.slots), pairs(slots)];
      record.slots = slots;
      for (const key of new Set([...before.keys(), ...after.keys()])) {
        // An entry in a WeakMap that is itself new changes nothing that was there.
        if (isObject(key) && !names.has(key)) continue;
        // A getter of the prototype may keep its result on the object.
        if (!before.has(key) && !isObject(key) && inheritsGetter(object, key)) continue;
        if (before.has(key) !== after.has(key) || !Object.is(before.get(key), after.get(key))) changed.push([...this.#path(record), names.#name(key)]);
      }
    }
    return changed;
  }
}
