package dev.decant.graph;

import dev.decant.host.FileSystem;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.BabelBarrel;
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
 * @param summary null if it is unlikely to be needed; {@link Module#summary} then makes it
 * @param opaque whether nothing is known of what it imports, exports or does
 * @param problem why it could not be read or parsed
 */
public record Contents(
    Source source,
    ModuleFacts facts,
    @Nullable LoadSummary summary,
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
          /* onlyForwards= */ false,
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
    return parse(source, /* trusted= */ Resolver.isInstalled(source.path()));
  }

  /** Saves the work of a summary where a {@code sideEffects} field speaks for the file. */
  public static Contents parse(Source source, Resolver resolver) {
    String path = source.path();
    return parse(
        source,
        Resolver.isInstalled(path) || resolver.sideEffectsOf(path) != DeclaredEffects.UNDECLARED);
  }

  /** For a text whose code has most likely been judged already, in an earlier version. */
  static Contents parseFacts(Source source) {
    return parse(source, /* trusted= */ true);
  }

  private static Contents parse(Source source, boolean trusted) {
    ModuleFacts compiled =
        Resolver.isInstalled(source.path()) ? BabelBarrel.read(source.text()) : null;
    if (compiled != null) {
      return new Contents(source, compiled, null, false, null);
    }
    try {
      Program program = Parser.parse(source);
      ModuleFacts facts = FactsReader.read(program);
      // A file that exports nothing, such as a test, is seldom behind a barrel.
      boolean exports = !facts.exports().isEmpty() || !facts.stars().isEmpty();
      LoadSummary outline = exports && !trusted ? LoadSummary.of(program, facts).outline() : null;
      return new Contents(source, facts, outline, false, null);
    } catch (InputException e) {
      return opaque(source, e.diagnostic());
    }
  }

  /** The whole summary, for which the text is parsed again. */
  public LoadSummary summarise() {
    return opaque ? LoadSummary.EMPTY : LoadSummary.of(Parser.parse(source), facts);
  }

  public static Contents opaque(Source source, @Nullable Diagnostic problem) {
    return new Contents(source, NO_FACTS, LoadSummary.EMPTY, true, problem);
  }
}
