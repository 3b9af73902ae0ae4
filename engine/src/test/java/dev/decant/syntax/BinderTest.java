package dev.decant.syntax;

import static dev.decant.syntax.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BinderTest {
  /** A section sign marks each use of the module's {@code x}; every other x is something else. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          a.js ¦ §x; { var x } ({§x, x: 1, [§x]: a.x}); x: for (;;) break x
          a.js ¦ let x; { x; let x } for (let x of x); try {} catch ({x}) { x } §x
          a.js ¦ let x; function f(a = §x) { x; { var x } } (x, a = x) => x
          a.js ¦ let x; (function x() { x }); (class x { [x]() {} }); class A { static { var x; x } a = §x }
          a.js ¦ let x; switch (§x) { case x: let x }
          a.js ¦ let x; function f() { { function x() {} } x } function g() { 'use strict'; { function x() {} } §x }
          a.js ¦ import x from 'a'; { function x() {} } export {§x as y}; export {x} from 'b'
          a.js ¦ let x; <x x="x"><§x.a></§x.a>{§x}</x>
          a.js ¦ import x from 'a'; component A(x as b: §x) { §x } match (§x) { [const x] => {x} §x.a => {} }
          a.ts ¦ import x from 'a'; function f(x: §x, a: typeof x): §x.A { type x = 1; let b: x }
          a.ts ¦ import x from 'a'; function f<A extends x, x>(a: x) { §x as x } let b: §x
          a.ts ¦ import x from 'a'; type A = B extends (infer x)[] ? x : §x; type C = {[x in §x]: x, x: (x) => 1, [§x]: 1}
          a.ts ¦ import x from 'a'; enum A { x } enum A { b = x } enum B { b = §x }
          a.ts ¦ import x from 'a'; namespace A.B { export let x } namespace A.B { x } namespace C { let x } namespace C { §x }
          a.ts ¦ import x from 'a'; namespace A { namespace x { type B = 1 } §x; let c: x.B } import d = §x.e
          a.ts ¦ import x from 'a'; class A { constructor(@b(§x) x, c = x) {} }
          a.ts ¦ interface x {} export default §x; x()
          """)
  void resolvesReferences(String path, String marked) {
    StringBuilder code = new StringBuilder(marked.replace("§", ""));
    List<Node> references = parse(path, code.toString()).scope().own("x").references();
    for (int i = references.size() - 1; i >= 0; i--) {
      code.insert(references.get(i).start(), '§');
    }
    assertThat(code.toString()).isEqualTo(marked);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          let x = 1; x.a = 2; [a = x] = b ¦ false
          function x(); function x() {} namespace x { let a } ¦ false
          let x; [{a: x = 1}] = b ¦ true
          let x; (x as A)++ ¦ true
          let x; for (x of a); ¦ true
          var x = 1; var x = 2 ¦ true
          function x() {} function x() {} ¦ true
          """)
  void knowsWhatIsReassigned(String code, boolean reassigned) {
    assertThat(parse("a.ts", code).scope().own("x").isReassigned()).isEqualTo(reassigned);
  }

  @Test
  void recordsWhatTypesUse() {
    Program program = parse("a.ts", "let a: B.C<string, typeof d> | import('e').F = g < h");
    assertThat(program.typeUses())
        .allMatch(use -> use.parent().is(Kind.DECLARATOR))
        .map(use -> program.source().slice(use.span()))
        .containsExactly("B.C", "d", "import('e').F");
    assertThat(program.globals()).map(Node::text).containsExactly("g", "h");
  }

  @Test
  void marksTheTypesOfDecoratedSignatures() {
    String code =
        "@d class K { constructor(a: A) { let b: B } @d c: C; e: E; m(@d f, g: G = 1): H {} n(i: I)"
            + " {} }";
    assertThat(parse("a.ts", code).typeUses())
        .filteredOn(use -> use.has(Flag.DECORATED))
        .map(Node::text)
        .containsExactly("A", "C", "G", "H");
  }

  @Test
  void aDeclaredVariableIsStillAGlobal() {
    Program program = parse("a.ts", "declare const window: A; window");
    assertThat(program.statements().get(1).expression().isGlobal("window")).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          function f() { eval('a') } ¦ true
          with (a) {} ¦ true
          a.eval('b'); (0, eval)('c'); (eval => eval('d')) ¦ false
          """)
  void notesDynamicScopes(String code, boolean dynamic) {
    assertThat(parse("a.js", code).scope().isDynamic()).isEqualTo(dynamic);
  }
}
