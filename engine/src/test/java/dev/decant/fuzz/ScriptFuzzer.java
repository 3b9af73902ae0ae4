package dev.decant.fuzz;

import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.FactsReader;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import java.util.List;

/** Any bytes, under any kind of file name, are either summarised or refused with a place. */
public final class ScriptFuzzer {
  private static final List<String> PATHS =
      List.of("/a.js", "/a.ts", "/a.tsx", "/a.d.ts", "/a.vue", "/a.svelte", "/a.astro");

  private ScriptFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    String text = Encoding.UTF_8.decode(input);
    for (String path : PATHS) {
      read(new Source(path, text));
    }
  }

  private static void read(Source source) {
    Program program;
    try {
      program = Parser.parse(source);
    } catch (InputException refusal) {
      Refusals.check(refusal, source);
      return;
    }
    LoadSummary.of(program, FactsReader.read(program)).outline();
  }
}
