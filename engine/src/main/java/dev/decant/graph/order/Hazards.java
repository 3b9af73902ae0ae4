package dev.decant.graph.order;

import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Parser;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.text.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What each module needs of other modules while it loads. Found on demand, for one thread. */
public final class Hazards {
  private final ModuleGraph graph;
  private final LoadAnalysis analysis;

  private final List<Hazard> all = new ArrayList<>();
  private final Map<Module, List<Hazard>> byReader = new HashMap<>();
  private final Map<Module, Set<String>> hoistedVariables = new HashMap<>();
  private final Map<Component<Module>, List<Hazard>> silentByCycle = new HashMap<>();

  public Hazards(ModuleGraph graph, LoadAnalysis analysis) {
    this.graph = graph;
    this.analysis = analysis;
  }

  /** One of the hazards with these numbers, and the same in whatever order they were found. */
  public @Nullable Hazard first(BitSet numbers) {
    Hazard first = null;
    for (int i = numbers.nextSetBit(0); i >= 0; i = numbers.nextSetBit(i + 1)) {
      Module reader = all.get(i).reader();
      if (first == null
          || (reader != first.reader() && reader.path().compareTo(first.reader().path()) < 0)) {
        first = all.get(i);
      }
    }
    return first;
  }

  public List<Hazard> of(Module reader) {
    return byReader.computeIfAbsent(reader, this::find);
  }

  /** The hazards of all the members of a cycle. */
  public List<Hazard> in(Component<Module> cycle) {
    List<Hazard> found = new ArrayList<>();
    cycle.members().forEach(member -> found.addAll(of(member)));
    return found;
  }

  private List<Hazard> find(Module reader) {
    List<Hazard> found = new ArrayList<>();
    Set<Module> owners = new HashSet<>();
    for (Read read : analysis.readsOf(reader)) {
      if (owners.add(read.owner())) {
        found.add(add(reader, read.owner(), read.name(), read.place()));
      }
    }
    // A require hands over whatever its target has exported so far.
    for (Link link : reader.loadedLinks()) {
      if (!link.request().isStatement() && link.target() != reader && owners.add(link.target())) {
        found.add(add(reader, link.target(), link.request().specifier(), link.place()));
      }
    }
    for (ModuleFacts.Star star : reader.facts().stars()) {
      Link link = reader.link(star.request());
      if (link.runs()
          && link.target() != reader
          && VitestStars.mayMissNames(graph, link)
          && owners.add(link.target())) {
        found.add(
            add(
                reader,
                link.target(),
                "the names of '" + link.request().specifier() + "'",
                link.place()));
      }
    }
    return found;
  }

  /**
   * The reads in a cycle that give {@code undefined} if they come too early, where others throw. A
   * program that works may contain such an early read, and may count on what it gives.
   */
  public List<Hazard> silentIn(Component<Module> cycle) {
    return silentByCycle.computeIfAbsent(cycle, this::findSilent);
  }

  private List<Hazard> findSilent(Component<Module> cycle) {
    Set<Module> owners = inViewOf(cycle);
    owners.removeIf(owner -> isEsm(owner) && hoistedVariables(owner).isEmpty());
    List<Hazard> found = new ArrayList<>();
    for (Module reader : owners.isEmpty() ? List.<Module>of() : cycle.members()) {
      for (Read read : analysis.directReadsOf(reader)) {
        Module owner = read.owner();
        if (owners.contains(owner)
            && (!isEsm(owner) || hoistedVariables(owner).contains(read.name()))) {
          found.add(add(reader, owner, read.name(), read.place()));
        }
      }
    }
    return found;
  }

  /** The members, and the project's modules whose bindings they can name. */
  private static Set<Module> inViewOf(Component<Module> cycle) {
    Set<Module> seen = new HashSet<>(cycle.members());
    Deque<Module> pending = new ArrayDeque<>(cycle.members());
    while (!pending.isEmpty()) {
      for (Link link : pending.remove().loadedLinks()) {
        Module target = link.target();
        if (target.isOwnScript() && seen.add(target) && target.passesNamesOn()) {
          pending.add(target);
        }
      }
    }
    return seen;
  }

  /** The names that a module declares with {@code var}, which have no temporal dead zone. */
  private Set<String> hoistedVariables(Module module) {
    Set<String> names = hoistedVariables.get(module);
    if (names == null) {
      names = new HashSet<>();
      if (!module.contents().opaque() && module.source().text().contains("var ")) {
        for (Binding binding : Parser.parse(module.source()).scope().bindings()) {
          if (binding.form() == Binding.Form.VAR && !binding.isAmbient()) {
            names.add(binding.name());
          }
        }
      }
      hoistedVariables.put(module, names);
    }
    return names;
  }

  private static boolean isEsm(Module module) {
    return module.facts().format() == Format.ESM;
  }

  private Hazard add(Module reader, Module owner, String name, Place place) {
    Hazard hazard = new Hazard(all.size(), reader, owner, name, place);
    all.add(hazard);
    return hazard;
  }
}
