// Statements that run `$do` exactly once, or at least the same number of times, without calling it in plain sight.

/** The language calls these members by itself. */
const ACCESSED = [
  ['{ get a() { $do return 1; } }', ['$o.a;', 'const { a: %a } = $o;', 'const %a = { ...$o };', 'const { ...%a } = $o;', '$o?.a;', "$o['a' + ''];", 'Object.create($o).a;', 'Object.assign({}, $o);', 'Object.values($o);', 'Object.entries($o);', 'JSON.stringify([$o]);', 'structuredClone($o);', "Reflect.get($o, 'a');", '(({ a }) => a)($o);', 'for (const %key in $o) $o[%key];']],
  ["Object.defineProperty({}, 'a', { enumerable: true, get() { $do return 1; } })", ['const %a = $o.a;', 'const %a = { ...$o };']],
  ['new (class { get a() { $do return 1; } })()', ['const %a = $o.a;', 'const { a: %a } = $o;']],
  ['{ set a(value) { $do } }', ['$o.a = 1;', 'Object.create($o).a = 1;', 'Object.assign(Object.create($o), { a: 1 });', '({ __proto__: $o }).a = 1;', '[Object.create($o).a] = [1];']],
  ["{ toString() { $do return 'a'; } }", ['const %a = `${$o}`;', "const %a = '' + $o;", 'String($o);', '[$o].join();', '({})[$o];', 'const %a = { [$o]: 1 };', '$o in {};', "'a'.includes($o);", "'a'.concat($o);", '/a/.test($o);', 'new RegExp($o);', 'new Error($o);', 'parseInt($o);', 'encodeURIComponent($o);', 'Symbol($o);', '[$o, $o].sort();', 'new URLSearchParams({ a: $o });', 'Object.hasOwn({}, $o);', 'String.raw`${$o}`;']],
  ['{ valueOf() { $do return 1; } }', ['const %a = +$o;', 'const %a = $o * 2;', 'const %a = $o > 0;', 'const %a = $o == 1;', 'let %a = $o; %a++;', 'let %a = 1; %a += $o;', 'Number($o);', 'Math.max($o, 0);', 'isNaN($o);', 'new Date($o);', '[1].slice($o);', "'a'.repeat($o);", 'new Uint8Array([$o]);']],
  ['{ [Symbol.toPrimitive]() { $do return 1; } }', ['const %a = `${$o}`;', 'const %a = -$o;', 'BigInt($o);']],
  ['{ toJSON() { $do return 1; } }', ['JSON.stringify($o);', 'JSON.stringify({ a: [$o] });']],
  ['{ *[Symbol.iterator]() { $do yield [1, 2]; } }', ['const %a = [...$o];', 'const [%a] = $o;', 'for (const %a of $o);', 'Array.from($o);', 'new Set($o);', 'new Map($o);', 'Object.fromEntries($o);', 'Promise.all($o);', 'Array.of(...$o);']],
  ['{ [Symbol.iterator]: () => ({ next: () => ({}), return() { $do return {}; } }) }', ['const [%a] = $o;', 'for (const %a of $o) break;']],
  ['(function* () { $do })()', ['$o.next();', 'const %a = [...$o];']],
  ['{ then(resolve) { $do resolve(); } }', ['Promise.resolve($o);', 'Promise.all([$o]);', '(async () => $o)();', '(async () => { await $o; })();', 'new Promise((resolve) => resolve($o));']],
  ['{ [Symbol.hasInstance]() { $do return true; } }', ['const %a = 1 instanceof $o;']],
  ["{ [Symbol.replace]() { $do return ''; }, [Symbol.split]() { $do return []; } }", ["'a'.replace($o, '');", "'a'.split($o);"]],
  ["{ get [Symbol.toStringTag]() { $do return 'A'; } }", ['Object.prototype.toString.call($o);']],
  ['{ get length() { $do return 0; } }', ['Array.from($o);', 'Array.prototype.slice.call($o);', 'Math.max.apply(null, $o);']],
  ['new Proxy({}, { get() { $do }, has() { $do return true; }, ownKeys() { $do return []; } })', ['const %a = $o.a;', "const %a = 'a' in $o;", 'Object.keys($o);', 'for (const %key in $o);', 'const %a = { ...$o };', "Reflect.has($o, 'a');"]],
  ['new Proxy(function () {}, { apply() { $do }, construct() { $do return {}; } })', ['$o();', 'new $o();']],
];

