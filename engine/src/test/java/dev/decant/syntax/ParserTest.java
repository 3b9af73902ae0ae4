package dev.decant.syntax;

import static dev.decant.syntax.Trees.nodes;
import static dev.decant.syntax.Trees.parse;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class ParserTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          a.js ¦ a + b * c ** d ** e - f ¦ (- (+ a (* b (** c (** d e)))) f)
          a.js ¦ a || b && c | d == e < f << g ¦ (|| a (&& b (| c (== d (< e (<< f g))))))
          a.js ¦ a = b ? c : d = e ¦ (= a (CONDITIONAL b c (= d e)))
          a.js ¦ new a.b(c).d() ¦ (CALL (MEMBER (NEW (MEMBER a b) c) d))
          a.js ¦ a⏎++b ¦ a (++ b)
          a.js ¦ a⏎/b/g ¦ (/ (/ a b) g)
          a.js ¦ async (a); async (a) => b ¦ (CALL async a) (ARROW a b)
          a.js ¦ [a = 1, ...b] = c ¦ (= (ARRAY_PATTERN (DEFAULT a 1) (REST b)) c)
          a.js ¦ if (a) b; else if (c) d; else e ¦ (IF a b (IF c d e))
          a.js ¦ '\\x41\\u{42}\\103\\⏎'; `\\u0044` ¦ ABC D
          a.js ¦ a<b>(c) ¦ (> (< a b) c)
          a.js ¦ /* @flow */ a<b>(c) ¦ (CALL a c)
          a.js ¦ <a b="c">d {e}</a> ¦ (JSX_ELEMENT a (JSX_ATTRIBUTE b c) e a)
          a.ts ¦ a<b>(c) ¦ (CALL a c)
          a.ts ¦ a<b>⏎c ¦ (TYPED a) c
          a.ts ¦ a ? (b) : c => d ¦ (CONDITIONAL a b (ARROW c d))
          a.ts ¦ a ? (b): c => d : e ¦ (CONDITIONAL a (ARROW b d) e)
          a.ts ¦ a + b as C > d ¦ (> (TYPED (+ a b)) d)
          a.ts ¦ class A extends B<C>⏎{} ¦ (CLASS_DECLARATION A B)
          a.ts ¦ import {type as as, type as} from 'm' ¦ (IMPORT (IMPORT_SPECIFIER type as) (IMPORT_SPECIFIER as as) m)
          """)
  void buildsTheTree(String path, String code, String tree) {
    assertThat(parse(path, code).statements().stream().map(ParserTest::print).collect(joining(" ")))
        .isEqualTo(tree);
  }

  private static String print(Node node) {
    if (node.is(Kind.EXPRESSION_STATEMENT)) {
      return print(node.expression());
    }
    StringBuilder out = new StringBuilder(node.text().isEmpty() ? node.kind().name() : node.text());
    for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
      out.append(' ').append(print(child));
    }
    return node.firstChild() == null ? out.toString() : "(" + out + ")";
  }

  static List<Object[]> validPrograms() {
    return Trees.validPrograms().stream().map(s -> new Object[] {s.path(), s.text()}).toList();
  }

  @ParameterizedTest
  @MethodSource("validPrograms")
  void childrenLieWithinTheirParentsInOrder(String path, String code) {
    for (Node node : nodes(parse(path, code))) {
      int previous = node.start();
      for (Node child = node.firstChild(); child != null; child = child.nextSibling()) {
        assertThat(child.parent()).isSameAs(node);
        assertThat(child.outerSpan().start()).isBetween(previous, child.end());
        assertThat(child.outerSpan().end()).isBetween(child.end(), node.end());
        previous = child.start();
      }
    }
  }

  @Test
  void spansTellParenthesesApart() {
    Program program = parse("a.js", "( (a + b) ) * c ;");
    Node product = program.statements().get(0).expression();
    assertThat(program.source().slice(product.span())).isEqualTo("( (a + b) ) * c");
    assertThat(program.source().slice(product.left().span())).isEqualTo("a + b");
    assertThat(program.source().slice(product.left().outerSpan())).isEqualTo("( (a + b) )");
  }

  @Test
  void keepsEachCommentOnceAndTheDirectives() {
    Program program = parse("a.tsx", "\uFEFF'use client'; ('b'); (/*c*/ d); <e>/*f*/</e> //g");
    assertThat(program.comments()).map(program.source()::slice).containsExactly("/*c*/", "//g");
    assertThat(program.directives()).map(Node::text).containsExactly("use client");
    assertThat(program.hasJsx()).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          /*#__PURE__*/ a().b(c()) ¦ a().b(c())
          x = /* @__PURE__ */ new A().b + c() ¦ new A()
          (/*#__PURE__*/ function () {}()) ¦ function () {}()
          /*#__NO_SIDE_EFFECTS__*/ export const f = a => b ¦ a => b
          /*#__NO_SIDE_EFFECTS__*/ export default function () {} ¦ function () {}
          """)
  void annotationsMarkOneNode(String code, String marked) {
    Program program = parse("a.js", code);
    assertThat(nodes(program))
        .filteredOn(node -> node.has(Flag.PURE | Flag.NO_SIDE_EFFECTS))
        .map(node -> program.source().slice(node.span()))
        .containsExactly(marked);
  }
}
