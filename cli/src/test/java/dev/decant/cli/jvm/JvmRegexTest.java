package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.host.Regex;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.SoftAssertions;
import org.junit.jupiter.api.Test;

/** Compares the translation with Node's own {@code RegExp}. */
class JvmRegexTest {
  /** Reads lines of hexadecimal "pattern,flags,text" and prints what {@link #describe} does. */
  private static final String ORACLE =
      """
      for (const line of require('fs').readFileSync(0, 'utf8').split('\\n')) {
        const [pattern, flags, text] = line.split(',').map((hex) => Buffer.from(hex, 'hex').toString());
        let result = 'invalid';
        try {
          const match = new RegExp(pattern, flags).exec(text);
          const named = Object.entries(match?.groups ?? {}).map(([name, group]) => name + '=' + (group ?? ''));
          result = match ? `${match.index} [${match.join(', ')}] {${named.join(', ')}}` : 'none';
        } catch {}
        console.log(Buffer.from(result).toString('hex'));
      }
      """;

  private record Search(String pattern, String flags, String text) {}

  @Test
  void agreesWhereTheDialectsDiffer() throws Exception {
    assertAgreement(
        List.of(
            new Search("^@mui/(?<pkg_name>[^/]+)(?:/(.*))?$", "", "@mui/material"),
            new Search("a$", "", "a\n"),
            new Search("^b$", "m", "a\rb\u2028c"),
            new Search("^$", "m", "a\r\nb"),
            new Search("a.b", "", "a\u0085b"),
            new Search("a.b", "s", "a\nb"),
            new Search("\\s+", "", "a\u00a0\ufeff\u0085"),
            new Search("[^\\S\\n]", "", "\n\u2003"),
            new Search("caf\\b", "", "café"),
            new Search("É", "i", "é"),
            new Search("\\v\\cj\\0\\101\\x41\\u0041", "", "\u000b\n\0AAA"),
            new Search("\\Q\\h\\e\\z\\p{L}", "", "Qhezp{L}"),
            new Search("\\c1", "", "\\c1"),
            new Search("[a&&b[]+", "", "&[a"),
            new Search("[^][]?", "", "\n"),
            new Search("[\\w-.\\b]+", "", "a-.\b"),
            new Search("{{ member }}a{,2}", "", "{{ member }}a{,2}"),
            new Search("(?:(a)|b)\\1c", "", "bc"),
            new Search("\\k<$x>(?<$x>a)\\k<$x>", "", "aa"),
            new Search("(?<=\\w{1,3}/)b(?<!c)", "", "aa/b"),
            new Search("b", "y", "ab"),
            new Search("\\u{1F642}\\uD83D\\uDE42.", "u", "🙂🙂🙂"),
            new Search("\\p{Lu}\\p{Letter}\\P{N}\\p{Script=Greek}\\p{ASCII}", "u", "Aé-λx"),
            new Search("\\p{Nonsense}", "u", ""),
            new Search("\\-", "u", "-"),
            new Search("a++", "", "a"),
            new Search("(?i)a", "", "a"),
            new Search("(?>a)", "", "a"),
            new Search("(?<n>a)(?<n>b)", "", "ab"),
            new Search("a{2,1}", "", "a"),
            new Search("a", "gg", "a"),
            new Search("a", "x", "a")));
  }

  @Test
  void agreesOnRandomPatterns() throws Exception {
    List<String> pieces =
        List.of(
            "a b A - & ] [ [^ ( ) (?: (?<n>a) | * + ? {2} { } . ^ $ \\b \\B \\s \\S \\W \\d \\1 \\8 \\k<n> \\n \\ (a) [a-b]"
                .split(" "));
    Random random = new Random(1);
    List<Search> searches = new ArrayList<>();
    for (int i = 0; i < 3000; i++) {
      searches.add(
          new Search(
              pick(random, pieces, 1 + random.nextInt(5)),
              pick(random, List.of("", "", "i", "m", "s", "u"), 1),
              pick(random, List.of("a", "a", "b", "A", "-", "&", "]", "{", " ", "\n", "é"), 6)));
    }
    assertAgreement(searches);
  }

  @Test
  void searchesFromAnOffsetWithoutMovingTheStartOfTheText() {
    assertThat(new JvmRegex("^a", "").find("aa", 1)).isNull();
    assertThat(new JvmRegex("(?<=a)a", "y").find("aa", 1).start()).isEqualTo(1);
    assertThat(new JvmRegex("", "").find("aa", 3)).isNull();
  }

  private static String pick(Random random, List<String> choices, int count) {
    return random
        .ints(count, 0, choices.size())
        .mapToObj(choices::get)
        .collect(Collectors.joining());
  }

  private static void assertAgreement(List<Search> searches) throws Exception {
    Process node = new ProcessBuilder("node", "-e", ORACLE).start();
    try (OutputStream input = node.getOutputStream()) {
      List<String> lines =
          searches.stream()
              .map(s -> String.join(",", hex(s.pattern()), hex(s.flags()), hex(s.text())))
              .toList();
      input.write(String.join("\n", lines).getBytes(UTF_8));
    }
    List<String> answers = node.inputReader(UTF_8).lines().toList();
    assertThat(answers).hasSameSizeAs(searches);
    SoftAssertions softly = new SoftAssertions();
    for (int i = 0; i < searches.size(); i++) {
      String expected = new String(HexFormat.of().parseHex(answers.get(i)), UTF_8);
      softly.assertThat(describe(searches.get(i))).as("%s", searches.get(i)).isEqualTo(expected);
    }
    softly.assertAll();
  }

  private static String describe(Search search) {
    try {
      Regex.Match match = new JvmRegex(search.pattern(), search.flags()).find(search.text(), 0);
      return match == null
          ? "none"
          : match.start() + " " + match.groups() + " " + match.namedGroups();
    } catch (IllegalArgumentException e) {
      return "invalid";
    }
  }

  private static String hex(String text) {
    return HexFormat.of().formatHex(text.getBytes(UTF_8));
  }
}
