package dev.decant.split;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.resolve.DeclaredEffects;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/** What loading one of the file's imports leads to. */
final class Reach {
  /** The modules that have an effect. */
  final Set<Module> effects = new HashSet<>();

  /** Whether it loads a stylesheet, or enters a cycle in which it matters who starts. */
  boolean needsOrder;

  /** Follows imports, and remembers what it has learnt of cycles. */
  static final class Finder {
    private final ModuleGraph graph;
    private final LoadAnalysis analysis;
    private final Predicate<String> pureModules;
    private final Components<Module> components = new Components<>(Finder::successors);
    private final Map<Component<Module>, Boolean> fragile = new HashMap<>();

    Finder(ModuleGraph graph, LoadAnalysis analysis, Predicate<String> pureModules) {
      this.graph = graph;
      this.analysis = analysis;
      this.pureModules = pureModules;
    }

    /** The modules of the import cycle that this one is in, or none. */
    List<Module> cycleOf(Module module) {
      Component<Module> component = components.of(module);
      return component.isCyclic() ? component.members() : List.of();
    }

    Reach of(Link start) {
      Reach reach = new Reach();
      Set<Module> seen = new HashSet<>(List.of(start.importer()));
      Deque<Link> pending = new ArrayDeque<>(List.of(start));
      while (!pending.isEmpty()) {
        Link link = pending.remove();
        for (Module target : graph.choices(link)) {
          boolean leaf = isLeaf(link);
          reach.needsOrder |= target.isStylesheet() || (!leaf && isFragile(target));
          if (target != start.importer() && hasEffect(link, target, link.equals(start))) {
            reach.effects.add(target);
          }
          if (!leaf && seen.add(target)) {
            pending.addAll(target.loadedLinks());
          }
        }
      }
      return reach;
    }

    private boolean hasEffect(Link link, Module target, boolean direct) {
      // Another module's stylesheet belongs to that module, and leaves with it.
      if (link.request().isBare() && (direct || (isLeaf(link) && !target.isStylesheet()))) {
        return true;
      }
      if (target.kind() != Module.Kind.SCRIPT || pureModules.test(target.path())) {
        return false;
      }
      DeclaredEffects declared = graph.resolver().sideEffectsOf(target.path());
      if (declared != DeclaredEffects.UNDECLARED || isLeaf(link)) {
        return declared == DeclaredEffects.DECLARED;
      }
      return target.contents().opaque() || !analysis.effectsOf(target).isEmpty();
    }

    /** Whether a member of this module's cycle reads another as it loads. */
    private boolean isFragile(Module module) {
      return fragile.computeIfAbsent(components.of(module), this::readsItself);
    }

    private boolean readsItself(Component<Module> component) {
      for (Module member : component.isCyclic() ? component.members() : List.<Module>of()) {
        for (Read read : analysis.readsOf(member)) {
          if (components.of(read.owner()) == component) {
            return true;
          }
        }
      }
      return false;
    }

    private static List<Module> successors(Module module) {
      List<Module> targets = new ArrayList<>();
      for (Link link : module.loadedLinks()) {
        if (!isLeaf(link)) {
          targets.add(link.target());
        }
      }
      return targets;
    }

    private static boolean isLeaf(Link link) {
      return link.target().kind() != Module.Kind.SCRIPT
          || link.importer().entersPackageOf(link.target());
    }
  }
}