const CONSTRUCTED = [
  ['class { constructor() { $do } }', ['new $o();', 'class %A extends $o {} new %A();', 'class %A extends $o { constructor() { super(); } } new %A();', 'class %A { static one = new $o(); }', 'Reflect.construct($o, []);', 'new ($o.bind(null))();', 'new $o.prototype.constructor();']],
  ['class { a = (() => { $do })(); }', ['new $o();', 'class %A extends $o { b = 1; } new %A();']],
  ['class { #run() { $do } constructor() { this.#run(); } }', ['new $o();']],
  ['class { run() { $do } }', ['new $o().run();', 'class %A extends $o { run() { super.run(); } } new %A().run();', '$o.prototype.run();', 'class %A {} Object.setPrototypeOf(%A.prototype, $o.prototype); new %A().run();', 'class %A { run() {} } %A.prototype.run = $o.prototype.run; new %A().run();']],
  ['class { static run() { $do } }', ['$o.run();', 'class %A extends $o { static { this.run(); } }', 'class %A extends $o { static a = super.run(); }', 'class %A { [$o.run()]() {} }', 'class %A { static #a = $o.run(); }', 'class %A extends ($o.run(), Object) {}']],
  ['class { static get a() { $do return 1; } }', ['class %A extends $o { static b = this.a; }']],
  ['class { static make() { return new this(); } constructor() { $do } }', ['$o.make();']],
  ['class { set a(value) { $do } }', ['class %A extends $o { constructor() { super(); this.a = 1; } } new %A();', 'Object.assign(new $o(), { a: 1 });']],
  ['class extends Map { set(key, value) { $do return this; } get() { $do } }', ['new $o([[1, 2]]);', 'new $o().set(1, 2);', 'new $o().get(1);']],
  ['class extends Array { constructor() { super(); $do } }', ['$o.of(1);', '$o.from([]);']],
  ['class extends Error { constructor() { super(); $do } }', ['new $o();']],
  ['function () { $do }', ['new $o();', 'function %A() { $o.call(this); } new %A();', 'class %A { constructor() { this.init(); } init() {} } class %B extends %A { init() { $o(); } } new %B();', 'class %A { constructor() { new.target.hook(); } static hook() {} } class %B extends %A { static hook = $o; } new %B();']],
];

const DECORATE = 'var __decorate = function (decorators, target) { for (var i = decorators.length - 1; i >= 0; i--) target = decorators[i](target) || target; return target; };';

const DECORATING = [
  ['() => { $do }', ['@$o class %A {}', 'class %A { @$o method() {} }', 'class %A { @$o field = 1; }', 'class %A { @$o static field = 1; }', 'class %A { @$o get a() { return 1; } }', 'class %A { @$o accessor a = 1; }', 'const %A = @$o class {};', `${DECORATE} let %A = class {}; %A = __decorate([$o], %A);`]],
  ['() => () => { $do }', ['@$o() class %A {}', 'class %A { @$o({ a: 1 }) method() {} }', `${DECORATE} let %A = class {}; %A = __decorate([$o()], %A);`]],
  ['() => { $do return () => {}; }', ['@$o() class %A {}', 'class %A { @$o() field; }']],
  ['{ on: () => { $do } }', ['@$o.on class %A {}']],
  ['(_, context) => { context.addInitializer(() => { $do }); }', ['@$o class %A {}', 'class %A { @$o static method() {} }', 'class %A { @$o method() {} } new %A();']],
  ['() => () => { $do }', ['class %A { @$o method() {} } new %A().method();', 'class %A { @$o static field = 1; }', 'class %A { @$o field = 1; } new %A();']],
  ['(Base) => class extends Base { constructor() { super(); $do } }', ['@$o class %A {} new %A();']],
];

const CALLED_BACK = [
  ["() => { $do return 'a'; }", [
    ...['forEach', 'map', 'filter', 'find', 'findIndex', 'findLast', 'findLastIndex', 'some', 'every', 'flatMap'].map((method) => `[1].${method}($o);`),
    ...['reduce', 'reduceRight', 'sort', 'toSorted'].map((method) => `[1, 2].${method}($o);`),
    'Array.from([1], $o);', 'Uint8Array.from([1], $o);', 'new Uint8Array(1).map($o);', 'new Set([1]).forEach($o);', 'new Map([[1, 2]]).forEach($o);',
    "new URLSearchParams('a=1').forEach($o);", "'a'.replace('a', $o);", "'a'.replaceAll(/a/g, $o);", "'a,b'.split(',').map($o);", 'Object.keys({ a: 1 }).forEach($o);',
    "JSON.parse('1', $o);", 'JSON.stringify(1, $o);', 'new Promise($o);', 'Promise.resolve().then($o);', 'Promise.reject().catch($o);', 'Promise.resolve().finally($o);',
    'queueMicrotask($o);', '(async () => { await 0; $o(); })();', '$o.call(null);', '$o.apply(null, []);', '$o.bind(null)();', '$o?.();', '$o`a`;',
    'Reflect.apply($o, null, []);', 'Function.prototype.call.call($o);', 'Array.prototype.map.call([1], $o);', '[$o].forEach((run) => run());',
    '((a = $o()) => a)();', 'const { %a = $o() } = {};', '({ map: $o }).map();', '({ toString: $o }).toString();', "new Map([['a', $o]]).get('a')();",
    'let %run = () => {}; for (let i = 0; i < 2; i++) { %run(); %run = $o; }', 'switch (1) { case 1: case 2: $o(); }', 'switch (1) { case $o(): }',
    'try { null.a; } catch { $o(); }', 'try { JSON.parse("{"); } catch { $o(); }', 'try {} finally { $o(); }', 'do { $o(); } while (false);',
    'let %on = false; (() => { %on = true; })(); if (%on) $o();', 'const %flags = { on: false }; Object.assign(%flags, { on: true }); if (%flags.on) $o();',
    'const %list = []; %list.push(1); if (%list.length) $o();', "if (typeof window === 'undefined') $o();", "if (process.env.NODE_ENV !== 'production') $o();",
    "const %target = new EventTarget(); %target.addEventListener('a', $o); %target.dispatchEvent(new Event('a'));",
    'const %stop = new AbortController(); %stop.signal.onabort = $o; %stop.abort();', "eval('$o()');", "new Function('run', 'run()')($o);",
  ]],
];

/** Each has pairs: an object that holds `$do`, and the statements that run it when the object is `$o`. */
export const HIDDEN_CALLS = { getters: ACCESSED, classes: CONSTRUCTED, decorators: DECORATING, callbacks: CALLED_BACK };
