package dev.decant.barrels.effects;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.Effect;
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
public final class PackageEffects {
  private final ModuleGraph graph;
  private final OwnEffects ownEffects;
  private final Predicate<Link> isFreed;
  private final Verdicts verdicts;
  private final @Nullable Importers project;
  private final Map<Visit, Optional<Blocker>> byEntry = new HashMap<>();

  /** The files from which no effect can be reached. */
  private final Set<Visit> harmless = new HashSet<>();

  private @Nullable Set<String> enteredBySubpath;

  /**
   * A file of a package.
   *
   * @param isWhole whether the package is only ever loaded by its root. What its files do to each
   *     other's objects is then done before anyone can look
   */
  private record Visit(Module file, boolean isWhole) {}

  /**
   * What the code of single files does, by package, version and path. That holds for each copy of
   * the version, and outlives the rewriting of the project.
   */
  public static final class Verdicts {
    private final Map<String, Optional<Blocker>> byFile = new HashMap<>();
  }

  /**
   * @param isFreed accepts a link whose target need not be judged, nor anything behind it
   * @param project null if the project's other imports are not in view
   */
  PackageEffects(
      ModuleGraph graph,
      OwnEffects ownEffects,
      Predicate<Link> isFreed,
      Verdicts verdicts,
      @Nullable Importers project) {
    this.graph = graph;
    this.ownEffects = ownEffects;
    this.isFreed = isFreed;
    this.verdicts = verdicts;
    this.project = project;
  }

  /** An effect of loading {@code entry} by a link into its package, or null if it has none. */
  @Nullable Blocker firstEffect(Link link, Module entry) {
    return byEntry.computeIfAbsent(new Visit(entry, loadsWhole(link)), this::search).orElse(null);
  }

  private Optional<Blocker> search(Visit entry) {
    Set<Visit> seen = new HashSet<>(List.of(entry));
    Deque<Visit> pending = new ArrayDeque<>(List.of(entry));
    while (!pending.isEmpty()) {
      Visit visit = pending.remove();
      Optional<Blocker> verdict = verdict(visit);
      if (verdict.isPresent()) {
        return verdict;
      }
      for (Link link : visit.file().loadedLinks()) {
        if (isFreed.test(link)) {
          continue;
        }
        if (link.target().kind() != Module.Kind.SCRIPT) {
          return Optional.of(EffectBlockers.unknownModule(link));
        }
        boolean isWhole =
            visit.file().entersPackageOf(link.target()) ? loadsWhole(link) : visit.isWhole();
        for (Module file : graph.choices(link)) {
          Visit next = new Visit(file, isWhole);
          if (!harmless.contains(next) && seen.add(next)) {
            pending.add(next);
          }
        }
      }
    }
    harmless.addAll(seen);
    return Optional.empty();
  }

  private boolean loadsWhole(Link link) {
    if (project == null || !isRoot(link)) {
      return false;
    }
    if (enteredBySubpath == null) {
      enteredBySubpath = new HashSet<>();
      for (Module module : project.project()) {
        for (Link other : module.links()) {
          if (other.runs() && other.target().kind() == Module.Kind.SCRIPT && !isRoot(other)) {
            enteredBySubpath.add(other.target().installedIn());
          }
        }
      }
    }
    return !enteredBySubpath.contains(link.target().installedIn());
  }

  private static boolean isRoot(Link link) {
    return link.target().installedIn().endsWith("/node_modules/" + link.request().specifier());
  }

  private Optional<Blocker> verdict(Visit visit) {
    Module file = visit.file();
    return switch (file.sideEffects()) {
      case NONE_IN_PACKAGE, NONE_IN_FILE -> Optional.empty();
      case DECLARED -> Optional.of(Blockers.declaredEffect(file.place(Span.at(0)), file));
      case UNDECLARED ->
          verdicts.byFile.computeIfAbsent(visit.isWhole() + key(file), key -> judge(visit));
    };
  }

  private Optional<Blocker> judge(Visit visit) {
    Module file = visit.file();
    if (file.contents().opaque()) {
      return Optional.of(Blockers.unreadable(file));
    }
    for (Effect effect : ownEffects.of(file)) {
      Module changed = effect.changedModule();
      if (!visit.isWhole()
          || changed == null
          || !changed.installedIn().equals(file.installedIn())) {
        return Optional.of(Blockers.effect(file, effect));
      }
    }
    return Optional.empty();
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
