package dev.decant.syntax.facts;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.syntax.Parser;
import dev.decant.syntax.facts.ModuleFacts.Star;
import dev.decant.text.Source;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Runs the CommonJS examples in Node, to see that their facts are true. */
class NodeConformanceIT {
  /**
   * Each module that the examples require has a name of its own, which shows where a star leads.
   */
  private static final String MODULE = "exports.x = 1; exports.y = 2; exports.only_%s = 3;";

  @Test
  void seesTheExportsThatNodeSees(@TempDir Path folder) throws Exception {
    for (String name : List.of("a", "b", "c")) {
      Files.writeString(folder.resolve(name + ".js"), MODULE.formatted(name));
    }
    List<Path> files = new ArrayList<>();
    for (Examples.Example example : Examples.read("commonjs.txt")) {
      // Examples of unknown exports may change the modules that the others share.
      if (FactsReader.read(example.parse()).exportsAreKnown()) {
        files.add(Files.writeString(folder.resolve(files.size() + ".cjs"), example.code()));
      }
    }

    List<String> answers = Installed.ask("node-exports.mjs", files, folder);

    assertThat(files).hasSizeGreaterThan(30);
    for (int i = 0; i < files.size(); i++) {
      String[] answer = answers.get(i).split("\t", -1);
      check(
          Installed.read(files.get(i)),
          List.of(answer[0].split(" ")),
          List.of(answer[1].split(" ")));
    }
  }

  private static void check(Source source, List<String> found, List<String> given) {
    ModuleFacts facts = FactsReader.read(Parser.parse(source));
    Map<String, Boolean> visible = new TreeMap<>();
    facts.exports().forEach((name, export) -> visible.put(name, Summary.isVisibleToNode(export)));
    Set<String> possible = new HashSet<>(List.of("", "__esModule", "default"));
    for (Star star : facts.stars()) {
      String marker = "only_" + facts.requests().get(star.request()).specifier().substring(2);
      visible.put(marker, star.visibleToNode());
      possible.addAll(List.of("x", "y"));
      assertThat(given).as(source.text()).contains(marker);
    }
    possible.addAll(visible.keySet());
    assertThat(possible).as(source.text()).containsAll(given);
    // Node always gives a default: the exports object.
    visible.remove("default");
    visible.forEach(
        (name, expected) ->
            assertThat(found.contains(name))
                .as("%s in %s", name, source.text())
                .isEqualTo(expected));
  }
}
