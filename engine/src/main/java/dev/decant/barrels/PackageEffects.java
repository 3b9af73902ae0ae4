package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Paths;
import dev.decant.text.Span;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Judges an installed package by its code, and by that of the packages that it loads.
 *
 * <p>No import is rewritten inside a package that is merely loaded, so the order of its effects is
 * of no interest, and it is opened only as far as the first that turns up.
 */
final class PackageEffects {
  private final ModuleGraph graph;
  private final LoadAnalysis analysis;
  private final Predicate<Link> isFreed;
  private final Verdicts verdicts;
  private final Map<Module, Optional<Blocker>> byEntry = new HashMap<>();

  /** The files from which no effect can be reached. */
  private final Set<Module> harmless = new HashSet<>();

  /**
   * What the code of single files does, by package, version and path. That holds for each copy of
   * the version, and outlives the rewriting of the project.
   */
  static final class Verdicts {
    private final Map<String, Optional<Blocker>> byFile = new HashMap<>();
  }

  /**
   * @param isFreed accepts a link whose target need not be judged, nor anything behind it
   */
  PackageEffects(
      ModuleGraph graph, LoadAnalysis analysis, Predicate<Link> isFreed, Verdicts verdicts) {
    this.graph = graph;
    this.analysis = analysis;
    this.isFreed = isFreed;
    this.verdicts = verdicts;
  }

  /** An effect of loading this file of a package, or null if it has none. */
  @Nullable Blocker firstEffect(Module entry) {
    return byEntry.computeIfAbsent(entry, this::search).orElse(null);
  }

  private Optional<Blocker> search(Module entry) {
    Set<Module> seen = new HashSet<>(List.of(entry));
    Deque<Module> pending = new ArrayDeque<>(List.of(entry));
    while (!pending.isEmpty()) {
      Module file = pending.remove();
      Optional<Blocker> verdict = verdict(file);
      if (verdict.isPresent()) {
        return verdict;
      }
      for (Link link : file.loadedLinks()) {
        if (isFreed.test(link)) {
          continue;
        }
        if (link.target().kind() != Module.Kind.SCRIPT) {
          return Optional.of(EffectBlockers.unknownModule(link));
        }
        for (Module next : graph.choices(link)) {
          if (!harmless.contains(next) && seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    harmless.addAll(seen);
    return Optional.empty();
  }

  private Optional<Blocker> verdict(Module file) {
    return switch (file.sideEffects()) {
      case NONE_IN_PACKAGE, NONE_IN_FILE -> Optional.empty();
      case DECLARED -> Optional.of(Blockers.declaredEffect(file.place(Span.at(0)), file));
      case UNDECLARED -> verdicts.byFile.computeIfAbsent(key(file), key -> judge(file));
    };
  }

  private Optional<Blocker> judge(Module file) {
    if (file.contents().opaque()) {
      return Optional.of(Blockers.unreadable(file));
    }
    List<Effect> effects = analysis.effectsOf(file);
    return effects.isEmpty()
        ? Optional.empty()
        : Optional.of(Blockers.effect(file, effects.get(0)));
  }

  private String key(Module file) {
    PackageJson manifest = graph.resolver().packageOf(file.path());
    if (manifest == null || manifest.name() == null || manifest.version() == null) {
      return file.path();
    }
    String path = Paths.relative(manifest.directory(), file.path());
    return manifest.name() + "@" + manifest.version() + "/" + path;
  }
}
