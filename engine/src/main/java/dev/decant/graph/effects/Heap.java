package dev.decant.graph.effects;

import dev.decant.graph.effects.library.LibraryType;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The objects as one load sees them: its own, and other modules' with its writes laid over them.
 */
final class Heap {
  private final Evaluation evaluation;

  /** What this load has put into cells that it does not own, joined with what they held. */
  private final Map<Cell, Value> foreignWrites = new HashMap<>(0);

  private final Set<Evaluation> adopted = new HashSet<>(0);

  Heap(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  /** Something that may belong to anyone and do anything. */
  Value unknown() {
    return evaluation.evaluations.unknown;
  }

  HeapObject make(HeapObject.Kind kind) {
    return new HeapObject(kind, evaluation, evaluation.loops.tick());
  }

  Value plain() {
    return Value.of(make(HeapObject.Kind.PLAIN));
  }

  Value collection(HeapObject.Kind kind, Value elements) {
    HeapObject collection = make(kind);
    collection.rest.value = elements;
    return Value.of(collection);
  }

  Value array(Value elements) {
    return collection(HeapObject.Kind.ARRAY, elements);
  }

  /** An array whose elements are known by their places. */
  Value tuple(List<Value> elements) {
    HeapObject array = make(HeapObject.Kind.ARRAY);
    array.rest.value = new Arguments(elements, Value.NONE).all();
    array.tuple = elements;
    return Value.of(array);
  }

  /** A plain object that has these values under unknown keys. */
  Value record(Value values) {
    return collection(HeapObject.Kind.PLAIN, values.widened());
  }

  /** A new object that unseen code has made from these values. */
  Value product(@Nullable LibraryType type, Value held) {
    HeapObject product = make(HeapObject.Kind.OPAQUE);
    product.type = type;
    product.held.value = held;
    return Value.of(product);
  }

  Value bind(Value target, Value self, Arguments arguments) {
    HeapObject function = make(HeapObject.Kind.FUNCTION);
    function.bound = new HeapObject.BoundCall(target, self, arguments);
    return Value.of(function);
  }

  /** When the object was made, by this load's clock. */
  int born(HeapObject object) {
    return object.whole.owner == evaluation ? object.born : 0;
  }

  Value read(Cell cell) {
    Value written = foreignWrites.isEmpty() ? null : foreignWrites.get(cell);
    return written == null ? cell.value : written.or(cell.value);
  }

  boolean isOverwritten(Cell cell) {
    return foreignWrites.containsKey(cell);
  }

  /** Adds to what a cell of the object may hold. */
  void store(HeapObject object, Cell cell, Value value) {
    if (object.owner == evaluation) {
      storeOwn(born(object), cell, value);
    } else {
      storeForeign(cell, value);
    }
  }

  void storeOwn(int born, Cell cell, Value value) {
    Value before = cell.value;
    cell.value = grow(born, before, value);
  }

  void storeForeign(Cell cell, Value value) {
    foreignWrites.put(cell, grow(0, read(cell), value));
  }

  private Value grow(int born, Value before, Value value) {
    Value after = before.or(value);
    evaluation.stepLimit.charge(1 + after.refs().size() + value.refs().size());
    evaluation.loops.noteGrowth(born, before, after);
    return after;
  }

  /** Takes over what another load, which has run before this one, wrote to third modules. */
  void adopt(Evaluation earlier) {
    if (earlier != evaluation && !earlier.heap.foreignWrites.isEmpty() && adopted.add(earlier)) {
      earlier.heap.foreignWrites.forEach(
          (cell, value) -> foreignWrites.put(cell, read(cell).or(value)));
    }
  }
}
