package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** All that resolution needs to know of an importer. Files that share it share their answers. */
final class ImporterContext {
  /**
   * What tells origins apart.
   *
   * @param typeScript whether the importer is the project's own TypeScript
   * @param commonJs whether tsc takes its imports for {@code require} calls
   */
  record Traits(Folder folder, TsConfig tsconfig, boolean typeScript, boolean commonJs) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Traits that
          && folder.equals(that.folder)
          && tsconfig.equals(that.tsconfig)
          && typeScript == that.typeScript
          && commonJs == that.commonJs;
    }

    @Override
    public int hashCode() {
      return folder.hashCode();
    }
  }

  private final Traits traits;
  private final List<Memo<String, TracedResolution>> answers =
      List.of(new Memo<>(), new Memo<>(), new Memo<>());

  private volatile @Nullable ImporterContext forNames;

  ImporterContext(Traits traits) {
    this.traits = traits;
  }

  Traits traits() {
    return traits;
  }

  /** The origin whose answers this one shares for all that is not a path. */
  ImporterContext forNames(UnaryOperator<ImporterContext> find) {
    ImporterContext known = forNames;
    if (known == null) {
      known = find.apply(this);
      forNames = known;
    }
    return known;
  }

  Memo<String, TracedResolution> answers(Mode mode) {
    return switch (mode) {
      case IMPORT -> answers.get(0);
      case REQUIRE -> answers.get(1);
      case TYPES -> answers.get(2);
    };
  }
}
