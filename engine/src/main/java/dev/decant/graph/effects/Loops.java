package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.Accessor;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;

/**
 * Runs the body of a loop, or a callback, until another pass would find nothing new. Each pass
 * makes objects of its own, so those of the first stand for all that follow.
 */
final class Loops {
  private static final int MAX_PASSES = 10;

  private static final class Loop {
    /** Only changes to what was made before this time can be seen by another pass. */
    int holdersBefore;

    /** Only objects that were made before this time count as news. */
    int valuesBefore = Integer.MAX_VALUE;

    boolean grew;
  }

  private final Evaluation evaluation;
  private final List<Loop> running = new ArrayList<>(0);
  private int clock;

  Loops(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  void reset() {
    running.clear();
  }

  /** The time at which to stamp a new object or frame. What is another module's is older. */
  int tick() {
    return ++clock;
  }

  /** All that the body gave. */
  Value repeat(Supplier<Value> body) {
    Loop loop = new Loop();
    loop.holdersBefore = tick();
    running.add(loop);
    Value results = body.get();
    loop.holdersBefore = tick();
    loop.valuesBefore = loop.holdersBefore;
    for (int pass = 1; loop.grew && evaluation.stepLimit.spend(); pass++) {
      if (pass == MAX_PASSES) {
        evaluation.findings.effect(Effect.Kind.OTHER, "has a loop that cannot be followed");
        break;
      }
      loop.grew = false;
      results = results.or(body.get());
    }
    running.remove(running.size() - 1);
    return results;
  }

  /**
   * Notes that a cell, of an object or frame born at this time, has gone from one value to more.
   */
  void noteGrowth(int born, Value before, Value after) {
    for (int i = 0; i < running.size(); i++) {
      Loop loop = running.get(i);
      loop.grew = loop.grew || (born < loop.holdersBefore && isNews(before, after, loop));
    }
  }

  private boolean isNews(Value before, Value after, Loop loop) {
    for (int i = before.refs().size(); i < after.refs().size(); i++) {
      Ref ref = after.refs().get(i);
      boolean isRecent =
          ref instanceof Accessor
              || (ref instanceof HeapObject object
                  && evaluation.heap.born(object) >= loop.valuesBefore);
      if (!isRecent || loop.valuesBefore == Integer.MAX_VALUE) {
        return true;
      }
    }
    return before.primitive() != after.primitive();
  }
}
