package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class GlobTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          *.js          | .a.js       | true
          *.js          | a/b.js      | false
          a?c           | abc         | true
          a?c           | a/c         | false
          **/*.js       | a.js        | true
          **/*.js       | /a/b/c.js   | true
          a/**/b        | a/b         | true
          a/**/b        | a/x/y/b     | true
          a/**/b        | a/xb        | false
          a/**          | a/x/y       | true
          a/**          | a           | false
          a**b          | a/b         | false
          *.{js,ts{,x}} | a.tsx       | true
          *.{js,ts{,x}} | a.jsx       | false
          {a/**,b}/c    | a/x/y/c     | true
          {a}           | {a}         | true
          {a,b          | {a,b        | true
          [a-c]x        | bx          | true
          [!a-c]x       | bx          | false
          a[!b]c        | a/c         | false
          []a]          | ]           | true
          [a-]          | -           | true
          [a            | [a          | true
          \\[id\\]/\\*  | [id]/*      | true
          (app)/+page   | (app)/+page | true
          """)
  void matches(String pattern, String path, boolean expected) {
    assertThat(Glob.compile(pattern).matches(path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a/*/c | a/b   | true
          a/*   | a/b   | false
          a/**  | a/b/c | true
          a/**  | b     | false
          """)
  void knowsWhichFoldersToEnter(String pattern, String folder, boolean expected) {
    assertThat(Glob.compile(pattern).mayMatchInside(folder)).isEqualTo(expected);
  }

  @Test
  void survivesPatternsThatDefeatBacktrackingAndExpansion() {
    assertThat(Glob.compile("*a".repeat(60) + "b*").matches("a".repeat(300))).isFalse();
    assertThat(Glob.compile("{a,b}".repeat(80)).matches("ab".repeat(40))).isTrue();
    assertThat(Glob.compile("{a,".repeat(2000) + "}".repeat(2000)).matches("a")).isTrue();
  }
}
