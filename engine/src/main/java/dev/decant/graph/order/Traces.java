package dev.decant.graph.order;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Module;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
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
public final class Traces<E> {
  /** One thing that a module does while it loads. */
  public sealed interface Step<E> {}

  public record Enter<E>(Module module) implements Step<E> {}

  public record Emit<E>(E event) implements Step<E> {}

  /** May or may not enter a module; {@code event} stands for whatever would happen in it. */
  public record MayEnter<E>(Module module, E event) implements Step<E> {}

  /** One place in a cycle where an event may happen. Of equal events, a trace has the first. */
  private record Occurrence(int index, int event) {}

  private final Function<Module, List<Step<E>>> stepsOf;
  private final Map<Module, List<Step<E>>> steps = new HashMap<>();
  private final Components<Module> components = new Components<>(this::entered);
  private final Set<Component<Module>> eventful = new HashSet<>();
  private final Map<Module, List<E>> traces = new HashMap<>();

  /** A replay of each cycle for which the traces of all that lies below it are known. */
  private final Map<Component<Module>, Replay> cycles = new HashMap<>();

  private final Replay.Run run = new Replay.Run();
  private final List<E> occurrences = new ArrayList<>();
  private final Map<E, Integer> eventNumbers = new HashMap<>();

  public Traces(Function<Module, List<Step<E>>> stepsOf) {
    this.stepsOf = stepsOf;
  }

  /** Cheaper than asking for the trace: linear over the whole graph. */
  public boolean isEmpty(Module module) {
    for (Component<Module> component : components.explore(module)) {
      if (hasEvents(component)) {
        eventful.add(component);
      }
    }
    return !eventful.contains(components.of(module));
  }

  public List<E> of(Module module) {
    if (isEmpty(module)) {
      return List.of();
    }
    Deque<Module> pending = new ArrayDeque<>(List.of(module));
    while (!pending.isEmpty()) {
      Module next = pending.peek();
      if (traces.containsKey(next) || !awaitsOthers(next, pending)) {
        traces.computeIfAbsent(pending.pop(), this::trace);
      }
    }
    return Objects.requireNonNull(traces.get(module));
  }

  /** The trace of some steps, taken as those of a module that nothing imports. */
  public List<E> of(List<Step<E>> some) {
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
    for (Module member : cycles.containsKey(own) ? List.<Module>of() : own.members()) {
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

  private List<E> trace(Module module) {
    Component<Module> own = components.of(module);
    return own.isCyclic() ? replayed(module, own) : joined(steps(module));
  }

  private List<E> joined(List<Step<E>> some) {
    Set<E> events = new LinkedHashSet<>();
    List<E> first = List.of();
    for (Step<E> step : some) {
      if (step instanceof Enter<E> enter) {
        List<E> trace = traces.getOrDefault(enter.module(), List.of());
        first = events.isEmpty() ? trace : first;
        events.addAll(trace);
      } else {
        emit(step, events);
      }
    }
    // Most modules add nothing to their first import's trace, and can share it.
    return first.size() == events.size() ? first : new ArrayList<>(events);
  }

  private List<E> replayed(Module entry, Component<Module> cycle) {
    Replay replay = cycles.computeIfAbsent(cycle, key -> new Replay(node -> successors(node, key)));
    replay.load(entry, run);
    List<E> events = new ArrayList<>();
    BitSet happened = new BitSet();
    for (int i = 0; i < run.length(); i++) {
      if (replay.valueOf(run.nodeAt(i)) instanceof Occurrence next && !happened.get(next.event())) {
        happened.set(next.event());
        events.add(occurrences.get(next.index()));
      }
    }
    return events;
  }

  /** A member leads to modules and events, and a module below the cycle to its whole trace. */
  private List<Object> successors(Object node, Component<Module> cycle) {
    List<Object> next = new ArrayList<>();
    if (node instanceof Module module && components.of(module) != cycle) {
      traces.getOrDefault(module, List.of()).forEach(event -> next.add(occurrence(event)));
    } else if (node instanceof Module member) {
      for (Step<E> step : steps(member)) {
        if (step instanceof Enter<E> enter) {
          next.add(enter.module());
        } else {
          joined(List.of(step)).forEach(event -> next.add(occurrence(event)));
        }
      }
    }
    return next;
  }

  private Occurrence occurrence(E event) {
    occurrences.add(event);
    eventNumbers.putIfAbsent(event, eventNumbers.size());
    return new Occurrence(occurrences.size() - 1, Objects.requireNonNull(eventNumbers.get(event)));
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
