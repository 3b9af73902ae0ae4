package dev.decant.analysis.why;

import dev.decant.barrels.Blocker;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.syntax.facts.ModuleFacts;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where one import leads, and what {@code fix} makes of it.
 *
 * @param blocker why it, or a part of it, stays on a barrel
 * @param problem why its specifier does not resolve
 */
public record ImportExplanation(
    Link link,
    Verdict verdict,
    List<Name> names,
    @Nullable Blocker blocker,
    @Nullable String problem) {

  public enum Verdict {
    REWRITTEN,
    PARTLY_REWRITTEN,
    BLOCKED,
    /** It passes no barrel. */
    DIRECT,
    /** It asks for no name, only for the module to run. */
    BARE,
    /** It is gone once types are compiled away. */
    ERASED,
    /** It is part of a barrel's own list of exports. */
    EXPORT_LIST,
    /** It names the entry of a package that offers no deeper path. */
    PACKAGE_ENTRY,
    /** It passes a barrel, but the configuration or its form keeps {@code fix} away from it. */
    EXEMPT,
    UNRESOLVED
  }

  /**
   * One imported name.
   *
   * @param route null if the target does not clearly export it
   * @param rivals the modules whose stars offer different bindings under this name
   * @param specifier where {@code fix} takes it from, if that changes
   */
  public record Name(
      String name, @Nullable Route route, List<Module> rivals, @Nullable String specifier) {
    public boolean passesBarrel() {
      return !rivals.isEmpty() || (route != null && !route.hops().isEmpty());
    }

    /** Whether {@code target} surely lacks it. CommonJS gives a default without listing one. */
    public boolean isMissing(Module target) {
      ModuleFacts facts = target.facts();
      return route == null
          && !target.isInstalled()
          && facts.format() == ModuleFacts.Format.ESM
          && facts.exportsAreKnown();
    }
  }
}
