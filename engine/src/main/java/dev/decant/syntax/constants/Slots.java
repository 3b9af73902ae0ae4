package dev.decant.syntax.constants;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Lists what objects and arrays hold, through spreads, conditions and later writes. */
final class Slots {
  private final ConstantEvaluator evaluator;

  /** The objects whose keys are all known, by key. One may hold the paths of all routes. */
  private final Map<Term, Map<String, List<Slot>>> tables = new HashMap<>();

  Slots(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** In the order of their definition, so that a later one of the same key wins. */
  List<Slot> properties(Term term) {
    return ofEachChoice(term, this::propertiesOf);
  }

  List<Slot> elements(Term term) {
    return ofEachChoice(term, this::elementsOf);
  }

  /** Whether a reduced term is an object that {@link #properties} can look into. */
  boolean isObject(Term value) {
    return value.is(Kind.OBJECT) || calls(value, "assign") || calls(value, "fromEntries");
  }

  /** Whether a reduced term is an array that {@link #elements} can look into. */
  boolean isArray(Term value) {
    return value.is(Kind.ARRAY)
        || isEntry(value)
        || restOf(value) != null
        || listsObject(value)
        || arrayMethod(value) != null;
  }

  /**
   * The values that a property of a reduced term may have; null if the term is unknown.
   *
   * @param reader the expression that reads it, which sees no later write; null for the last value
   */
  @Nullable List<Term> read(Term object, String key, @Nullable Node reader) {
    if (object.is(Kind.PROGRAM)) {
      Term export = evaluator.externals.exported(object, key);
      return export == null ? null : List.of(export);
    }
    if (object.is(Kind.ENUM)) {
      for (Node member : object.node().items()) {
        if (key.equals(member.keyName()) && member.init() != null) {
          return List.of(object.at(member.get(Role.INIT)));
        }
      }
    }
    if (!isObject(object)) {
      return null;
    }
    List<Term> values = new ArrayList<>(List.of(evaluator.undefinedAt(object)));
    for (Slot slot : slotsFor(object, key)) {
      Term cause = slot.cause();
      if (reader != null
          && cause != null
          && cause.is(Kind.ASSIGNMENT)
          && !LiteralWrites.precedes(cause.node(), reader)) {
        continue;
      }
      if (slot.key() != null && !slot.conditional()) {
        values.clear();
      }
      values.add(slot.key() == null ? slot.name() : slot.value());
    }
    return values;
  }

  /** The slots that have this key or may have it. */
  private List<Slot> slotsFor(Term object, String key) {
    Map<String, List<Slot>> table = tables.get(object);
    if (table == null) {
      List<Slot> all = properties(object);
      if (all.stream().anyMatch(slot -> slot.key() == null)) {
        return all.stream().filter(slot -> slot.key() == null || key.equals(slot.key())).toList();
      }
      table = new HashMap<>();
      for (Slot slot : all) {
        table
            .computeIfAbsent(Objects.requireNonNull(slot.key()), unused -> new ArrayList<>())
            .add(slot);
      }
      tables.put(object, table);
    }
    return table.getOrDefault(key, List.of());
  }

  private List<Slot> ofEachChoice(Term term, Function<Term, List<Slot>> list) {
    if (!evaluator.enter()) {
      return List.of(Slot.of(term));
    }
    Term value = evaluator.value(term);
    List<Term> choices = evaluator.choices.of(value);
    List<Slot> slots = new ArrayList<>();
    for (Term choice : choices) {
      for (Slot slot : choice.isNullish() ? List.<Slot>of() : list.apply(choice)) {
        slots.add(choices.size() > 1 ? slot.causedBy(value, true) : slot);
      }
    }
    evaluator.leave();
    return slots;
  }

  private List<Slot> propertiesOf(Term object) {
    List<Slot> slots = new ArrayList<>();
    if (object.is(Kind.OBJECT) || object.is(Kind.JSX_ELEMENT)) {
      for (Node item : object.node().all(object.is(Kind.OBJECT) ? Role.ITEM : Role.ATTRIBUTE)) {
        if (item.is(Kind.SPREAD)) {
          slots.addAll(spread(object.at(item), object.at(item.expression())));
        } else {
          slots.add(keyed(object.at(item), Objects.requireNonNullElse(item.value(), item)));
        }
      }
      LiteralWrites.of(object.node()).forEach(write -> addWritten(object, write, slots));
    } else if (calls(object, "assign")) {
      object.items().forEach(argument -> slots.addAll(spread(object, argument)));
    } else if (calls(object, "fromEntries") && object.items().size() == 1) {
      elements(object.items().get(0)).forEach(pair -> slots.add(entry(object, pair)));
    } else if (!object.is(Kind.BOOLEAN)) {
      slots.add(Slot.of(object));
    }
    return slots;
  }

  /** An unknown stretch is named by the spread, which no later step can take for a value. */
  private List<Slot> spread(Term spread, Term object) {
    List<Slot> slots = new ArrayList<>(properties(object));
    slots.replaceAll(
        slot ->
            slot.key() == null && spread.is(Kind.SPREAD)
                ? new Slot(null, spread, slot.value(), slot.conditional(), slot.cause())
                : slot);
    return slots;
  }

  private Slot keyed(Term keyed, Node value) {
    String key = evaluator.key(keyed);
    Term name = key == null ? keyed : keyed.at(keyed.node().key());
    return new Slot(key, name, keyed.at(value), false, null);
  }

  private Slot entry(Term call, Slot pair) {
    List<Term> parts = evaluator.elements(pair.value());
    String key = parts.size() == 2 ? evaluator.string(parts.get(0)) : null;
    return key == null
        ? Slot.of(call)
        : new Slot(key, parts.get(0), parts.get(1), pair.conditional(), pair.cause());
  }

  private void addWritten(Term object, Node write, List<Slot> slots) {
    List<Slot> added = new ArrayList<>();
    Term cause = object.at(write);
    if (write.is(Kind.ASSIGNMENT)) {
      boolean plain = write.text().equals("=");
      added.add(keyed(object.at(write.left()), plain ? write.right() : write));
    } else if (write.is(Kind.UNARY)) {
      added.add(keyed(object.at(write.expression()), evaluator.undefinedAt(object).node()));
    } else if (calls(cause, "assign")) {
      cause.items().stream().skip(1).forEach(source -> added.addAll(spread(cause, source)));
    }
    boolean conditional = LiteralWrites.isConditional(write, object.node());
    added.forEach(slot -> slots.add(slot.causedBy(cause, conditional)));
  }

  private List<Slot> elementsOf(Term array) {
    String method = arrayMethod(array);
    if (method != null) {
      return elementsOfMethod(array, method);
    }
    if (listsObject(array)) {
      return listOfObject(array);
    }
    if (isEntry(array)) {
      Node property = array.node();
      return List.of(
          Slot.of(array.at(property.key())), Slot.of(array.at(property.get(Role.VALUE))));
    }
    List<Term> rest = restOf(array);
    if (rest != null) {
      return listed(rest);
    }
    if (!array.is(Kind.ARRAY)) {
      return List.of(Slot.of(array));
    }
    List<Slot> slots = listed(array.items());
    for (Node write : LiteralWrites.of(array.node())) {
      Term call = array.at(write);
      String name = write.is(Kind.CALL) ? call.targetName() : "";
      boolean conditional = LiteralWrites.isConditional(write, array.node());
      List<Slot> added =
          name.equals("push") || name.equals("unshift")
              ? listed(call.items())
              : new ArrayList<>(List.of(Slot.of(call)));
      added.replaceAll(slot -> slot.causedBy(call, conditional));
      slots.addAll(name.equals("unshift") ? 0 : slots.size(), added);
    }
    return slots;
  }

  /** The items of an array literal, or the arguments of a call. */
  private List<Slot> listed(List<Term> items) {
    List<Slot> slots = new ArrayList<>();
    for (Term item : items) {
      if (item.is(Kind.SPREAD)) {
        slots.addAll(elements(item.at(item.node().expression())));
      } else if (!item.is(Kind.HOLE)) {
        slots.add(Slot.of(item));
      }
    }
    return slots;
  }

  /** The arguments that a rest parameter holds, if the term is one and they are known. */
  private static @Nullable List<Term> restOf(Term parameter) {
    Node function = parameter.is(Kind.REST) ? parameter.node().parent() : null;
    List<Term> arguments = function == null ? null : parameter.argumentsOf(function);
    if (function == null || arguments == null) {
      return null;
    }
    int named = Math.min(function.parameters().size() - 1, arguments.size());
    return arguments.subList(0, named).stream().anyMatch(argument -> argument.is(Kind.SPREAD))
        ? null
        : arguments.subList(named, arguments.size());
  }

  private static boolean listsObject(Term call) {
    return (calls(call, "keys") || calls(call, "values") || calls(call, "entries"))
        && call.items().size() == 1;
  }

  /** A property stands for the pair that {@code Object.entries} makes of it. */
  private static boolean isEntry(Term value) {
    return value.is(Kind.PROPERTY) && !value.node().has(Flag.COMPUTED);
  }

  private List<Slot> listOfObject(Term call) {
    Map<String, Slot> slots = new LinkedHashMap<>();
    for (Slot slot : properties(call.items().get(0))) {
      Term entry = slot.key() == null ? null : slot.name().at(slot.name().node().parent());
      Term value = calls(call, "keys") ? slot.name() : calls(call, "values") ? slot.value() : entry;
      if (entry == null
          || value == null
          || !isEntry(entry)
          || (slot.conditional() && slots.containsKey(slot.key()))) {
        return List.of(Slot.of(call.at(call.node().callee())));
      }
      slots.put(slot.key(), new Slot(null, value, value, slot.conditional(), slot.cause()));
    }
    return new ArrayList<>(slots.values());
  }

  private List<Slot> elementsOfMethod(Term call, String method) {
    List<Slot> slots = new ArrayList<>(elements(call.at(call.node().callee().object())));
    List<Term> arguments = call.items();
    if (method.equals("concat")) {
      arguments.forEach(argument -> slots.addAll(elements(argument)));
    } else if (method.equals("map")) {
      slots.replaceAll(
          slot -> {
            // The call stands for the index, which is then unknown.
            Term result = evaluator.apply(arguments.get(0), List.of(slot.value(), call));
            Term value = result == null ? call : result;
            return new Slot(null, value, value, slot.conditional(), slot.cause());
          });
    }
    return slots;
  }

  private static @Nullable String arrayMethod(Term call) {
    if (!call.is(Kind.CALL) || !call.node().callee().is(Kind.MEMBER)) {
      return null;
    }
    String method = call.targetName();
    List<Node> arguments = call.node().items();
    boolean isKnown =
        switch (method) {
          case "concat" -> true;
          case "map" -> arguments.size() == 1;
          case "filter" -> arguments.size() == 1 && arguments.get(0).isGlobal("Boolean");
          default -> false;
        };
    return isKnown ? method : null;
  }

  private static boolean calls(Term term, String methodOfObject) {
    return term.is(Kind.CALL)
        && ("Object." + methodOfObject).equals(ExternalNames.asWritten(term.node().callee()));
  }
}
