package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Effects that show without opening another module. Each line is a module. */
class OwnCodeTest {
  static Stream<String> harmless() {
    return """
    export const a = 1, b = `${a}px`, c = [a, ...[b]], d = { c, [b]: /x/g };
    export function unused() { console.log(window.x = 1); }
    export const Button = () => <b onClick={alert(1)} />; Button.displayName = 'Button';
    const Icon = () => fetch('/'); export const icon = <Icon size={2} />;
    export enum Level { Low, High = Low + 1 } export namespace Level { export const all = [Level.Low]; }
    namespace A.B { export function f() {} } A.B.f();
    var E; (function (E) { E[E['A'] = 0] = 'A'; })(E || (E = {}));
    export class A { static all = new Map(); id = crypto.getRandomValues(x); static { A.all.set(1, 2); } }
    class A { x = 1; constructor(y) { this.y = y; this.init(); } init() { this.z = []; this.z.push(1); } } new A(2);
    class A { init() { alert(1); } } class B extends A { init() {} } new B().init();
    class Failure extends Error { constructor() { super('x'); this.name = 'F'; } } export const e = new Failure();
    function A() { this.a = 1; } A.prototype.f = function () { this.a++; }; new A().f();
    const table = {}; for (const key of ['a', 'b']) table[key] = key.toUpperCase();
    const byId = [{ id: 1 }].reduce((all, item) => { all[item.id] = item; return all; }, {});
    export const names = Object.keys({ a: 1 }).map(String).filter(Boolean).sort().join();
    export const all = Object.freeze(Object.assign(Object.create(null), { a: Math.max(1, 2) }));
    let count = 0; const next = () => count++; export const a = next(), b = next();
    export const a = /*#__PURE__*/ unknown(1), b = /* @__PURE__ */ new Unknown();
    /*#__NO_SIDE_EFFECTS__*/ function make() { return unknown(); } export const a = make();
    const A = () => {}; if (process.env.NODE_ENV !== 'production') { A.propTypes = {}; }
    export const inBrowser = typeof window !== 'undefined' && /iPad/.test(navigator.userAgent);
    export const hosts = (process.env.HOSTS ?? '').split(',').map((host) => host.trim());
    function make({ warn = false } = {}) { if (warn) console.warn(1); } make();
    function make(then) { if (typeof then !== 'function') return; then(); alert(1); } make();
    function make(size) { if (size < 0) throw new RangeError('size'); } make(2);
    function copy(options) { options = { ...options }; options.a = 1; } copy(window.defaults);
    try { throw new Error(); } catch (error) { var message = error.message; }
    const factorial = (n) => (n < 2 ? 1 : n * factorial(n - 1)); factorial(5);
    const lazy = { get value() { return alert(1); }, other: 1 }; export const other = lazy.other;
    const tag = (parts, ...values) => parts.join(values[0]); export const text = tag`a${1}`;
    const named = (name) => (type) => { type.label = name; }; @named('a') class A {}
    export const log = console.log.bind(console), f = (() => alert(1)).bind(null);
    try { localStorage.setItem('t', 1); localStorage.removeItem('t'); } catch {}
        export const root = Function('return this')();
    export const has = Object.prototype.hasOwnProperty.call({}, 'a');
    exports.a = exports.b = void 0; Object.defineProperty(exports, '__esModule', { value: true }); exports.a = 1;
    module.exports = function () {}; module.exports.a = 1;
    (function (root, make) { typeof exports === 'object' ? make(exports) : make(root.L = {}); })(this, (e) => { e.a = 1; });
    var __extends = (this && this.__extends) || function (d, b) { Object.setPrototypeOf(d, b); }; var B = (function (A) { __extends(B, A); function B() {} return B; })(Error);
    import _extends from '@babel/runtime/helpers/extends'; export const a = _extends({}, { b: 1 });
    import React, { memo } from 'react'; const C = React.createContext(); C.displayName = 'C'; memo(() => alert(1));
    const { forwardRef } = require('react'); exports.A = forwardRef(() => alert(1));
    var _react = _interopRequireDefault(require('react')); function _interopRequireDefault(e) {} (0, _react.default.memo)(1);
    import styled from 'styled-components'; export const A = styled.div.attrs({})`a: ${() => alert(1)}`;
    import { styled } from '@mui/material/styles'; export const A = styled('a')({}); A.muiName = 'A';
    import { z } from 'zod'; export const user = z.object({ a: z.string().min(1) }).strict();
    import memoize from 'lodash/memoize'; export const f = memoize(() => alert(1));
    import { join } from 'node:path'; import { fileURLToPath } from 'url'; join(fileURLToPath(import.meta.url), '..');
    import { Controller, Get } from '@nestjs/common'; @Controller('a') class A { @Get() all() {} }
        import { createSlice } from '@reduxjs/toolkit'; export const { add } = createSlice({}).actions;
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void harmless(String code) {
    assertThat(new Programs("", code).causes()).isEmpty();
  }

  static Stream<String> effects() {
    return """
    console.log(1); // CALL calls console.log()
    export const socket = new WebSocket('/'); // CALL calls new WebSocket()
    html`<a>`; // CALL calls html()
    import('./later'); // CALL calls import()
    require(process.argv[2]); // CALL calls require()
    try { localStorage.setItem('a', 1); localStorage.removeItem('b'); } catch {} // CALL calls localStorage.setItem()
        window.app = {}; // WRITES_GLOBAL writes to the global app
    leaked = 1; // WRITES_GLOBAL writes to the global leaked
    declare var count: number; count++; // WRITES_GLOBAL writes to the global count
    process.env.TZ ??= 'UTC'; // WRITES_GLOBAL writes to process.env.TZ
    delete globalThis.fetch; // WRITES_GLOBAL writes to the global fetch
    const proto = Array.prototype; proto.last = 1; // WRITES_GLOBAL writes to Array.prototype.last
    Object.defineProperty(Object.getPrototypeOf({}), 'a', {}); // WRITES_GLOBAL writes to Object.prototype.a
    Object.assign(window, { a: 1 }); // WRITES_GLOBAL writes to globalThis
    [window.a] = [1]; // WRITES_GLOBAL writes to the global a
    (function (root) { root.a = 1; })(globalThis); // WRITES_GLOBAL writes to the global a
    (function () { this.a = 1; })(); // WRITES_GLOBAL writes to the global a
    const all = { target: window }; all.target.a = 1; // WRITES_GLOBAL writes to the global a
    let a = {}, b = {}; for (let i = 0; i < 2; i++) { a.x = 1; a = window; } // WRITES_GLOBAL writes to the global x
    const set = (o) => { o.a = 1; }; set(window); // CALL calls set(), which writes to the global a
    function f(a = alert(1)) {} f(); // CALL calls f(), which calls alert()
    f(); function f() { if (Math.random()) return; alert(1); } // CALL calls f(), which calls alert()
    function f(n) { switch (n) { case 1: return; default: } alert(1); } f(2); // CALL calls f(), which calls alert()
    const { a = alert(1) } = {}; // CALL calls alert()
    const o = { [alert(1)]: 1 }; // CALL calls alert()
    const o = { get a() { return alert(1); } }; o.a; // CALL calls alert()
    const o = { get a() { return alert(1); } }; ({ ...o }); // CALL calls alert()
    const o = { set a(v) { alert(v); } }; o.a = 1; // CALL calls alert()
    const o = { toString() { return alert(1); } }; `${o}`; // CALL calls alert()
    const o = { *[Symbol.iterator]() { alert(1); } }; [...o]; // CALL calls alert()
    new Proxy({}, { get() { alert(1); } }).a; // CALL calls alert()
    class A { static { alert(1); } } // CALL calls alert()
    class A { static a = alert(1); } // CALL calls alert()
    class A { [alert(1)] = 1; } // CALL calls alert()
    class A extends mixin() {} // CALL calls mixin()
    class A { a = alert(1); } class B extends A {} new B(); // CALL calls new B(), which calls alert()
    class A { constructor() { this.f(); } f() {} } class B extends A { f() { alert(1); } } new B(); // CALL calls new B(), which calls alert()
    class A { f() { alert(1); } } class B extends A { f() { super.f(); } } new B().f(); // CALL calls B().f(), which calls alert()
    @inject class A {} // CALL calls inject()
    class A { @track a = 1; } // CALL calls track()
    class A { constructor(@inject a) {} } // CALL calls inject()
    enum A { B = alert(1) } // CALL calls alert()
    namespace A { alert(1); } // CALL calls alert()
    [1].forEach((n) => alert(n)); // CALL calls alert()
    [1].map(alert); // CALL calls alert()
    [() => alert(1)].forEach((f) => f()); // CALL calls f(), which calls alert()
    Array.from([1], () => alert(1)); // CALL calls alert()
    'a'.replace(/a/, () => alert(1)); // CALL calls alert()
    new Map([['a', () => alert(1)]]).get('a')(); // CALL calls Map().get(), which calls alert()
    new Promise(() => alert(1)); // CALL calls alert()
    new Promise((give) => give(window)).then((w) => { w.a = 1; }); // WRITES_GLOBAL writes to the global a
        class A { b = this.a(); constructor(private a) {} } new A(alert); // CALL calls new A(), which calls alert()
        Promise.resolve().then(() => alert(1)); // CALL calls alert()
    (async () => { await 1; alert(1); })(); // CALL calls alert()
    const f = () => alert(1); f.call(null); // CALL calls f(), which calls alert()
    const f = alert.bind(null); f(); // CALL calls alert()
    /*#__PURE__*/ make(alert(1)); // CALL calls alert()
    export default <a href={alert(1)} />; // CALL calls alert()
    if (process.env.NODE_ENV !== 'production') console.warn(1); // CALL calls console.warn()
    const state = { on: false }; state.on = true; if (state.on) alert(1); // CALL calls alert()
    if (!process.env.KEY) throw new Error(); // OTHER may throw
    function need() { if (!process.env.KEY) throw new Error(); } need(); // CALL calls need(), which may throw
    await 1; export {}; // OTHER waits with a top-level await
    for await (const a of []); export {}; // OTHER waits with a top-level await
    JSON.parse('[1]').forEach((n) => alert(n)); // CALL calls alert()
        import Vue from 'vue'; Vue.filter('a', () => 1); // CALL calls Vue.filter() from 'vue'
        import { z } from 'zod'; z.globalRegistry.add(1); // CALL calls z.globalRegistry.add() from 'zod'
        function f(a) { if (a > 1) alert(1); window.a = a; } f(1); // CALL calls f(), which writes to the global a
        import { start } from 'server'; start(); // CALL calls start() from 'server'
    import { memo } from 'other'; memo(1); // CALL calls memo() from 'other'
    import { memoize } from 'lodash'; memoize(alert)(); // CALL calls memoize()
    import { z } from 'zod'; z.object({}).parse(process.env); // CALL calls z.object().parse()
    import * as yup from 'yup'; yup.setLocale({}); // CALL calls yup.setLocale() from 'yup'
    import axios from 'axios'; axios.defaults.timeout = 1; // WRITES_IMPORT writes to defaults.timeout of 'axios'
    import { create } from 'zustand'; create(() => alert(1)); // CALL calls alert()
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void effects(String line) {
    assertThat(new Programs("", line).effects())
        .map(effect -> effect.kind() + " " + effect.cause())
        .containsExactly(line.substring(line.lastIndexOf("// ") + 3));
  }

  @Test
  void eachStatementIsBlamedOnceAtItsCall() {
    String code = "const a = {\n  b: one(),\n  c: two(),\n};\nconst d = 1;\nthrow d;";
    assertThat(new Programs("", code).effects())
        .map(effect -> effect.place().source().slice(effect.place().span()))
        .containsExactly("one()", "throw d;");
  }

  static Stream<String> theSuggestedEntryFreesTheCall() {
    return """
    track(1); // track
    app.log.info(1); // app.log.info
    function setUp() { alert(1); } setUp(); // setUp
    function setUp() { alert(1); } [1].forEach(setUp); // setUp
    import { make as m } from 'kit/sub'; m(1).label = 'a'; // kit/sub#make
    import css from 'kit'; css('a')({}); // kit#default
    import * as kit from 'kit'; new kit.Box(); // kit#Box
    const { make } = require('kit'); make(); // kit#make
    @Component({}) class A {} // Component
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void theSuggestedEntryFreesTheCall(String line) {
    String entry = line.substring(line.lastIndexOf("// ") + 3);
    assertThat(new Programs("", line).effects()).map(Effect::callee).containsExactly(entry);
    assertThat(new Programs("", line, entry).effects()).isEmpty();
  }

  @Test
  void codeThatIsTooDeepOrTooLongCountsAsAnEffect() {
    assertThat(new Programs("", "[]" + ".concat()".repeat(5000)).effects()).hasSize(1);
    StringBuilder code = new StringBuilder("function f0() {}");
    for (int i = 1; i < 2000; i++) {
      code.append("function f%d() { f%d(); f%d(); }".formatted(i, i - 1, i - 1));
    }
    assertThat(new Programs("", code + "f40();").causes())
        .containsExactly("calls f40(), which runs more code than can be followed");
    assertThat(new Programs("", code + "f1999();").causes())
        .containsExactly("calls f1999(), which nests more calls than can be followed");
  }

  @Test
  void longSumsAndLongChainsOfModulesAreFollowed() {
    assertThat(new Programs("", "const a = 1; a" + " + a".repeat(10_000)).effects()).isEmpty();
    MemoryHost host = new MemoryHost().put("/app/m0.js", "export const a = window;");
    for (int i = 1; i <= 3000; i++) {
      host.put(
          "/app/m" + i + ".js", "import * as m from './m" + (i - 1) + "'; export const a = m.a;");
    }
    host.put("/app/main.tsx", "import { a } from './m3000'; a.b = 1;");
    assertThat(new Programs(host).causes()).containsExactly("writes to the global b");
  }
}
