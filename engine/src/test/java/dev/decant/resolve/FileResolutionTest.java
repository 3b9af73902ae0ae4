package dev.decant.resolve;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FileResolutionTest {
  private static final Layout FILES =
      Layout.of(
          """
          package.json = {'name': 'app'}
          src/index.js src/a.js src/a/index.js src/dir/index.jsx src/data.json src/logo.svg src/a.service.ts
          src/typed.ts src/view.tsx src/esm.mts src/types.d.ts src/Button.js src/c#.js src/é.js src.js
          src/twin.js src/twin.ts src/dual.js src/dual.mjs src/dual.d.ts src/Card.tsx src/card.ts
          src/Picker.js src/Picker.ios.js src/Only.ios.js src/Only.android.js src/Only.test.js
          src/store/index.js src/store/index.native.js src/Map/index.js src/Map.web.js
          src/widget/package.json = {'main': 'lib'}
          src/widget/lib/index.js src/widget/index.js
          src/stale/package.json = {'main': 'gone.js'}
          src/stale/index.js
          src/builds/package.json = {'main': 'cjs.js', 'module': 'esm.js'}
          src/builds/cjs.js src/builds/esm.js
          src/link.js -> a.js
          src/linked -> dir
          src/loop -> pool
          src/pool -> loop
          src/dangling.js -> nowhere.js
          """);

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./a          | src/a.js
          ./a.js       | src/a.js
          ./a/         | src/a/index.js
          ./a/.        | src/a/index.js *
          .            | src/index.js *
          ../src/./dir | src/dir/index.jsx
          /app/src/a   | src/a.js
          ./data       | src/data.json
          ./a.service  | src/a.service.ts
          ./typed.js   | src/typed.ts
          ./view.js    | src/view.tsx
          ./view.jsx   | src/view.tsx
          ./esm.mjs    | src/esm.mts
          ./types      | src/types.d.ts
          ./types.js   | src/types.d.ts
          ./widget     | src/widget/lib/index.js
          ./stale      | src/stale/index.js
          ./gone       | !no such file or package
          ./a.js/x     | !no such file or package
          ./button     | !its letter case differs from that of "Button.js"
          ./button.js  | !its letter case differs from that of "Button.js"
          ./DIR/index  | !its letter case differs from that of "dir"
          ''           | !it is empty
          """)
  void triesExtensionsThenFolders(String specifier, String expected) {
    assertThat(Layout.resolve(FILES.resolver(), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          IMPORT  | ./logo.svg?url       | src/logo.svg?url
          IMPORT  | ./a?x=1#top          | src/a.js?x=1#top
          IMPORT  | ./a.js#top           | src/a.js#top
          IMPORT  | ./c#.js              | src/c#.js
          IMPORT  | ./%C3%A9.js          | src/é.js
          IMPORT  | ./a%2Findex.js       | !no such file or package
          IMPORT  | ./a%.js              | !no such file or package
          REQUIRE | ./%C3%A9.js          | !no such file or package
          IMPORT  | file:///app/src/a.js | src/a.js
          IMPORT  | virtual:routes       | !it is a URL or a virtual module
          IMPORT  | path                 | node:path
          REQUIRE | node:test            | node:test
          REQUIRE | fs/promises          | node:fs/promises
          REQUIRE | test                 | !no such file or package
          """)
  void readsUrlsWhereNoFileHasSuchAName(Mode mode, String specifier, String expected) {
    assertThat(Layout.resolve(FILES.resolver(), specifier, "src/main.js", mode))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          src/main.js | IMPORT  | ./Picker     | src/Picker.js *
          src/main.js | IMPORT  | ./Picker.js  | src/Picker.js
          src/main.js | IMPORT  | ./Picker.ios | src/Picker.ios.js
          src/main.js | IMPORT  | ./Only       | src/Only.ios.js *
          src/main.js | IMPORT  | ./store      | src/store/index.js *
          src/main.js | IMPORT  | ./Map        | src/Map/index.js *
          src/main.js | IMPORT  | ./twin       | src/twin.js *
          src/main.ts | IMPORT  | ./twin       | src/twin.ts *
          src/main.ts | IMPORT  | ./twin.js    | src/twin.js *
          src/main.ts | IMPORT  | ./twin.ts    | src/twin.ts
          src/main.js | IMPORT  | ./dual       | src/dual.js *
          src/main.js | REQUIRE | ./dual       | src/dual.js
          src/main.ts | IMPORT  | ./Card       | src/Card.tsx *
          src/main.js | IMPORT  | ./builds     | src/builds/cjs.js *
          """)
  void marksWhatTheHostChooses(String importer, Mode mode, String specifier, String expected) {
    assertThat(Layout.resolve(FILES.resolver(), specifier, importer, mode)).isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./Picker | src/Picker.ios.js
          ./store  | src/store/index.js
          ./twin   | src/twin.js
          ./typed  | src/typed.ts
          ./dir    | !no such file or package
          """)
  void aKnownHostLeavesNoChoice(String specifier, String expected) {
    ResolverOptions options =
        ResolverOptions.defaults()
            .withHostIsKnown(true)
            .withExtensions(List.of(".ios.js", ".js", ".ts"));
    assertThat(Layout.resolve(FILES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./link     | src/a.js
          ./linked   | src/dir/index.jsx
          ./loop/a   | !no such file or package
          ./dangling | !no such file or package
          """)
  void followsLinks(String specifier, String expected) {
    assertThat(Layout.resolve(FILES.resolver(), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          ./link   | src/link.js
          ./linked | src/linked/index.jsx
          """)
  void preservesLinksOnRequest(String specifier, String expected) {
    ResolverOptions options = ResolverOptions.defaults().withPreserveSymlinks(true);
    assertThat(Layout.resolve(FILES.resolver(options), specifier, "src/main.js", Mode.IMPORT))
        .isEqualTo(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          C:/app/src/main.js  | ./ui                  | C:/app/src/ui/index.js
          C:/app/src/main.js  | .\\ui\\index.js       | C:/app/src/ui/index.js
          C:/app/src/main.js  | c:\\app\\src\\ui      | C:/app/src/ui/index.js
          C:/app/src/main.js  | /app/src/ui           | C:/app/src/ui/index.js
          C:/app/src/main.js  | file:///C:/app/src/ui | C:/app/src/ui/index.js
          C:/app/src/main.js  | dep                   | C:/node_modules/dep/index.js
          //nas/share/main.js | ../../a               | //nas/share/a.js
          """)
  void knowsWindowsPaths(String importer, String specifier, String expected) {
    Layout windows =
        Layout.of("C:/app/src/ui/index.js C:/node_modules/dep/index.js //nas/share/a.js");
    assertThat(windows.resolver().resolve(specifier, importer, Mode.IMPORT))
        .isEqualTo(new Resolution.File(expected, "", false));
  }

  @Test
  void refusesASpecifierThatNoPathCouldBe() {
    assertThat(Layout.resolve(FILES.resolver(), "./" + "a/".repeat(50_000), "main.js", Mode.IMPORT))
        .isEqualTo("!it is too long for a path");
  }

  @Test
  void passesOverAMainFieldThatNoPathCouldBe() {
    Layout layout =
        Layout.of("a/index.js\na/package.json = {'main': '" + "b/".repeat(50_000) + "'}");
    assertThat(Layout.resolve(layout.resolver(), "./a", "main.js", Mode.IMPORT))
        .isEqualTo("a/index.js");
  }
}
