package dev.decant.barrels;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Module;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * What happens, in order and once each, when a program starts at a given module.
 *
 * <p>A module that has finished loading takes all that it reaches with it, so outside cycles a
 * trace is just its imports' traces joined, less repeats. Inside a cycle the order depends on the
 * way in, and each member's trace is found by running the cycle from it. For one thread.
 */
final class Traces<E> {
  /** One thing that a module does while it loads. */
  sealed interface Step<E> {}

  record Enter<E>(Module module) implements Step<E> {}

  record Emit<E>(E event) implements Step<E> {}

  /** May or may not enter a module; {@code event} stands for whatever would happen in it. */
  record MayEnter<E>(Module module, E event) implements Step<E> {}

  private final Function<Module, List<Step<E>>> stepsOf;
  private final Map<Module, List<Step<E>>> steps = new HashMap<>();
  private final Components<Module> components = new Components<>(this::entered);
  private final Set<Component<Module>> eventful = new HashSet<>();
  private final Map<Module, List<E>> traces = new HashMap<>();

  Traces(Function<Module, List<Step<E>>> stepsOf) {
    this.stepsOf = stepsOf;
  }

  /** Cheaper than asking for the trace: linear over the whole graph. */
  boolean isEmpty(Module module) {
    for (Component<Module> component : components.explore(module)) {
      if (hasEvents(component)) {
        eventful.add(component);
      }
    }
    return !eventful.contains(components.of(module));
  }

  List<E> of(Module module) {
    if (isEmpty(module)) {
      return List.of();
    }
    Deque<Module> pending = new ArrayDeque<>(List.of(module));
    while (!pending.isEmpty()) {
      Module next = pending.peek();
      if (traces.containsKey(next) || !awaitsOthers(next, pending)) {
        traces.computeIfAbsent(pending.pop(), this::run);
      }
    }
    return Objects.requireNonNull(traces.get(module));
  }

  /** The trace of some steps, taken as those of a module that nothing imports. */
  List<E> of(List<Step<E>> some) {
    if (some.size() == 1 && some.get(0) instanceof Enter<E> enter) {
      return of(enter.module());
    }
    Set<E> events = new LinkedHashSet<>();
    for (Step<E> step : some) {
      if (step instanceof Enter<E> enter) {
        events.addAll(of(enter.module()));
      } else {
        emit(step, events);
      }
    }
    return new ArrayList<>(events);
  }

  private boolean hasEvents(Component<Module> component) {
    for (Module member : component.members()) {
      for (Step<E> step : steps(member)) {
        Module entered = entered(step);
        if (entered == null || eventful.contains(components.of(entered))) {
          return true;
        }
      }
    }
    return false;
  }

  /** Pushes the modules outside this one's component whose traces must be known first. */
  private boolean awaitsOthers(Module module, Deque<Module> pending) {
    int before = pending.size();
    Component<Module> own = components.of(module);
    for (Module member : own.members()) {
      for (Step<E> step : steps(member)) {
        if (step instanceof Enter<E> enter && !traces.containsKey(enter.module())) {
          Component<Module> other = components.of(enter.module());
          if (other != own && eventful.contains(other)) {
            pending.push(enter.module());
          }
        }
      }
    }
    return pending.size() > before;
  }

  private List<E> run(Module entry) {
    Component<Module> own = components.of(entry);
    Set<E> events = new LinkedHashSet<>();
    List<E> first = List.of();
    Set<Module> started = new HashSet<>(List.of(entry));
    Deque<Iterator<Step<E>>> stack = new ArrayDeque<>(List.of(steps(entry).iterator()));
    while (!stack.isEmpty()) {
      Iterator<Step<E>> current = stack.peek();
      if (!current.hasNext()) {
        stack.pop();
        continue;
      }
      Step<E> step = current.next();
      if (!(step instanceof Enter<E> enter)) {
        emit(step, events);
      } else if (components.of(enter.module()) != own) {
        List<E> trace = traces.getOrDefault(enter.module(), List.of());
        first = events.isEmpty() ? trace : first;
        events.addAll(trace);
      } else if (started.add(enter.module())) {
        stack.push(steps(enter.module()).iterator());
      }
    }
    // Most modules add nothing to their first import's trace, and can share it.
    return first.size() == events.size() ? first : new ArrayList<>(events);
  }

  private void emit(Step<E> step, Set<E> events) {
    if (step instanceof Emit<E> emit) {
      events.add(emit.event());
    } else if (step instanceof MayEnter<E> maybe && !isEmpty(maybe.module())) {
      events.add(maybe.event());
    }
  }

  private List<Step<E>> steps(Module module) {
    List<Step<E>> known = steps.get(module);
    if (known == null) {
      known = stepsOf.apply(module);
      steps.put(module, known);
    }
    return known;
  }

  private List<Module> entered(Module module) {
    List<Module> entered = new ArrayList<>();
    for (Step<E> step : steps(module)) {
      Module next = entered(step);
      if (next != null) {
        entered.add(next);
      }
    }
    return entered;
  }

  private @Nullable Module entered(Step<E> step) {
    if (step instanceof Enter<E> enter) {
      return enter.module();
    }
    return step instanceof MayEnter<E> maybe ? maybe.module() : null;
  }
}
