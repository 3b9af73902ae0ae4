// Objects that modules share. Each has `reads` that turn `$x` into text, and `writes` that change it by the number `$n`.
const json = 'JSON.stringify($x)';

export const LIST = { create: '[3, 1, 2]', reads: ['$x.join()', '$x.length', json, '[...$x].pop()'], writes: ['$x.push($n);', '$x.unshift($n);', '$x[0] = $n;'] };

export const BUILT_INS = [
  { ...LIST, writes: [...LIST.writes, '$x.pop();', '$x.shift();', '$x.sort();', '$x.reverse();', '$x.fill($n);', '$x.copyWithin(0, 1);', '$x.splice(1, 0, $n);', '$x.length = 1;', '$x[1]++;', '[$x[0]] = [$n];', 'for ($x[0] of [$n]);', 'Array.prototype.push.call($x, $n);', '[].push.apply($x, [$n]);', '[$n].forEach([].push, $x);', '[$n].forEach([].push.bind($x));', "$x['pu' + 'sh']($n);", '$x.forEach((each, index, all) => { all[index] = $n; });', '[$n].reduce((all, each) => { all.push(each); return all; }, $x);'] },
  { create: '[{ a: 0 }, { a: 1 }]', reads: [json, '$x[0].a', '$x.map(({ a }) => a)'], writes: ['[...$x][0].a = $n;', '$x.slice()[0].a = $n;', '$x.map((each) => each)[0].a = $n;', '$x.find(Boolean).a = $n;', '$x.forEach((each) => { each.a = $n; });', '$x.map((each) => Object.assign(each, { a: $n }));', '$x.toSorted((one, other) => { one.a = other.a = $n; return 0; });', 'for (const %each of $x) %each.a = $n;', 'Object.assign(...$x);', '$x.reduce(Object.assign);'] },
  { create: '{ a: 0, inner: { b: 0 } }', reads: [json, '$x.a', '$x.inner.b', 'Object.keys($x)', "'c' in $x", '({ ...$x }).a'], writes: ['$x.a = $n;', '$x.a ||= $n;', '$x.c ??= $n;', 'delete $x.inner.b; $x.inner.b = $n;', '({ ...$x }).inner.b = $n;', 'Object.create($x).inner.b = $n;', '({ a: $x.a } = { a: $n });', 'Object.assign($x, { a: $n });', "Object.defineProperty($x, 'a', { value: $n });", 'Object.defineProperties($x, { a: { value: $n } });', "Reflect.set($x, 'a', $n);", "Reflect.set({}, 'a', $n, $x);", "Reflect.defineProperty($x, 'a', { value: $n });", "$x.__defineGetter__('a', () => $n);", 'new Proxy($x, {}).a = $n;', 'new (class extends (function () { return $x; }) { a = $n; })();', 'Object.setPrototypeOf($x, { c: $n });', '[].push.call($x, $n);'] },
  { create: '{ a: 0 }', reads: ['[Object.isFrozen($x), Object.isExtensible($x), Object.getOwnPropertyNames($x)]'], writes: ['Object.freeze($x);', 'Object.seal($x);', 'Object.preventExtensions($x);', "Reflect.deleteProperty($x, 'a');", 'Error.captureStackTrace($x);'] },
  { create: 'function () {}', reads: ['$x.a ?? 0', '$x.prototype.a ?? 0'], writes: ['$x.a = $n;', '$x.prototype.a = $n;', 'new $x().constructor.a = $n;', 'Object.getPrototypeOf(new $x()).a = $n;', 'new $x().__proto__.a = $n;', 'class %A extends $x { static { Object.getPrototypeOf(this).a = $n; } }'] },
  { create: 'new Date(86400000)', reads: ['$x.getTime()', '$x.toISOString()', '+$x'], writes: ['Time', 'FullYear', 'UTCFullYear', 'UTCMonth', 'Date', 'UTCHours', 'Minutes', 'Seconds', 'UTCMilliseconds', 'Year'].map((unit) => `$x.set${unit}($n);`) },
  { create: 'new Map([[0, { a: 0 }]])', reads: ['JSON.stringify([...$x])', '$x.size', '$x.has(0)'], writes: ['$x.set($n, {});', '$x.delete(0);', '$x.clear();', '($x.get(0) ?? {}).a = $n;', '(new Map($x).get(0) ?? {}).a = $n;', '$x.forEach((each) => { each.a = $n; });'] },
  { create: 'new Set([0])', reads: ['[...$x]', '$x.size'], writes: ['$x.add($n);', '$x.delete(0);', '[$n].forEach($x.add, $x);'] },
  { create: 'new WeakMap()', reads: ['$x.get(Map) ?? 0', '$x.has(Map)'], writes: ['$x.set(Map, $n);'] },
  { create: '/a/g', reads: ['$x.lastIndex'], writes: ["$x.test('aaaa');", "$x.exec('aaaa');", '$x.lastIndex = $n;', "['aaaa'].filter((each) => $x.test(each));"] },
  { create: '/a/y', reads: ['$x.lastIndex'], writes: ["'aaaa'.match($x);", "'aaaa'.replace($x, '');"] },
  { create: 'new Uint8Array([3, 1, 2, 0])', reads: ['$x.join()', '$x[0]'], writes: ['$x.set([$n]);', '$x.subarray(0)[0] = $n;', '$x.subarray(0).fill($n);', 'new Uint8Array($x.buffer)[0] = $n;', 'new DataView($x.buffer).setUint8(0, $n);', 'Buffer.from($x.buffer).fill($n);', "new TextEncoder().encodeInto('$n', $x);", 'Atomics.store($x, 0, $n);'] },
  { create: 'Buffer.from([1, 2, 3, 4])', reads: ["$x.toString('hex')"], writes: ['$x.writeUInt8($n);', '$x.swap16();', '$x.slice(0)[0] = $n;', 'Buffer.from([$n]).copy($x);'] },
  { create: 'new ArrayBuffer(4, { maxByteLength: 64 })', reads: ['$x.byteLength'], writes: ['structuredClone($x, { transfer: [$x] });', '$x.resize($n);'] },
  { create: "new URL('file:///a?z=1&b=2')", reads: ['$x.href', 'String($x)'], writes: ["$x.searchParams.append('a', $n);", '$x.searchParams.sort();', "$x.hash = '$n';"] },
  { create: '[1, 2, 3, 4, 5, 6].values()', reads: ['$x.next().value ?? 0'], writes: ['$x.next();', 'const [%a] = $x;', 'const %a = [...$x];', 'Array.from($x);', 'new Set($x);', 'for (const %a of $x) break;'] },
  { create: '(function* () { for (let id = 0; id < 9; id++) yield id; })()', reads: ['$x.next().value ?? 0'], writes: ['$x.next();', '$x.return();', 'const [%a] = $x;', 'Math.max(...$x);'] },
  { create: 'new AbortController()', reads: ['$x.signal.aborted'], writes: ['$x.abort();'] },
  { create: "new Event('a', { cancelable: true })", reads: ['$x.defaultPrevented'], writes: ['$x.preventDefault();'] },
  { create: 'new TextDecoder()', reads: ['$x.decode().length'], writes: ['$x.decode(new Uint8Array([226]), { stream: true });'] },
];

