package dev.decant.graph.effects;

/**
 * Bounds the time and the stack that one top-level statement may take. Running out is an effect.
 */
final class StepLimit {
  private static final int MAX_DEPTH = 240;
  private static final int MAX_STEPS = 40_000;
  private static final int MIN_STEPS = 1_000;

  private final Evaluation evaluation;
  private int depth;
  private int steps;

  /** Shrinks each time it runs out, so that a module full of such statements stays cheap. */
  private int limit = MAX_STEPS;

  StepLimit(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  void reset() {
    if (steps >= limit) {
      limit = Math.max(MIN_STEPS, limit / 4);
    }
    depth = 0;
    steps = 0;
  }

  /** Counts work that is done in a call. A statement's own code is free, however long it is. */
  void charge(int work) {
    if (evaluation.functions.isRunning()) {
      steps += work;
    }
  }

  /** Counts a step that may repeat, and returns whether to take it. */
  boolean spend() {
    steps++;
    return !isSpent();
  }

  /** Whether to give up on the running call. Its function must then count as unknown code. */
  boolean abandonsCall() {
    return evaluation.functions.isRunning() && isSpent();
  }

  private boolean isSpent() {
    if (steps < limit) {
      return false;
    }
    evaluation.findings.effect(Effect.Kind.OTHER, "runs more code than can be followed");
    return true;
  }

  /** Takes a level of the stack if there is one. The caller must then {@link #leave}. */
  boolean enter() {
    if (depth >= MAX_DEPTH) {
      evaluation.findings.effect(Effect.Kind.OTHER, "nests more calls than can be followed");
      return false;
    }
    boolean allowed = spend();
    depth += allowed ? 1 : 0;
    return allowed;
  }

  /** Takes a level for nested code, whose depth the summary bounds. */
  void descend() {
    depth++;
  }

  void leave() {
    depth--;
  }
}
