package dev.decant.mocks.move;

import dev.decant.graph.Importers;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.mocks.LoadEffects;
import dev.decant.mocks.Mock;
import dev.decant.mocks.MockScope;
import dev.decant.mocks.ProjectMocks;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.text.Edit;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Works out which mocks of barrels can be moved, in one version of a project. For one thread. */
public final class MockMover {
  /** Spells paths as the rewriting of imports does. */
  public interface Speller {
    /** How the importer of {@code from} would name the target of {@code via}, if it can. */
    @Nullable String specifier(Link from, Link via);
  }

  record Context(
      ModuleGraph graph,
      ProjectMocks mocks,
      LoadEffects effects,
      Importers importers,
      Speller speller) {}

  record Move(List<Edit> edits, List<Module> destinations) {}

  /** All that one file does to one barrel is moved together. */
  private record Unit(Module file, Module barrel) {}

  private record Attempt(@Nullable Move move, @Nullable String obstacle) {}

  private final Context context;
  private final Map<Unit, Attempt> attempts = new HashMap<>();

  public MockMover(
      ModuleGraph graph,
      ProjectMocks mocks,
      LoadEffects effects,
      Importers importers,
      Speller speller) {
    this.context = new Context(graph, mocks, effects, importers, speller);
  }

  /** The mocks that an importer would miss if it took this name from the end of its route. */
  public List<Mock> holding(Module importer, String importedName, Route route) {
    List<Mock> holding = new ArrayList<>();
    String name = importedName;
    for (Route.Hop hop : route.hops()) {
      for (Mock mock : context.mocks().of(hop.barrel())) {
        // A spread of a barrel in a cycle may have missed any name.
        boolean mayDiffer =
            mock.mayChange(name)
                || (mock.replacesModule()
                    && context.mocks().testGraph().leadsTo(hop.target(), hop.barrel()));
        if (mayDiffer && context.mocks().scopeOf(mock).loaded().mayInclude(importer)) {
          holding.add(mock);
        }
      }
      name = hop.imported();
    }
    return holding;
  }

  /** Why a mock cannot be moved, as a clause; null if it can. */
  public @Nullable String obstacle(Mock mock) {
    return attempt(mock).obstacle();
  }

  /**
   * The edits to each file. Of mocks that would land on one module in one test, only the first
   * moves.
   */
  public Map<Module, List<Edit>> edits(Collection<Mock> mocks) {
    Map<Module, List<Edit>> edits = new LinkedHashMap<>();
    Map<Module, List<MockScope>> landed = new HashMap<>();
    for (Mock mock : mocks) {
      Move move = attempt(mock).move();
      MockScope scope = context.mocks().scopeOf(mock);
      if (move != null
          && move.destinations().stream()
              .flatMap(module -> landed.getOrDefault(module, List.of()).stream())
              .noneMatch(scope::overlaps)) {
        List<Edit> own = edits.computeIfAbsent(mock.file(), file -> new ArrayList<>());
        if (own.stream()
            .noneMatch(earlier -> move.edits().stream().anyMatch(edit -> overlap(earlier, edit)))) {
          move.destinations()
              .forEach(
                  module -> landed.computeIfAbsent(module, key -> new ArrayList<>()).add(scope));
          own.addAll(move.edits());
          own.sort(Comparator.comparingInt(edit -> edit.span().start()));
        }
      }
    }
    return edits;
  }

  private static boolean overlap(Edit a, Edit b) {
    return a.span().start() < b.span().end() && b.span().start() < a.span().end();
  }

  private Attempt attempt(Mock mock) {
    return attempts.computeIfAbsent(
        new Unit(mock.file(), mock.target()),
        unit -> {
          try {
            return new Attempt(move(mock), null);
          } catch (Unmovable e) {
            return new Attempt(null, e.reason);
          }
        });
  }

  private Move move(Mock mock) {
    List<Mock> all = new ArrayList<>(context.mocks().of(mock.target()));
    all.removeIf(other -> other.file() != mock.file());
    for (Mock each : all) {
      MockTool tool = each.call().tool();
      if (tool != MockTool.JEST && tool != MockTool.VITEST) {
        throw new Unmovable("it is not written with Jest's or Vitest's functions");
      }
      if (each.call().action() != mock.call().action()
          || each.call().action() == MockCall.Action.PATCH_DEFAULT) {
        throw new Unmovable("the file also changes what the mock gives");
      }
    }
    if (context.mocks().scopeOf(mock).loaded().isUnbounded()) {
      throw new Unmovable("it is not known which modules its tests load");
    }
    MockedBarrel subject = new MockedBarrel(context, mock);
    return mock.replacesModule()
        ? new ReplacementMove(context, subject).of(all)
        : new SpyMove(subject).of(all);
  }
}
