package dev.decant.syntax.constants;

import dev.decant.syntax.Kind;
import dev.decant.syntax.constants.ConfigValue.Layer;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Finds the objects of a configuration in the functions and calls that tools let wrap them. */
final class ConfigWrappers {
  private final ConstantEvaluator evaluator;
  private final List<Layer> found = new ArrayList<>();

  private ConfigWrappers(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  static List<Layer> unwrap(ConstantEvaluator evaluator, List<Layer> layers) {
    ConfigWrappers wrappers = new ConfigWrappers(evaluator);
    layers.forEach(wrappers::add);
    return wrappers.found;
  }

  private void add(Layer layer) {
    Term term = layer.term();
    boolean isFunction = term.node().isFunction();
    List<Term> inner = isFunction ? term.results() : wrapped(term);
    if (inner.isEmpty() || !evaluator.enter()) {
      found.add(layer);
      return;
    }
    List<Layer> layers = new ArrayList<>();
    boolean conditional = layer.conditional() || (isFunction && inner.size() > 1);
    inner.forEach(part -> ConfigValue.addChoices(evaluator, part, conditional, layers));
    layers.forEach(this::add);
    evaluator.leave();
  }

  /** An unknown function is taken to keep what the configuration that it is given says. */
  private List<Term> wrapped(Term call) {
    if (!call.is(Kind.CALL) || evaluator.slots.isObject(call) || evaluator.slots.isArray(call)) {
      return List.of();
    }
    List<Term> arguments = call.items();
    if (call.targetName().toLowerCase(Locale.ROOT).contains("merge")) {
      return arguments.stream().filter(argument -> evaluator.constant(argument) == null).toList();
    }
    for (Term argument : arguments) {
      Term value = evaluator.value(argument);
      if (!value.is(Kind.ARRAY) && evaluator.constant(value) == null) {
        return List.of(argument);
      }
    }
    return List.of();
  }
}
