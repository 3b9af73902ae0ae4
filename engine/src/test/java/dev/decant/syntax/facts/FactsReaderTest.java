package dev.decant.syntax.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.facts.Examples.Example;
import dev.decant.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

class FactsReaderTest {
  static List<Example> exportExamples() throws IOException {
    List<Example> examples = new ArrayList<>(Examples.read("esm.txt"));
    examples.addAll(Examples.read("commonjs.txt"));
    return examples;
  }

  static List<Example> requestExamples() throws IOException {
    return Examples.read("requests.txt");
  }

  @ParameterizedTest
  @MethodSource("exportExamples")
  void readsExports(Example example) {
    assertThat(new Summary(example.parse()).exports()).isEqualTo(example.expected());
  }

  @ParameterizedTest
  @MethodSource("requestExamples")
  void readsRequests(Example example) {
    assertThat(new Summary(example.parse()).requests()).isEqualTo(example.expected());
  }

  @Test
  void givesThePlacesOfARequest() {
    Program program = parse("'use client';\nimport a from \"./a\";\nconst { b } = require(`./b`);");
    ModuleFacts facts = FactsReader.read(program);
    Source source = program.source();

    assertThat(facts.directives()).containsExactly("use client");
    assertThat(facts.requests())
        .extracting(each -> source.slice(each.literal()))
        .containsExactly("\"./a\"", "`./b`");
    assertThat(facts.requests())
        .extracting(each -> source.slice(each.span()))
        .containsExactly("import a from \"./a\";", "require(`./b`)");
    ResultUse.Destructured use = (ResultUse.Destructured) facts.requests().get(1).result();
    assertThat(source.slice(use.pattern())).isEqualTo("{ b }");
    assertThat(source.slice(use.declaration())).isEqualTo("const { b } = require(`./b`);");
  }

  @Test
  void readsALongChainWithoutRecursion() {
    StringBuilder code = new StringBuilder();
    for (int i = 0; i < 15_000; i++) {
      code.append("exports.a").append(i).append(" = ");
    }
    assertThat(FactsReader.read(parse(code + "void 0;")).exports()).hasSize(15_000);
  }

  /** Each row is about its last statement. */
  @ParameterizedTest
  @CsvSource(
      delimiterString = "-->",
      quoteCharacter = '`',
      textBlock =
          """
          var __rest = (this && this.__rest) || function () {};                      --> true
          function _interopRequireDefault(e) { return e; }                           --> true
          var __defProp = Object.defineProperty;                                     --> true
          var _exportNames = { a: true };                                            --> true
          const { a } = require('./a'), b = require('./b').b;                        --> true
          Object.defineProperty(exports, '__esModule', { value: true });             --> true
          exports.a = exports.b = void 0;                                            --> true
          const tslib = require('tslib'); tslib.__exportStar(require('./a'), exports); --> true
          module.exports = { a: require('./a'), get b() { return make(); } };        --> true
          module.exports = require('./a');                                           --> true
          0 && (module.exports = { a });                                             --> true
          module.exports = require('./a'); module.exports.b = 1;                     --> false
          exports.a = make();                                                        --> false
          module.exports = { [key()]: 1 };                                           --> false
          globalThis.a = exports.a = 1;                                              --> false
          const { a = make() } = require('./a');                                     --> false
          var __defProp = make();                                                    --> false
          Object.assign(exports, make());                                            --> false
          require('./a');                                                            --> false
          require('./a')();                                                          --> false
          """)
  void tellsPlumbingFromCode(String code, boolean expected) {
    Program program = parse(code);
    assertThat(new InteropCode(program).includes(program.root().lastChild())).isEqualTo(expected);
  }

  private static Program parse(String code) {
    return Parser.parse(new Source("/a.js", code));
  }
}
