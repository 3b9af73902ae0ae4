package dev.decant.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ImportScannerTest {
  private final ImportScanner glance = new ImportScanner(new MemoryHost());

  @ParameterizedTest
  @ValueSource(
      strings = {
        "import { a } from './x'",
        "import{a}from\"./x\"",
        "export * from /* here */ './x'",
        "import { a } from // there\n './x'",
        "const { a } = require ( './x' )",
        "import(/* webpackChunkName: 'y' */ `./x`)",
        "import a = require('./x')"
      })
  void findsASpecifier(String text) {
    assertThat(glance.mentions(text)).map(ImportScanner.Mention::specifier).containsExactly("./x");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export*from'./x'",
        "export type { A } from './x'",
        "export { a, /* } */ b } from './x'",
        "import { a } from './x'; export { a as b }",
        "export { b }; import { a as b } from './x'",
        "import a from './x'; export default a",
        "import * as é from './x'; export default(é);",
        "exports.a = require('./x').a"
      })
  void suspectsWhatPassesNamesOn(String text) {
    assertThat(glance.mayPassNamesOn(text)).isTrue();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "export const a = 1",
        "import { b } from './x'; export const a = b",
        "import { b } from './x'; function A() { return b; } export default A;",
        "import './A.css'; import { b } from './x'; const A = b; export { A };"
      })
  void letsAPlainModulePass(String text) {
    assertThat(glance.mayPassNamesOn(text)).isFalse();
  }
}
