package dev.decant.graph.effects;

import dev.decant.syntax.effects.LoadSummary.Variable;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The variables and progress of one call, or of a module's top level. */
final class Frame {
  /** The load of the module whose code this is. */
  final Evaluation home;

  /** The load during which the call was made. */
  final Evaluation owner;

  private final @Nullable Frame parent;
  private final Map<Integer, Cell> cells;
  final int depth;

  /** When the call was made, by {@link Loops#tick}. */
  int born;

  Value self;

  /** The function whose {@code super} applies. */
  @Nullable HeapObject callee;

  Arguments arguments = Arguments.of();
  Value result = Value.NONE;

  /** How many branches and loops are open that may not be taken. */
  int branches;

  /** Whether it has surely returned or thrown. */
  boolean ended;

  boolean mayHaveEnded;

  private Frame(
      Evaluation home,
      Evaluation owner,
      @Nullable Frame parent,
      Map<Integer, Cell> cells,
      int depth,
      Value self) {
    this.home = home;
    this.owner = owner;
    this.parent = parent;
    this.cells = cells;
    this.depth = depth;
    this.self = self;
  }

  static Frame topLevel(Evaluation evaluation, Value self) {
    return new Frame(evaluation, evaluation, null, new HashMap<>(), 0, self);
  }

  /** For a call of a function that was made in this frame. It starts as an arrow's would. */
  Frame child(Evaluation caller) {
    Frame child = new Frame(home, caller, this, new HashMap<>(4), depth + 1, self);
    child.born = caller.loops.tick();
    child.callee = callee;
    child.arguments = arguments;
    return child;
  }

  /** For the fields and static blocks of a class, which see these variables and another this. */
  Frame withSelf(Value other, HeapObject type) {
    Frame frame = new Frame(home, owner, parent, cells, depth, other);
    frame.born = born;
    frame.callee = type;
    frame.branches = 1;
    return frame;
  }

  Variable variable(int index) {
    return home.summary.variables().get(index);
  }

  /** The frame around this one that has the variable. */
  Frame holderOf(Variable variable) {
    Frame frame = this;
    while (frame.depth > variable.depth() && frame.parent != null) {
      frame = frame.parent;
    }
    return frame;
  }

  Cell cell(int index) {
    Cell cell = cells.get(index);
    if (cell == null) {
      cell = new Cell();
      cells.put(index, cell);
    }
    return cell;
  }

  /** Whether the running code is sure to be reached once the frame is entered. */
  boolean isCertain() {
    return branches == 0 && !mayHaveEnded;
  }

  void end() {
    ended = true;
    mayHaveEnded = true;
  }

  void reset() {
    branches = 0;
    ended = false;
  }
}
