package dev.decant.graph;

import dev.decant.host.FileSystem;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.FactsReader;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * All that is kept of a file once its tree is gone. It depends on the text alone.
 *
 * @param opaque whether nothing is known of what it imports, exports or does
 * @param problem why it could not be read or parsed
 */
public record Contents(
    Source source,
    ModuleFacts facts,
    LoadSummary summary,
    boolean opaque,
    @Nullable Diagnostic problem) {

  private static final ModuleFacts NO_FACTS =
      new ModuleFacts(
          ModuleFacts.Format.ESM,
          List.of(),
          List.of(),
          Map.of(),
          List.of(),
          /* exportsAreKnown= */ false,
          /* declaresValues= */ true,
          /* augmentsTypes= */ false,
          List.of(),
          List.of());

  public static Contents read(FileSystem files, String path) {
    try {
      return parse(TextFile.read(files, path).source());
    } catch (InputException e) {
      return opaque(new Source(path, ""), e.diagnostic());
    }
  }

  public static Contents parse(Source source) {
    try {
      Program program = Parser.parse(source);
      ModuleFacts facts = FactsReader.read(program);
      return new Contents(source, facts, LoadSummary.of(program, facts), false, null);
    } catch (InputException e) {
      return opaque(source, e.diagnostic());
    }
  }

  public static Contents opaque(Source source, @Nullable Diagnostic problem) {
    return new Contents(source, NO_FACTS, LoadSummary.EMPTY, true, problem);
  }
}
