package dev.decant.graph.effects;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Which writes a module's reads must be ordered against, and which exports a module changes. */
class SharedStateTest {
  private static final String IMPORTS =
      """
      import { settings, day, Menu, Item, attach, register } from './state';
      import unseen from 'unseen';
      """;

  private static final String FILES =
      """
      === state.js ===
      export const settings = { size: 1, theme: { dark: false } }, day = new Date(0);
      export function Menu() {}
      export function Item() {}
      export const attach = (target, parts) => Object.assign(target, parts);
      const formats = [];
      export const register = (name) => formats.push(name);
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          process.env.REGION      | process.env.REGION = 'a'           | SEEN
          process.env.REGION      | process.env.ZONE = 'a'             | NONE
          process.env.REGION      | process.env = {}                   | SEEN
          process.env.REGION      | Object.assign(process.env, {})     | SEEN
          process.env.REGION      | unseen.config()                    | POSSIBLE
          process.env.REGION      | console.log(1)                     | NONE
          'B' in process.env      | delete process.env.B               | SEEN
          typeof flag             | globalThis.flag = 1                | SEEN
          window.app.name         | window[unseen].name = 'a'          | SEEN
          process.cwd()           | process.chdir('/')                 | POSSIBLE
          Math.max(1, 2)          | unseen()                           | NONE
          Date.now()              | Date.now = () => 0                 | SEEN
          [].last?.()             | Array.prototype.last = () => 1     | SEEN
          ''.padded               | unseen()                           | POSSIBLE
          settings.size           | settings.size = 2                  | SEEN
          settings.size           | settings.theme.dark = true         | NONE
          settings.theme.dark     | unseen(settings)                   | POSSIBLE
          settings.size           | unseen(() => settings.size++)      | POSSIBLE
          settings.size           | unseen(day)                        | NONE
          day.getTime()           | day.setTime(1)                     | SEEN
          unseen.locale           | unseen.setLocale('sv')             | POSSIBLE
          """)
  void aReadIsOrderedAgainstWritesToTheSameThing(String read, String write, Interference expected) {
    Programs program =
        new Programs(FILES + "=== writer.js ===\n" + IMPORTS + write + ";\n", IMPORTS + read);
    LoadAnalysis analysis = program.analysis();

    assertThat(program.effects()).isEmpty();
    assertThat(
            analysis.sharedReadsOf(program.module("main.tsx")).stream()
                .map(each -> analysis.footprint(program.module("writer.js")).on(each))
                .max(Comparator.naturalOrder()))
        .contains(expected);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '"',
      textBlock =
          """
          Menu.Item = Item             | Menu     | true
          Menu.Item = Item             | Item     | false
          attach(Menu, { Item })       | Menu     | true
          attach(Menu, { Item })       | Item     | false
          unseen({ parts: [Menu] })    | Menu     | true
          unseen(Menu)                 | settings | false
          settings.theme.dark = true   | settings | true
          register('gif')              | register | true
          console.log(Menu)            | Menu     | false
          """)
  void aChangeToAnExportIsSeenThroughHelpers(String code, String name, boolean changes) {
    Programs program = new Programs(FILES, IMPORTS + code);
    Effect change =
        program.analysis().changeOf(program.module("main.tsx"), program.module("state.js"), name);

    assertThat(change).isEqualTo(changes ? program.effects().get(0) : null);
  }
}