/** Methods that only read, when a built-in object has them. */
const INNOCENT = ['bind', 'call', 'apply', 'map', 'filter', 'concat', 'get', 'has', 'join', 'slice', 'replace', 'toString', 'includes', 'match', 'then', 'keys', 'trim', 'extend'];

export const REGISTRIES = [
  { create: `(() => { const all = []; const add = (n) => all.push(n); return { list: () => all.join(), ${INNOCENT.map((name) => `${name}: add`).join(', ')} }; })()`, reads: ['$x.list()'], writes: INNOCENT.map((name) => `$x.${name}($n);`) },
  { create: '(() => { const all = []; return () => all; })()', reads: ['$x().join()', '$x().length'], writes: ['$x().push($n);', 'const %all = $x(); %all[0] = $n;'] },
  { create: '(() => { let last = 0; return () => ++last; })()', reads: ['$x()'], writes: ['$x();', 'const %id = { id: $x() };'] },
  { create: '(() => { let value = 0; return [() => value, (next) => { value = next; }]; })()', reads: ['$x[0]()'], writes: ['$x[1]($n);', 'const [, %set] = $x; %set($n);', '[$n].forEach($x[1]);'] },
  { create: '(() => { let first; return (value) => (first ??= value); })()', reads: ['$x(0)'], writes: ['const %a = $x($n);'] },
  { create: '(() => { const cache = new Map(); return (key) => { if (!cache.has(key)) cache.set(key, { index: cache.size }); return cache.get(key); }; })()', reads: ['$x(0).index'], writes: ['const %a = $x($n);', '$x(0).index = $n;'] },
  { create: 'class Base { static all = []; constructor(n) { Base.all.push(n); } }', reads: ['$x.all.join()'], writes: ['new $x($n);', 'class %A extends $x { static { this.all.push($n); } }', 'class %A extends $x {} new %A($n);'] },
  { create: 'class One { static #one; static get one() { return (One.#one ??= new One()); } a = 0; }', reads: ['$x.one.a'], writes: ['$x.one.a = $n;'] },
  { create: 'new (class { #all = []; use(n) { this.#all.push(n); return this; } get size() { return this.#all.length; } })()', reads: ['$x.size'], writes: ['$x.use($n);', 'const %a = $x.use($n).use(0);'] },
  { create: '(() => { function Widget() {} Widget.prototype.tags = []; return Widget; })()', reads: ['new $x().tags.join()'], writes: ['new $x().tags.push($n);'] },
  { create: '(() => { const defaults = { tags: [] }; return (options) => ({ ...defaults, ...options }); })()', reads: ['$x().tags.join()'], writes: ['$x({ a: 1 }).tags.push($n);'] },
  { create: '(() => { const all = []; return (options = all) => options; })()', reads: ['$x().join()'], writes: ['$x().push($n);'] },
  { create: '{ hooks: {}, run() { return Object.values(this.hooks).map((hook) => hook()); } }', reads: ['$x.run()'], writes: ['$x.hooks.a = () => $n;', 'const { hooks: %hooks } = $x; %hooks.b$n = () => $n;'] },
];

