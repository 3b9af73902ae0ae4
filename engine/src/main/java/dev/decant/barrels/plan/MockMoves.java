package dev.decant.barrels.plan;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.mocks.Mock;
import dev.decant.mocks.MockHold;
import dev.decant.mocks.move.MockMover;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;

/**
 * The mocks that hold imports once nothing else can be rewritten, and whether moving them would
 * help.
 */
final class MockMoves {
  private final ModuleGraph graph;
  private final MockMover mover;
  private final Predicate<Module> isWritable;
  private final Set<Mock> worthMoving = new LinkedHashSet<>();

  MockMoves(ModuleGraph graph, MockMover mover, Predicate<Module> isWritable) {
    this.graph = graph;
    this.mover = mover;
    this.isWritable = isWritable;
  }

  /** The same result, in which each import that a mock holds says whether that can be moved. */
  FileRewrite explain(FileRewrite rewrite) {
    if (rewrite.outcomes().stream().noneMatch(Outcome::isHeldByMock)) {
      return rewrite;
    }
    Module importer = graph.module(rewrite.source().path());
    List<Outcome> outcomes = new ArrayList<>(rewrite.outcomes());
    outcomes.replaceAll(outcome -> outcome.isHeldByMock() ? explain(outcome, importer) : outcome);
    return new FileRewrite(rewrite.source(), rewrite.edits(), outcomes);
  }

  private Outcome explain(Outcome outcome, Module importer) {
    List<Mock> holding = new ArrayList<>();
    for (Outcome.Name name : outcome.names()) {
      Route route = graph.exports().route(graph.module(outcome.barrel()), name.name());
      if (route != null && !route.typeOnly()) {
        holding.addAll(mover.holding(importer, name.name(), route));
      }
    }
    for (Mock mock : holding) {
      String obstacle =
          isWritable.test(mock.file())
              ? mover.obstacle(mock)
              : "its file is not among those to fix";
      if (obstacle != null) {
        return mock.call().tool().isJestLike()
            ? blaming(outcome, mock, "--mocks cannot move it, since " + obstacle)
            : outcome;
      }
    }
    worthMoving.addAll(holding);
    return holding.isEmpty() ? outcome : blaming(outcome, holding.get(0), Blocker.MOVE_MOCK);
  }

  private static Outcome blaming(Outcome outcome, Mock mock, String remedy) {
    return outcome.withBlocker(
        new Blocker(Blocker.Rule.MOCK, mock.place(), MockHold.missed(mock).cause(), remedy));
  }

  /** The moves that would free some import of those explained so far. */
  List<FileRewrite> rewrites() {
    List<FileRewrite> rewrites = new ArrayList<>();
    mover
        .edits(worthMoving)
        .forEach((file, edits) -> rewrites.add(new FileRewrite(file.source(), edits, List.of())));
    return rewrites;
  }
}
