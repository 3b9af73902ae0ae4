package dev.decant.barrels.effects;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.targets.Interop;
import dev.decant.graph.Importers;
import dev.decant.graph.InertAssets;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.order.Traces;
import dev.decant.graph.order.Traces.Emit;
import dev.decant.graph.order.Traces.Enter;
import dev.decant.graph.order.Traces.MayEnter;
import dev.decant.graph.order.Traces.Step;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Says what counts as an effect, from the mode, {@code sideEffects} fields, the user's list and the
 * code itself, and traces those effects through the program as it stands.
 */
public final class SideEffectPolicy {
  /** The part of a module that stands for all of it, when it is not looked into. */
  private static final int WHOLE = -1;

  /** The part that stands for Node's copying of a CommonJS module's exports. */
  private static final int FREEZING = -2;

  private final ModuleGraph graph;
  private final BarrelOptions options;
  private final LoadAnalysis analysis;
  private final Interop interop;
  private final OwnEffects ownEffects;
  private final PackageEffects packages;
  private final Traces<Event> traces = new Traces<>(this::steps);

  /** A link to each module met so far, which shows how that module can be named. */
  private final Map<Module, Link> waysIn = new HashMap<>();

  public SideEffectPolicy(
      ModuleGraph graph,
      BarrelOptions options,
      LoadAnalysis analysis,
      Interop interop,
      PackageEffects.Verdicts verdicts,
      @Nullable Importers project) {
    this.graph = graph;
    this.options = options;
    this.analysis = analysis;
    this.interop = interop;
    this.ownEffects = new OwnEffects(analysis, project, link -> leafEffect(link) != null);
    this.packages = new PackageEffects(graph, ownEffects, this::isFreed, verdicts, project);
  }

  /** Whether an effect that would be skipped is kept by a bare import, or keeps the barrel. */
  boolean carriesEffects() {
    return options.sideEffects() == SideEffectsMode.PRESERVE
        || options.sideEffects() == SideEffectsMode.NONE;
  }

  /** The effects of starting at this module. */
  public List<Event> of(Module module) {
    return traces.of(module);
  }

  /** The effects of following this link, as its importer sees them. */
  public List<Event> of(Link link) {
    return of(steps(link));
  }

  public List<Step<Event>> steps(Link link) {
    List<Step<Event>> steps = new ArrayList<>(1);
    addSteps(link, steps);
    return steps;
  }

  public List<Event> of(List<Step<Event>> steps) {
    return traces.of(steps);
  }

  public boolean hasEffects(Module module) {
    return !traces.isEmpty(module);
  }

  /** Whether the event's module may have a top-level {@code await}. */
  public boolean awaits(Event event) {
    Module module = event.module();
    return module.isOwnScript() && analysis.awaits(module);
  }

  @Nullable Link wayIn(Module module) {
    return waysIn.get(module);
  }

  /** The event of a bare import, which a barrel that is passed may never lose. */
  public static Event bareImport(Link link) {
    return loading(link, () -> Blockers.bareImport(link));
  }

  /**
   * The event that stands for all that following a link does. What a condition guards may not
   * happen, and can be kept only by loading the module that has the condition.
   */
  private static Event loading(Link link, Supplier<Blocker> blame) {
    return link.request().timing() == Request.Timing.LOAD
        ? new Event(link.target(), WHOLE, blame)
        : new Event(link.importer(), link.request().span().start(), blame);
  }

  /** Whether the module and all that it loads are trusted, so that none need be opened. */
  public boolean isClosed(Module module) {
    return module.sideEffects() == DeclaredEffects.NONE_IN_PACKAGE || isVouchedFor(module);
  }

  private List<Step<Event>> steps(Module module) {
    return timeline(module, Emit::new, this::steps);
  }

  /** What the module does, in order, in whatever form the caller gives its events and its links. */
  public <T> List<T> timeline(
      Module module, Function<Event, T> ofEvent, Function<Link, List<T>> ofLink) {
    if (module.kind() != Module.Kind.SCRIPT || isClosed(module)) {
      return List.of();
    }
    List<T> steps = new ArrayList<>();
    Consumer<Event> emit = event -> steps.add(ofEvent.apply(event));
    Deque<Effect> own = new ArrayDeque<>(judgesCode(module) ? ownEffects.of(module) : List.of());
    for (Link link : module.loadedLinks()) {
      if (!link.request().isStatement()) {
        emitOwnEffects(module, own, link.request().span().start(), emit);
      }
      steps.addAll(ofLink.apply(link));
    }
    emitOwnEffects(module, own, Integer.MAX_VALUE, emit);
    Supplier<Blocker> assumed = assumedEffect(module);
    if (assumed != null) {
      emit.accept(new Event(module, WHOLE, assumed));
    }
    return steps;
  }

