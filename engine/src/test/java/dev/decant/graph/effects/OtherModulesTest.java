package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Effects that show only when calls and objects are followed into other modules. */
class OtherModulesTest {
  private static final String FILES =
      """
      === lib/index.js ===
      export * from './state.js';
      export * from './tools.js';
      export { memo as remember } from 'react';
      === lib/state.js ===
      export const formats = [];
      export function register(name) { formats.push(name); return name; }
      export const plugins = new Map();
      export let locale = 'en';
      export const setLocale = (value) => { locale = value; };
      let id = 0;
      export const nextId = () => id++;
      export const settings = { theme: 'dark', version: 1 };
      export const setTheme = (theme) => { settings.theme = theme; };
      class Bus { all = [1]; add(x) { this.all.push(x); } size() { return this.all.length; } }
      export const bus = new Bus();
      export const stats = { hits: 0 }, queue = { jobs: [1] };
      const bump = (counts) => { counts.hits++; };
      export const hit = () => bump(stats);
      export function enqueue(job) { const { jobs } = queue; jobs.push(job); }
      export const makeCounter = () => { let n = 0; return () => n++; };
      export const shared = makeCounter();
      export const ids = (function* () { for (let i = 0; ; i++) yield i; })();
      === lib/tools.js ===
      import styled from '@emotion/styled';
      export const sizes = [1, 2];
      export const labels = {};
      ['a', 'b'].forEach((key) => { labels[key] = key; });
      export const Menu = () => null;
      export const identity = (x) => x;
      export const label = (target, name) => { target.displayName = name; return target; };
      export const run = (f) => f();
      export const wrap = (f) => (...all) => f(...all);
      export class Point { constructor(x = 0) { this.x = x; } move(x) { this.x += x; return this; } }
      export const origin = new Point();
      export const box = styled.div;
      === compiled/index.js ===
      'use strict';
      Object.defineProperty(exports, '__esModule', { value: true });
      var _tools = require('./tools');
      Object.keys(_tools).forEach(function (key) {
        if (key === "default" || key === "__esModule") return;
        if (key in exports && exports[key] === _tools[key]) return;
        Object.defineProperty(exports, key, { enumerable: true, get: function () { return _tools[key]; } });
      });
      === compiled/tools.js ===
      Object.defineProperty(exports, '__esModule', { value: true });
      exports.double = exports.list = exports.add = void 0;
      exports.double = (x) => x * 2;
      exports.list = [];
      exports.add = (x) => exports.list.push(x);
      === whole.cjs ===
      module.exports = function (x) { return [x]; };
      module.exports.load = () => require('./compiled');
      === device.js ===
      export const setUp = () => {};
      === device.ios.js ===
      export const setUp = () => alert(1);
      === data.json ===
      { "names": ["a"] }
      === node_modules/pad/index.js ===
      export const pad = (text) => ' ' + text;
      let calls = 0;
      export const count = () => ++calls;
      """;

  private static final String IMPORTS =
      """
      import * as lib from './lib';
      import { formats, register, plugins, locale, nextId, settings, bus, makeCounter, shared, ids,
        sizes, labels, Menu, identity, label, run, wrap, Point, origin, box, remember } from './lib';
      import { pad } from 'pad';
      import whole from './whole.cjs';
      import data from './data.json';
      """;

  static Stream<String> harmless() {
    return """
    export const all = { formats, plugins, register, bus };
    export const more = [...sizes, labels.a].sort(), doubled = sizes.map((n) => n * 2);
    export const version = settings.version;
    export const A = label(() => null, 'A');
    export const B = Object.assign(() => <Menu />, { Menu });
    export const p = new Point(1).move(2);
    export const next = makeCounter(), first = next();
    export const later = wrap(register);
    export const value = run(() => lib.identity(1));
    export const C = remember(() => register('c')), D = box`color: red`;
    class Corner extends Point {} Corner.prototype.kind = 'corner'; new Corner();
    export const four = require('./compiled').double(2);
    export const list = whole(1); list.push(require('./whole.cjs')(2));
    export const padded = pad('a').trim();
    export const names = data.names.join().toUpperCase();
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
    register('gif'); // CALL calls register(), which writes to formats
    export const a = { name: lib.register('a') }; // CALL calls lib.register(), which writes to formats
    ['a'].forEach(register); // CALL calls register(), which writes to formats
    run(wrap(register)); // CALL calls run(), which writes to formats
    formats.push('webp'); // WRITES_IMPORT writes to formats
    plugins.set('a', 1); // WRITES_IMPORT writes to plugins
    export const sorted = sizes.sort(); // WRITES_IMPORT writes to sizes
    Menu.Item = 1; // WRITES_IMPORT writes to Menu.Item
    export default Object.assign(Menu, { a: 1 }); // WRITES_IMPORT writes to Menu
    Menu.added.push(1); // CALL calls Menu.added.push()
        import { setUp } from './device'; setUp(); // CALL calls setUp()
        Object.freeze(sizes); // WRITES_IMPORT writes to sizes
    const { Menu: M } = lib; identity(M).Item = 1; // WRITES_IMPORT writes to Menu.Item
    for (const each of [() => {}, Menu]) each.a = 1; // WRITES_IMPORT writes to Menu.a
    Point.prototype.scale = () => {}; // WRITES_IMPORT writes to Point.prototype.scale
    label(Menu, 'M'); // CALL calls label(), which writes to Menu.displayName
    origin.move(1); // CALL calls origin.move(), which writes to origin.x
    new Point().scale(2); // CALL calls Point().scale()
    export const id = nextId(); // CALL calls nextId(), which writes to id
    shared(); // CALL calls shared(), which writes to n
    ids.next(); // WRITES_IMPORT writes to ids
    bus.add(1); // CALL calls bus.add(), which writes to bus.all
    export const language = locale; // READS_STATE reads the changing value of locale
    export const known = [...formats]; // READS_STATE reads the changing value of formats
    export const count = plugins.size; // READS_STATE reads the changing value of plugins.size
    export const { theme } = settings; // READS_STATE reads the changing value of settings.theme
    export const size = bus.size(); // READS_STATE calls bus.size(), which reads the changing value of bus.all
    lib.stats.hits; // READS_STATE reads the changing value of stats.hits
        lib.queue.jobs.length; // READS_STATE reads the changing value of queue.jobs
        import { count } from 'pad'; count(); // CALL calls count() from 'pad', which writes to calls
    data.names.push('b'); // WRITES_IMPORT writes to a part of data.json
    const c = require('./compiled'); (0, c.add)(1); // CALL calls c.add(), which writes to list
    require('./compiled').extra = 1; // WRITES_IMPORT writes to the exports of index.js
    whole.load(); // CALL calls whole.load(), which loads './compiled'
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void effects(String line) {
    assertThat(new Programs(FILES, IMPORTS + line).effects())
        .map(effect -> effect.kind() + " " + effect.cause())
        .containsExactly(line.substring(line.lastIndexOf("// ") + 3));
  }

  @Test
  void aComponentsOwnScriptDoesNotRunOnLoad() {
    String files =
        """
        === A.vue ===
        <script>export const target = window;</script>
        <script setup>console.log(1);</script>
        """;
    String code = "import { target } from './A.vue'; target.a = 1;";
    assertThat(new Programs(files, code).causes()).containsExactly("writes to the global a");
    assertThat(new Programs(files, code).effectsOf("A.vue")).isEmpty();
  }

  @Test
  void compiledReexportsAreHarmless() {
    assertThat(new Programs(FILES, "").effectsOf("compiled/index.js")).isEmpty();
  }
}
