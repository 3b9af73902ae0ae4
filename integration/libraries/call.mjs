// Makes one call, and lists the ways in which it did something other than its entry says.
import { types } from 'node:util';
import { Snapshot, isObject } from './snapshot.mjs';

/** What a function may be asked without being read: what it is called, and what sort of component it is. */
const IDENTITY = new Set(['name', 'displayName', 'length', 'prototype', '$$typeof', 'defaultProps', 'propTypes']);

const PERMITTED = {
  keeps: [],
  converts: ['read'],
  reads: ['read'],
  calls: ['read', 'called'],
  callsAll: ['read', 'called', 'had a function in it called'],
  writes: ['read', 'changed'],
};

const isPlain = (value) => isObject(value) && !types.isProxy(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

/** Hands a library its arguments through proxies that record what it does with them. */
class Watcher {
  uses = [];
  /** The objects that callbacks were given, and what they returned. */
  passed = [];
  returned = new Set();
  #targets = new Map();
  #proxies = new Map();

  constructor(library) {
    this.library = library;
  }

  unwrap(value) {
    return this.#targets.get(value) ?? value;
  }

  wrap(value, position, nested = false) {
    const watchable = typeof value === 'function' || Array.isArray(value) || isPlain(value);
    if (!watchable || this.library.has(value) || this.#targets.has(value)) return value;
    if (this.#proxies.has(value)) return this.#proxies.get(value);
    const note = (use) => this.uses.push([position, use]);
    const reading = (trap) => (target, key, ...rest) => {
      if (typeof target !== 'function' || !IDENTITY.has(key)) note('read');
      return Reflect[trap](target, key, ...rest);
    };
    const calling = (trap) => (target, ...rest) => {
      note(nested ? 'had a function in it called' : 'called');
      if (trap === 'apply' && !nested) this.passed.push(...rest[1].filter(isObject));
      const result = Reflect[trap](target, ...rest);
      this.returned.add(result);
      return result;
    };
    const get = (target, key, receiver) => {
      const found = reading('get')(target, key, receiver);
      // A proxy must give the true value of a property that cannot change.
      return Object.getOwnPropertyDescriptor(target, key)?.configurable || Array.isArray(target) ? this.#wrapPart(target, found, position) : found;
    };
    const proxy = new Proxy(value, { get, has: reading('has'), ownKeys: reading('ownKeys'), apply: calling('apply'), construct: calling('construct') });
    this.#targets.set(proxy, value);
    this.#proxies.set(value, proxy);
    return proxy;
  }

  #wrapPart(holder, part, position) {
    return Object.isFrozen(holder) ? part : this.wrap(part, position, true);
  }
}

export function treatmentOf(entry, position) {
  const words = [entry.arguments ?? 'keeps'].flat();
  return words[position] ?? words.at(-1);
}

export function invoke({ callee, receiver, args, constructs }) {
  return constructs ? Reflect.construct(callee, args) : Reflect.apply(callee, receiver, args);
}

function returnsAsSaid({ returns = 'object', shared }, result, { receiver, args, isOld, isPart }) {
  const isNew = isObject(result) && !isOld(result);
  const isData = (value) => !isObject(value) || ((Array.isArray(value) || isPlain(value)) && !isOld(value) && Object.values(value).every(isData));
  switch (returns) {
    case 'primitive':
      return !isObject(result);
    case 'data':
      return isData(result);
    case 'array':
    case 'record':
      return isNew && (returns === 'array' ? Array.isArray(result) : isPlain(result)) && Object.values(result).every(isPart);
    case 'argument':
      return result === undefined || result === args[0];
    case 'receiver':
      return result === receiver;
    case 'part':
      return isPart(result);
    case 'shared':
      return true;
    default:
      return shared ? isObject(result) : isNew;
  }
}

/**
 * `before` is a snapshot of the library and the globals, and `scopes` are those that were made for the receiver.
 * Gives what callbacks were passed, the faults, and each change that only `tolerates` could excuse.
 */
export function call({ entry, callee, receiver, args, constructs, before, scopes }) {
  const watcher = new Watcher(before);
  const wrapped = args.map((argument, position) => watcher.wrap(argument, position));
  const own = new Snapshot([['this', receiver], ...scopes.map((scope) => ['this', scope])], before);
  const given = args.map((argument, position) => new Snapshot([argument, wrapped[position]].map((root) => [`argument ${position + 1}`, root]), own));
  const result = invoke({ callee, receiver, args: wrapped, constructs });

  const word = (position) => treatmentOf(entry, position);
  const permits = (position, use) => PERMITTED[word(position)].includes(use);
  const misuses = watcher.uses.filter(([position, use]) => !permits(position, use)).map(([position, use]) => `argument ${position + 1} ${use.startsWith('had') ? use : `was ${use}`}, but the entry says "${word(position)}"`);
  const changes = [...given.flatMap((snapshot, position) => (permits(position, 'changed') ? [] : snapshot.takeChanges())), ...(entry.writesReceiver ? [] : own.takeChanges())];

  const isGiven = (value) => given.some((snapshot) => snapshot.owns(watcher.unwrap(value)));
  const isOld = (value) => isGiven(value) || own.has(value) || watcher.returned.has(value);
  const isPart = (value) => !isObject(value) || isGiven(value) || watcher.returned.has(value);
  const surprises = [
    ...(returnsAsSaid(entry, result, { receiver, args: wrapped, isOld, isPart }) ? [] : [`the result is not "${entry.returns ?? 'object'}"`]),
    ...(entry.passes || args.some((_, position) => word(position) === 'callsAll') || watcher.passed.every(isPart) ? [] : ['a callback gets an object that was not in the arguments']),
  ];
  return { passed: watcher.passed, misuses, surprises, changes };
}