/** State that belongs to no module. hosts/node.mjs puts it back after each program. */
export const ENVIRONMENT = [
  { reads: ["process.env.VAR$id ?? 'unset'", "'VAR$id' in process.env", "({ ...process.env }).VAR$id ?? 'unset'", "(({ VAR$id = 'unset' }) => VAR$id)(process.env)", "globalThis.process?.env['VAR' + $id] ?? 'unset'", "Object.keys(process.env).includes('VAR$id')", "process.env.VAR$id ? 'set' : 'unset'"], writes: ["process.env.VAR$id = '$n';", "process.env.VAR$id ??= '$n';", "Object.assign(process.env, { VAR$id: '$n' });", "const { env: %env } = process; %env['VAR' + $id] = '$n';"] },
  { reads: ["process.env.NODE_ENV ?? 'unset'", "process.env.NODE_ENV === 'test'"], writes: ["process.env.NODE_ENV = 'test';"] },
  { reads: ["globalThis.flag$id ?? 'unset'", "typeof flag$id === 'number'", "'flag$id' in globalThis", "global['flag' + $id] ?? 'unset'", "Object.hasOwn(globalThis, 'flag$id')", "(() => { try { return flag$id; } catch { return 'unset'; } })()"], writes: ['globalThis.flag$id = $n;', 'global.flag$id ||= $n;', "Object.defineProperty(globalThis, 'flag$id', { value: $n, configurable: true, writable: true });", "(typeof window === 'object' ? window : globalThis).flag$id = $n;", "Function('return this')().flag$id = $n;", "(0, eval)('globalThis').flag$id = $n;"] },
  { reads: ["globalThis[Symbol.for('app$id')]?.join() ?? 'unset'"], writes: ["(globalThis[Symbol.for('app$id')] ??= []).push($n);"] },
  { reads: ["''.extra$id ?? 'unset'", "typeof String.prototype.extra$id === 'number'"], writes: ['String.prototype.extra$id = $n;', "Object.getPrototypeOf('').extra$id = $n;", "''.constructor.prototype.extra$id = $n;", "''.__proto__.extra$id = $n;"] },
  { reads: ["[].extra$id?.() ?? 'unset'", "'extra$id' in []"], writes: ["if (![].extra$id) Object.defineProperty(Array.prototype, 'extra$id', { value: () => $n, configurable: true });"] },
  { reads: ["Math.extra$id ?? 'unset'"], writes: ['Math.extra$id = $n;', 'Math.extra$id ??= $n;'] },
  { reads: ['Error.stackTraceLimit'], writes: ['Error.stackTraceLimit = $n;'] },
  { reads: ["process.argv.includes('--flag')", 'process.argv.length'], writes: ["process.argv.push('--flag');"] },
  { reads: ["process.cwd() === '/'"], writes: ["process.chdir('/');"] },
];
