package dev.decant.plugin;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

/** An answer must name all that it rests on, and little else. */
class InputsTest {
  private static final int FOLDERS = 3;
  private static final int FILES = 3;

  private static MemoryHost withIcons(int count) {
    MemoryHost host = new MemoryHost().put("/app/package.json", "{}");
    StringBuilder barrel = new StringBuilder();
    for (int i = 0; i < count; i++) {
      barrel
          .append("export { default as I")
          .append(i)
          .append(" } from './I")
          .append(i)
          .append(".js';\n");
      host.put("/app/node_modules/icons/I" + i + ".js", "export default " + i + ";");
    }
    return host.put("/app/node_modules/icons/index.js", barrel.toString())
        .put(
            "/app/node_modules/icons/package.json",
            "{\"name\": \"icons\", \"sideEffects\": false}");
  }

  @Test
  void oneNameFromAWideBarrelRestsOnAFewFiles() {
    MemoryHost host =
        withIcons(2000)
            .put("/app/main.js", "import { I7 } from 'icons';\nimport { page } from './page';")
            .put("/app/page.js", "import { deep } from './deep';\nexport const page = deep;")
            .put("/app/deep.js", "export const deep = 1;");
    TestAdapter adapter = new TestAdapter(host);
    adapter.answer("page.js");

    assertThat(adapter.code("main.js")).startsWith("import I7 from 'icons/I7");
    assertThat(host.reads()).isLessThan(30);
    assertThat(adapter.inputs(adapter.answer("main.js"), Input.Kind.TEXT))
        .containsExactly(
            "/app/node_modules/icons/I7.js",
            "/app/node_modules/icons/index.js",
            "/app/node_modules/icons/package.json",
            "/app/package.json",
            "/app/page.js");
  }

  @Property(tries = 60, seed = "3")
  void anAnswerChangesOnlyWithItsInputsAndNeverWithTheOrderOfFiles(@ForAll int seed) {
    Random random = new Random(seed);
    Map<String, String> files = project(random);
    List<String> names = new ArrayList<>(files.keySet().stream().sorted().toList());
    Collections.shuffle(names, random);
    TestAdapter shared = new TestAdapter(hostOf(files));
    Map<String, Answer> answers = new HashMap<>();
    names.forEach(name -> answers.put(name, shared.answer(name)));

    for (int round = 0; round < 4; round++) {
      boolean adds = round == 0;
      String changed =
          adds ? "d" + random.nextInt(FOLDERS) + ".js" : names.get(random.nextInt(names.size()));
      MemoryHost after = hostOf(files).put("/app/" + changed, module(random, "x0_0"));
      for (String name : names) {
        Answer before = answers.get(name);
        // A file that imports no barrel is right as it is, whatever its imports come to mean.
        boolean unaffected =
            !name.equals(changed)
                && !(adds && before.imports().isEmpty())
                && !shared
                    .inputs(before, adds ? Input.Kind.ABSENCE : Input.Kind.TEXT)
                    .contains("/app/" + changed);
        if (unaffected) {
          assertThat(new TestAdapter(after).answer(name).edits())
              .as("%s after %s", name, changed)
              .isEqualTo(before.edits());
        }
      }
    }
  }

  private static MemoryHost hostOf(Map<String, String> files) {
    MemoryHost host = withIcons(2);
    files.forEach((name, text) -> host.put("/app/" + name, text));
    return host;
  }

  private static Map<String, String> project(Random random) {
    Map<String, String> files = new HashMap<>();
    for (int folder = 0; folder < FOLDERS; folder++) {
      StringBuilder barrel = new StringBuilder();
      for (int file = 0; file < FILES; file++) {
        String name = "x" + folder + "_" + file;
        barrel
            .append(random.nextBoolean() ? "export *" : "export { " + name + " }")
            .append(" from './f" + file + "';\n");
        files.put("d" + folder + "/f" + file + ".js", module(random, name));
      }
      files.put("d" + folder + "/index.js", barrel.toString());
    }
    return files;
  }

  private static String module(Random random, String name) {
    int folder = random.nextInt(FOLDERS);
    int file = random.nextInt(FILES);
    String wanted = "{ x" + folder + "_" + file + " as other }";
    List<String> imports =
        List.of(
            "const other = 1;",
            "import { I1 as other } from 'icons';",
            "import " + wanted + " from '../d" + folder + "';",
            "import " + wanted + " from '../d" + folder + "/f" + file + "';");
    List<String> values = List.of("() => other", "() => other", "other + 1", "register(other)");
    return imports.get(random.nextInt(4))
        + "\nexport const "
        + name
        + " = "
        + values.get(random.nextInt(4))
        + ";\n";
  }
}
