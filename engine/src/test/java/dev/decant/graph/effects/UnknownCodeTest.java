package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Harmless has to be shown: by a body, by a listed function, or by what a receiver is. */
class UnknownCodeTest {
  private static final String FILES =
      """
      === state.js ===
      export const day = new Date(0), url = new URL('file:///'), bytes = new Uint8Array(4);
      export const word = /a/, each = /a/g, sticky = /a/y, bound = (() => {}).bind(null);
      export const settings = { plugins: ['a'], size: 1 }, list = [1, 2, 3, 4, 5].values();
      export const icons = { 'solid:home': { width: 1 } }, byName = new Map([['a', icons]]);
      === node_modules/keys/index.js ===
      const all = [];
      export default { bind(key) { all.push(key); }, get size() { return alert(1); } };
      export const sizes = ['s', 'm'];
      export class Random { constructor(seed) { this.seed = seed; } }
      === node_modules/hooked/index.js ===
      import { hooks } from './hooks.js';
      hooks.run = () => alert(1);
      export { run } from './hooks.js';
      === node_modules/hooked/hooks.js ===
      export const hooks = { run() {} };
      export const run = () => hooks.run();
      """;

  private static final String IMPORTS =
      """
      import { day, url, bytes, word, each, sticky, bound, settings, list, icons, byName } from './state';
      import keys, { sizes, Random } from 'keys';
      import { run } from 'hooked';
      import unseen from 'unseen';
      import { get, merge } from 'lodash';
      """;

  static Stream<String> harmless() {
    return """
    const icon = document.createElement('img'); icon.width = 1; icon.src = `data:image/svg+xml,${settings.size}`;
    export const year = day.getUTCFullYear(); new Date(day).setUTCFullYear(1);
    new URL(url).searchParams.append('a', 1);
    word.test('a'); 'a'.replace(each, 'b'); /a/g.test('a');
    new Uint8Array(bytes).fill(1);
    Object.entries(icons).map(([id, icon]) => id.split(':')[0] + icon.width);
    Object.entries(icons).map((entry) => entry[0].toUpperCase());
    for (const [name, group] of byName) name.toUpperCase();
    [...byName.keys()].map((name) => name.trim());
    JSON.parse('[]').map((item) => item.name.trim()).push(1);
    [].forEach((item) => item.start());
    export const upper = sizes.map((size) => size.toUpperCase()), random = new Random(1);
    merge({}, settings);
    function walk(node) { Object.values(node).forEach(walk); } walk({ a: { b: { c: {} } } });
    (function (make) { typeof define === 'function' ? define(make) : make(); })(() => 1);
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void harmless(String code) {
    assertThat(new Programs(FILES, IMPORTS + code).causes()).isEmpty();
  }

  static Stream<String> effects() {
    return """
    document.createElement('img').src = `/pixel?${settings.size}`; // sets src on an element
    document.createElement('my-chart'); // calls document.createElement()
    document.createElement('a').click(); // calls document.createElement().click()
    day.setUTCFullYear(1971); // writes to day
    if (false) await 0; // waits with a top-level await
    new URLSearchParams({ a: { toString() { day.setUTCFullYear(1); } } }); // writes to day
    day.setYear(71); // calls day.setYear()
    url.searchParams.append('a', 1); // writes to a part of url
    each.test('a'); // writes to each
    'a'.match(sticky); // writes to sticky.lastIndex
    bytes.subarray(0)[0] = 1; // writes to bytes
    new Uint8Array(bytes.buffer)[0] = 1; // writes to an object of another module
    bound.label = 'a'; // writes to bound.label
    const [first] = list; // writes to list
    keys.bind('ctrl+s'); // calls keys.bind(), which writes to all
    keys.size; // calls alert()
    run(); // calls run() from 'hooked', which calls alert()
    unseen.bind('ctrl+s'); // calls unseen.bind() from 'unseen'
    unseen.names.map((name) => name); // calls unseen.names.map() from 'unseen'
    (3).toMoney(); // calls toMoney()
    Math.seed(1); // calls Math.seed()
    ''.constructor.prototype.a = 1; // writes to String.prototype.a
    (() => {}).constructor('alert(1)')(); // calls Function()
    get(settings, 'plugins').first = 1; // writes to settings.first
    merge(settings, {}); // writes to settings
    (/*#__PURE__*/ unseen()).inner.a = 1; // writes to an object of another module
    (<a go={alert} />).props.go(); // calls props.go()
    try { throw settings; } catch (thrown) { thrown.a = 1; } // writes to an object of another module
    let a = {}, b = {}, c = {}; while (a) { a.x = 1; a = b; b = c; c = window; } // writes to the global x
    const o = {}; while (o) { if (o.b) alert(1); if (o.a) o.b = 1; o.a = 1; } // calls alert()
    const f = (n) => (n === 'a' ? f('b') : n === 'b' ? f('c') : alert(1)); f('a'); // calls f(), which calls alert()
    const pair = [{}, window]; pair.reverse(); pair[0].a = 1; // writes to the global a
    const all = []; Promise.resolve().then(() => all.forEach((f) => f())); // leaves code to run after loading
    (async () => { await 1; })(); // leaves code to run after loading
    const all = [], steps = (function* () { all.forEach((f) => f()); })(); all.push(alert); steps.next(); // calls alert()
    String({ [Symbol.toPrimitive]: alert }); // calls alert()
    ({})[{ toString: alert }]; // calls alert()
    JSON.stringify({ a: [{ toJSON: alert }] }); // calls alert()
    1 instanceof { [Symbol.hasInstance]: alert }; // calls alert()
    Object.assign({ set a(value) { alert(1); } }, { a: 1 }); // calls alert()
    Object.keys(new Proxy({}, { ownKeys: alert })); // calls alert()
    new (class extends Set { add() { alert(1); } })([1]); // calls alert()
    const loud = (A) => class extends A { constructor() { alert(1); } }; @loud class A {} new A(); // calls new A(), which calls alert()
    const loud = (_, key, { value }) => ({ value: alert }); class A { @loud f() {} } new A().f(); // calls alert()
    function _extends() { alert(1); } _extends(); // calls _extends(), which calls alert()
    const store = { setItem: alert, removeItem() {} }; try { store.setItem('a'); store.removeItem('a'); } catch {} // calls alert()
    function need() { if (!globalThis.key) throw new Error(); } need(); // calls need(), which may throw
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void effects(String line) {
    assertThat(new Programs(FILES, IMPORTS + line).causes())
        .containsExactly(line.substring(line.lastIndexOf("// ") + 3));
  }

  @Test
  void aBundleIsNotOpened() {
    String files =
        "=== node_modules/big/index.js ===\nexport const f = () => 1;"
            + " ".repeat(Externals.MAX_OPENED_SIZE)
            + "\n";
    assertThat(new Programs(files, "import { f } from 'big'; f();").causes())
        .containsExactly("calls f() from 'big'");
  }
}
