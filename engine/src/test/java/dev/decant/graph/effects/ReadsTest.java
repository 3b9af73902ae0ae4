package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.Paths;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class ReadsTest {
  private static final String FILES =
      """
      === index.ts ===
      export * from './a';
      export * from './b';
      export { default as copy } from './copy';
      === a.ts ===
      import { B } from '.';
      export const A = 1;
      export interface Shape {}
      const limit = 2;
      export function hoisted() { return limit + B; }
      export function keep(f) { return () => f(); }
      export const arrow = () => B;
      export class Base { field = B; method() { return limit; } }
      === b.ts ===
      export const B = 1;
      === copy.ts ===
      import { B } from './b';
      export default B;
      === whole.cjs ===
      module.exports = class {};
      === parts.cjs ===
      exports.one = 1;
      exports.two = 2;
      """;

  private static final String IMPORTS =
      """
      import { A, B, Base, Shape, hoisted, keep, arrow, copy } from '.';
      import * as all from '.';
      import { memo, lazy } from 'react';
      """;

  static Stream<String> reads() {
    return """
    export { A }; let shape: Shape, b: typeof B; // nothing
    export const f = () => A; export class C { a = A; b() { return B; } } // nothing
    export const f = hoisted; // nothing
    memo(() => A); lazy(() => B); keep(() => A); // nothing
    setTimeout(() => A); // nothing
    const C = () => A; export const element = <C />; // nothing
    export default A; // a.ts:A
    export const o = { A, [B]: 1 }; // a.ts:A b.ts:B
    export const element = <Base />; // a.ts:Base
    class C extends Base {} // a.ts:Base
    class C { static a = A; } // a.ts:A
    class C { a = A; } new C(); // a.ts:A
    hoisted(); // a.ts:limit b.ts:B
    hoisted.label; // a.ts:hoisted
    arrow(); // a.ts:arrow b.ts:B
    new Base(); // a.ts:Base b.ts:B
    new Base().method(); // a.ts:Base a.ts:limit b.ts:B
    keep(() => A)(); // a.ts:A
    [1].map(() => A); // a.ts:A
    (function (a = A) {})(); // a.ts:A
    /*#__PURE__*/ hoisted(); // a.ts:limit b.ts:B
    all.B; // b.ts:B
    const { A: a } = all; // a.ts:A
    unknown(() => all.B); // b.ts:B
    unknown({ deep: [() => hoisted()] }); // a.ts:limit b.ts:B
    unknown(memo(() => A)); // a.ts:A
    const f = /*#__PURE__*/ unknown(() => later()); function later() { return A; } // a.ts:A
    unknown(all); // a.ts:A a.ts:Base a.ts:arrow a.ts:limit b.ts:B copy.ts:default
    copy; // b.ts:B copy.ts:default
    const Whole = require('./whole.cjs'); // whole.cjs:module.exports
    const parts = require('./parts.cjs'); exports.f = () => parts.one; // nothing
    const { two } = require('./parts.cjs'); // parts.cjs:two
    """
        .lines();
  }

  @ParameterizedTest
  @MethodSource
  void reads(String line) {
    assertThat(describe(new Programs(FILES, IMPORTS + line)))
        .isEqualTo(line.substring(line.lastIndexOf("// ") + 3).replace("nothing", ""));
  }

  @Test
  void aReadIsPlacedAtTheCallThatLeadsToIt() {
    assertThat(new Programs(FILES, IMPORTS + "export const a = [hoisted()];").reads())
        .map(read -> read.place().source().slice(read.place().span()))
        .containsExactly("hoisted()", "hoisted()");
  }

  @Test
  void callsAreFollowedBackIntoTheCycle() {
    String files =
        """
        === a.js ===
        import { make } from './main';
        import { B } from './b';
        export const made = make(() => B);
        === b.js ===
        export const B = 1;
        """;
    String code = "import { made } from './a'; made(); export function make(f) { return f; }";
    assertThat(describe(new Programs(files, code))).isEqualTo("a.js:made b.js:B");
  }

  private static String describe(Programs program) {
    return program.reads().stream()
        .map(read -> Paths.name(read.owner().path()) + ":" + read.name())
        .sorted()
        .collect(Collectors.joining(" "));
  }
}