  /** Takes the effects that start before {@code end} as one event. */
  private static void emitOwnEffects(
      Module module, Deque<Effect> effects, int end, Consumer<Event> emit) {
    Effect first = effects.peek();
    if (first != null && first.place().span().start() < end) {
      int part = first.place().span().start();
      boolean onlyReads =
          effects.stream().allMatch(effect -> effect.kind() == Effect.Kind.READS_STATE);
      emit.accept(new Event(module, part, onlyReads, () -> Blockers.effect(module, first)));
      effects.removeIf(effect -> effect.place().span().start() < end);
    }
  }

  private boolean judgesCode(Module module) {
    return module.sideEffects() == DeclaredEffects.UNDECLARED
        && (options.sideEffects() == SideEffectsMode.ANALYZE
            || options.sideEffects() == SideEffectsMode.PRESERVE);
  }

  /** Why the module counts as having an effect without its code being judged. */
  private @Nullable Supplier<Blocker> assumedEffect(Module module) {
    DeclaredEffects declared = module.sideEffects();
    if (options.sideEffects() == SideEffectsMode.NONE || declared == DeclaredEffects.NONE_IN_FILE) {
      return null;
    }
    if (declared == DeclaredEffects.DECLARED) {
      return () -> Blockers.declaredEffect(module.place(Span.at(0)), module);
    }
    if (isStrict()) {
      return () -> Blockers.undeclared(module);
    }
    return module.contents().opaque() ? () -> Blockers.unreadable(module) : null;
  }

  private void addSteps(Link link, List<Step<Event>> steps) {
    Module target = link.target();
    waysIn.putIfAbsent(target, link);
    boolean isLeaf = target.kind() != Module.Kind.SCRIPT || link.importer().entersPackageOf(target);
    if (!isLeaf) {
      addEntry(link, steps);
      if (judgesCode(target) && !isVouchedFor(target) && interop.freezesExports(link, target)) {
        steps.add(new Emit<>(new Event(target, FREEZING, () -> Blockers.frozenExports(link))));
      }
    }
    if (link.request().isBare() && isKeptBareImport(link, isLeaf)) {
      steps.add(new Emit<>(bareImport(link)));
    } else if (isLeaf) {
      Supplier<Blocker> effect = leafEffect(link);
      if (effect != null) {
        steps.add(new Emit<>(loading(link, effect)));
      }
    }
  }

  private void addEntry(Link link, List<Step<Event>> steps) {
    Module target = link.target();
    if (!link.hostChooses() && link.request().timing() != Request.Timing.MAYBE_LOAD) {
      steps.add(new Enter<>(target));
      return;
    }
    Event event = loading(link, () -> Blockers.conditionalEffect(link));
    for (Module choice : graph.choices(link)) {
      steps.add(new MayEnter<>(choice, event));
    }
  }

  /**
   * Why it matters whether a package, an asset or what does not resolve is loaded for a binding.
   */
  private @Nullable Supplier<Blocker> leafEffect(Link link) {
    Module target = link.target();
    if (options.sideEffects() == SideEffectsMode.NONE || isFreed(link)) {
      return null;
    }
    if (target.kind() != Module.Kind.SCRIPT) {
      return () -> EffectBlockers.unknownModule(link);
    }
    if (target.sideEffects() == DeclaredEffects.DECLARED) {
      return () -> Blockers.declaredEffect(link.place(), target);
    }
    if (target.sideEffects() == DeclaredEffects.UNDECLARED && isStrict()) {
      return () -> Blockers.undeclared(target);
    }
    for (Module choice : graph.choices(link)) {
      Blocker effect = packages.firstEffect(link, choice);
      if (effect != null) {
        return () -> EffectBlockers.packageEffect(link, effect);
      }
    }
    return null;
  }

  /** Whether following the link is known to be harmless without a look at any code. */
  private boolean isFreed(Link link) {
    Module target = link.target();
    return switch (target.kind()) {
      case BUILTIN, STYLESHEET -> true;
      case ASSET, UNRESOLVED -> InertAssets.includes(target) || isClosed(target);
      case SCRIPT -> isClosed(target) || (!isStrict() && analysis.loadsHarmlessly(link));
    };
  }

  private boolean isStrict() {
    return options.sideEffects() == SideEffectsMode.STRICT;
  }

  /** Whether a bare import is an event in itself, apart from what can be seen in its target. */
  private boolean isKeptBareImport(Link link, boolean isLeaf) {
    Module importer = link.importer();
    Module target = link.target();
    if (target.kind() == Module.Kind.BUILTIN
        || importer.sideEffects() == DeclaredEffects.NONE_IN_FILE) {
      return false;
    }
    boolean hasDeclarations = importer.facts().declaresValues();
    if (!hasDeclarations && importer.passesNamesOn()) {
      return true;
    }
    if (!isLeaf || options.sideEffects() == SideEffectsMode.NONE || isVouchedFor(target)) {
      return false;
    }
    // A module's stylesheet belongs to it and leaves with it.
    return !hasDeclarations || !target.isStylesheet();
  }

  private boolean isVouchedFor(Module module) {
    return options.pureModules().test(module.filePath());
  }
}
