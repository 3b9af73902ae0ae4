package dev.decant.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.net.URI;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Chars;
import net.jqwik.api.constraints.StringLength;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PathsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a/b          | c              | /a/b/c
          /a/b          | ../c/./d//e/   | /a/c/d/e
          /a/b          | ../../../c     | /c
          /a/b          | /c/..          | /
          /a/b          | .hidden/..x    | /a/b/.hidden/..x
          /a            | b\\c           | /a/b\\c
          C:/a          | ..\\..\\b      | C:/b
          C:/a          | /b             | C:/b
          C:/a          | d:\\b          | D:/b
          //nas/share/a | ../../b        | //nas/share/b
          C:/a          | \\\\nas\\share | //nas/share/
          """)
  void joins(String directory, String path, String expected) {
    assertThat(Paths.join(directory, path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./a/../../b | ../b
          a/..        | .
          ../../a     | ../../a
          c:\\a\\     | C:/a
          """)
  void normalizes(String path, String expected) {
    assertThat(Paths.normalize(path)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a/b.d.ts     | /a           | b.d.ts | .ts
          /a.b/.env     | /a.b         | .env   | ''
          /a            | /            | a      | ''
          /             | /            | ''     | ''
          C:/a.js       | C:/          | a.js   | .js
          //nas/share/a | //nas/share/ | a      | ''
          //nas/share/  | //nas/share/ | ''     | ''
          """)
  void splits(String path, String parent, String name, String extension) {
    assertThat(List.of(Paths.parent(path), Paths.name(path), Paths.extension(path)))
        .containsExactly(parent, name, extension);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /a     | /a/b/c | b/c   | true
          /a     | /a     | ''    | true
          /      | /a     | a     | true
          /a     | /ab    | ../ab | false
          /a/b/c | /a     | ../.. | false
          C:/a   | D:/a   | D:/a  | false
          """)
  void relates(String directory, String path, String relative, boolean inside) {
    assertThat(Paths.relative(directory, path)).isEqualTo(relative);
    assertThat(Paths.isInside(directory, path)).isEqualTo(inside);
  }

  @Property(tries = 500, seed = "1")
  void joinsAsTheJdkDoes(@ForAll @Chars({'a', '.', '/'}) @StringLength(max = 10) String path) {
    String expected = URI.create("/1/2/3/4/" + path).normalize().getPath().replaceAll("/+$", "");
    assertThat(Paths.join("/1/2/3/4", "./" + path)).isEqualTo(expected);
  }

  @Property(tries = 300, seed = "1")
  void joinUndoesRelative(
      @ForAll @Chars({'a', 'b', '.', '/'}) @StringLength(max = 12) String from,
      @ForAll @Chars({'a', 'b', '.', '/'}) @StringLength(max = 12) String to) {
    String directory = Paths.join("/r", "./" + from);
    String path = Paths.join("/r", "./" + to);
    assertThat(Paths.join(directory, Paths.relative(directory, path))).isEqualTo(path);
  }
}
