package dev.decant.syntax;

import static dev.decant.syntax.Trees.nodes;
import static dev.decant.syntax.Trees.parse;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Timeout;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BadInputTest {
  /** The error is expected at the section sign. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          a.js ¦ f(a §b) ¦ expected `,` or `)` but found `b`
          a.js ¦ let a =§ ¦ expected an expression but found the end of the file
          a.js ¦ function f() §{ a ¦ this `{` is never closed
          a.js ¦ function f() {⏎§export const a = 1 ¦ `export` must be at the top level; is a `}` missing above?
          a.js ¦ import {a} §form 'a' ¦ expected `from` but found `form`
          a.js ¦ a = §'b⏎' ¦ this string is never closed
          a.js ¦ a = §`b${c} ¦ this template is never closed
          a.js ¦ a = §/b⏎/ ¦ this regular expression is never closed
          a.js ¦ a §/* b ¦ this comment is never closed
          a.js ¦ '§\\u12' ¦ this escape sequence is malformed
          a.js ¦ a = §1px ¦ this number is malformed
          a.js ¦ a = §“b” ¦ this character cannot stand outside a string or comment
          a.js ¦ §a + b = c ¦ this cannot be assigned to
          a.js ¦ f({§a = 1}) ¦ a property takes its value with `:`, not `=`
          a.js ¦ const §a; ¦ this declaration needs a value
          a.js ¦ §a ?? b || c ¦ these operators need parentheses to show which applies first
          a.js ¦ for (§let a, b of c); ¦ such a loop declares one variable, without a value
          a.js ¦ function f() { §await a } ¦ `await` is used in a function that is not `async`
          a.js ¦ <a>⏎<b>§</a> ¦ expected `</b>` to close the element on line 2
          a.js ¦ §<a>b ¦ this element is never closed
          a.js ¦ a⏎<<<§<<<< HEAD ¦ expected a name but found `<`
          a.js ¦ let a: B = §; ¦ expected an expression but found `;`
          a.ts ¦ f((a: B, c: §) => d) ¦ expected a type but found `)`
          a.ts ¦ interface A { b: C §d: E } ¦ expected `;` but found `d`
          a.vue ¦ <script>let a =§</script> ¦ expected an expression but found the end of the script
          a.vue ¦ §<script>let a ¦ this element is never closed
          a.vue ¦ §<script lang="coffee"></script> ¦ scripts in the language `coffee` cannot be read
          a.astro ¦ §---⏎let a ¦ this front matter is never closed
          """)
  void namesTheCauseAndThePlace(String path, String code, String cause) {
    Diagnostic error = errorOf(path, code.replace("§", ""));
    assertThat(error.cause()).isEqualTo(cause);
    assertThat(error.place().span().start()).isEqualTo(code.indexOf('§'));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          ¤¤ ¦ ( ¦ )
          ¤¤ ¦ [ ¦ ]
          ¤¤ ¦ { ¦ }
          ¤¤ ¦ ! ¦ ¤¤
          ¤¤ ¦ ¤new ¤ ¦ ¤¤
          ¤¤ ¦ a=> ¦ ¤¤
          ¤¤ ¦ a** ¦ ¤¤
          ¤¤ ¦ `${ ¦ }`
          ¤¤ ¦ <a> ¦ </a>
          ¤¤ ¦ if(a) ¦ ¤¤
          a= ¦ ¤class extends ¤ ¦ {}
          ¤¤ ¦ namespace a{ ¦ }
          let ¦ [ ¦ ]
          let a: ¦ A< ¦ >
          let a: ¦ ()=> ¦ ¤¤
          """)
  void refusesNestingPastTheLimit(String prefix, String opener, String closer) {
    String code = prefix + opener.repeat(50_000) + "a" + closer.repeat(50_000);
    assertThat(errorOf("a.tsx", code).cause()).contains("nested more than " + Parser.MAX_NESTING);
  }

  @ParameterizedTest
  @CsvSource({"a+", "a=", "a?b:", "a().", "'if(a);else '"})
  void chainsMayBeFarLonger(String link) {
    assertThat(nodes(parse("a.js", link.repeat(9_000) + "a"))).hasSizeGreaterThan(18_000);
    assertThat(errorOf("a.js", link.repeat(Parser.MAX_DEPTH) + "a").cause())
        .contains("nested more than " + Parser.MAX_DEPTH);
  }

  /** Trying both readings at each level would take 2 to the 60th steps. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '¦',
      quoteCharacter = '¤',
      textBlock =
          """
          (a = ¦ )
          async (a = ¦ )
          a ? (b) : c => ¦ ¤¤
          a ? (b) : c => ( ¦ )
          f<({a = ¦ }) => b>()
          <T>(a = ¦ )
          """)
  @Timeout(value = 20, threadMode = Timeout.ThreadMode.SEPARATE_THREAD)
  void guessesDoNotMultiply(String opener, String closer) {
    assertThat(parse("a.ts", opener.repeat(60) + "a" + closer.repeat(60)).statements()).hasSize(1);
  }

  private static final List<Source> VALID = Trees.validPrograms();
  private static final List<String> WRAPPERS = List.of("a.vue", "a.svelte", "a.astro");

  @Property(tries = 300, seed = "1")
  void damagedProgramsParseOrAreRefusedWithAPlace(@ForAll long seed) {
    Random random = new Random(seed);
    for (Source valid : VALID) {
      boolean wrapped = random.nextInt(4) == 0;
      String path = wrapped ? WRAPPERS.get(random.nextInt(WRAPPERS.size())) : valid.path();
      String code =
          wrapped
              ? "---\n---\n<a b={'c'}>{d}</a><script lang='ts'>" + valid.text() + "</script>"
              : valid.text();
      String damaged = damage(damage(code, random), random);
      try {
        assertThat(parse(path, damaged).root().end()).isEqualTo(damaged.length());
      } catch (InputException refusal) {
        Span span = refusal.diagnostic().place().span();
        assertThat(span.end()).as(damaged).isBetween(span.start(), damaged.length());
      }
    }
  }

  /** Cuts the code short, or replaces a few of its characters with a piece of any program. */
  private static String damage(String code, Random random) {
    int at = random.nextInt(code.length() + 1);
    if (random.nextInt(6) == 0) {
      return code.substring(0, at);
    }
    String donor = VALID.get(random.nextInt(VALID.size())).text();
    int from = random.nextInt(donor.length());
    return code.substring(0, at)
        + donor.substring(from, Math.min(donor.length(), from + random.nextInt(8)))
        + code.substring(Math.min(code.length(), at + random.nextInt(4)));
  }

  private static Diagnostic errorOf(String path, String code) {
    return catchThrowableOfType(InputException.class, () -> parse(path, code)).diagnostic();
  }
}
