package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Blockers;
import dev.decant.graph.Components;
import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.effects.Interference;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.SharedRead;
import dev.decant.graph.effects.StateWriters;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a module's own code does that the rest of this project may notice. A read is such an effect
 * where another module may write the same state, and a write is none where no other module can
 * reach what is written.
 */
final class OwnEffects {
  private final LoadAnalysis analysis;
  private final @Nullable Importers project;
  private final Predicate<Link> packageHasEffect;
  private final Map<Module, List<Effect>> byModule = new HashMap<>();
  private final Components<Module> components = new Components<>(OwnEffects::importsOf);
  private @Nullable StateWriters writers;
  private @Nullable List<Link> effectfulPackage;

  /**
   * @param project null for a plugin, which does not read the whole project
   * @param packageHasEffect judges a link from the project to a package
   */
  OwnEffects(LoadAnalysis analysis, @Nullable Importers project, Predicate<Link> packageHasEffect) {
    this.analysis = analysis;
    this.project = project;
    this.packageHasEffect = packageHasEffect;
  }

  /** In source order. */
  List<Effect> of(Module module) {
    List<Effect> known = byModule.get(module);
    if (known == null) {
      known = new ArrayList<>(analysis.effectsOf(module));
      known.removeIf(effect -> isPrivate(module, effect));
      known.addAll(
          orderedReads(module, module.isInstalled() ? Interference.SEEN : Interference.POSSIBLE));
      known.sort(Comparator.comparingInt(effect -> effect.place().span().start()));
      byModule.put(module, known);
    }
    return known;
  }

  /** Whether it writes only to a module that nothing else imports, as {@code Menu.Item = Item}. */
  private boolean isPrivate(Module writer, Effect effect) {
    Module changed = effect.changedModule();
    if (project == null
        || changed == null
        || changed.isInstalled()
        || !analysis.effectsOf(changed).isEmpty()) {
      return false;
    }
    List<Link> importers = project.of(changed);
    // ChangedExports keeps the writer's re-exports of it from becoming further importers.
    return !importers.isEmpty() && importers.stream().allMatch(link -> link.importer() == writer);
  }

  /** The reads that may give something else if the module loads earlier or later. */
  List<Effect> orderedReads(Module reader, Interference atLeast) {
    List<Effect> ordered = new ArrayList<>(0);
    for (SharedRead read : analysis.sharedReadsOf(reader)) {
      String writer = writerOf(reader, read, atLeast);
      if (writer != null) {
        String cause = "reads " + read.description() + ", which " + writer + " may change";
        ordered.add(new Effect(read.place(), Effect.Kind.READS_STATE, cause, null, null));
      }
    }
    return ordered;
  }

  private @Nullable String writerOf(Module reader, SharedRead read, Interference atLeast) {
    boolean isOpenToAll = read.isOfGlobal() && atLeast == Interference.POSSIBLE;
    if (project == null) {
      return isOpenToAll ? "another module" : null;
    }
    if (writers == null) {
      writers = new StateWriters(analysis, LoadTimeWriters.in(project));
    }
    Module writer = writers.find(read, Interference.SEEN, other -> !loadsFirst(reader, other));
    if (writer == null && atLeast == Interference.POSSIBLE) {
      writer =
          writers.find(
              read,
              atLeast,
              other -> !loadsFirst(reader, other) && !LoadTimeWriters.isEntry(other, project));
    }
    if (writer != null) {
      return Blockers.name(writer);
    }
    Link link = isOpenToAll ? effectfulPackage(project) : null;
    return link == null ? null : "'" + link.request().specifier() + "'";
  }

  /** Whether {@code other} has surely run by the time that the reader does, wherever that loads. */
  private boolean loadsFirst(Module reader, Module other) {
    for (Link link : reader.loadedLinks()) {
      if (link.target() == other && link.request().isStatement() && !link.hostChooses()) {
        return !other.passesNamesOn() && components.of(other) != components.of(reader);
      }
    }
    return other == reader;
  }

  private static List<Module> importsOf(Module module) {
    return module.loadedLinks().stream()
        .map(Link::target)
        .filter(target -> !target.isInstalled())
        .toList();
  }

  /** A package is judged only as far as its first effect, so one that has any may do anything. */
  private @Nullable Link effectfulPackage(Importers importers) {
    if (effectfulPackage == null) {
      effectfulPackage =
          importers.project().stream()
              .flatMap(module -> module.loadedLinks().stream())
              .filter(link -> link.target().isInstalled() || !link.target().isFile())
              .filter(packageHasEffect)
              .findFirst()
              .map(List::of)
              .orElse(List.of());
    }
    return effectfulPackage.isEmpty() ? null : effectfulPackage.get(0);
  }
}
