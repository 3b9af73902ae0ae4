package dev.decant.routes;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an expression is, as far as that needs no running: through constants, imports,
 * properties and calls of simple functions. It is lazy, so the unknown part of a value does no harm
 * until it is asked for. An expression that cannot be reduced stands for itself.
 */
final class Evaluator {
  private static final int MAX_DEPTH = 100;

  /** For one question. Constants that name each other can double the work at each step. */
  private static final int MAX_STEPS = 100_000;

  private static final List<String> MUTATORS = List.of("push", "unshift", "splice");

  private final Scripts scripts;
  private final Node undefined = parseExpression("undefined");

  /** The objects whose properties have been read. One may hold the paths of all routes. */
  private final Map<Term, Map<String, Term>> tables = new HashMap<>();

  private int depth;

  private int steps;

  Evaluator(Scripts scripts) {
    this.scripts = scripts;
  }

  static Node parseExpression(String code) {
    return Parser.parse(new Source("expression.js", code)).statements().get(0).expression();
  }

  /** Starts a step of recursive work, unless there has been too much. {@link #leave} ends it. */
  boolean enter() {
    steps = depth == 0 ? 0 : steps + 1;
    if (depth == MAX_DEPTH || steps > MAX_STEPS) {
      return false;
    }
    depth++;
    return true;
  }

  void leave() {
    depth--;
  }

  /** Looks through names and properties, and stops at a call. */
  Term follow(Term term) {
    if (!enter()) {
      return term;
    }
    Term next =
        term.is(Kind.IDENTIFIER) ? variable(term) : term.is(Kind.MEMBER) ? member(term) : null;
    Term known = next == null ? term : follow(next);
    leave();
    return known;
  }

  /** Looks through calls too. */
  Term value(Term term) {
    if (!enter()) {
      return term;
    }
    Term known = follow(term);
    Term result = known.is(Kind.CALL) ? result(known) : null;
    Term value = result == null ? known : value(result);
    leave();
    return value;
  }

  /** What a call returns, if its function has just one way out. */
  @Nullable Term result(Term call) {
    List<Term> arguments = call.items();
    Node callee = call.node().callee();
    String name = call.targetName();
    if (!arguments.isEmpty() && name.equals("useMemo")) {
      return apply(arguments.get(0), List.of());
    }
    if (!arguments.isEmpty()
        && name.equals("freeze")
        && callee.is(Kind.MEMBER)
        && callee.object().isGlobal("Object")) {
      return arguments.get(0);
    }
    return apply(call.at(callee), arguments);
  }

  private @Nullable Term apply(Term callee, List<Term> arguments) {
    Term function = value(callee);
    boolean simple =
        function.node().isFunction()
            && !function.node().has(Flag.ASYNC | Flag.GENERATOR)
            && function.count(node -> node.is(Kind.RETURN)) <= 1;
    return simple ? function.calledWith(arguments).lastResult() : null;
  }

  /** The properties of an object or the attributes of an element; null unless all are known. */
  @Nullable Map<String, Term> fields(Term term) {
    if (!enter()) {
      return null;
    }
    Map<String, Term> fields = fieldsOf(value(term));
    leave();
    return fields;
  }

  private @Nullable Map<String, Term> fieldsOf(Term object) {
    Map<String, Term> fields = new LinkedHashMap<>();
    if (!object.is(Kind.OBJECT) && !object.is(Kind.JSX_ELEMENT)) {
      return object.isNullish() ? fields : null;
    }
    for (Node item : object.node().all(object.is(Kind.OBJECT) ? Role.ITEM : Role.ATTRIBUTE)) {
      if (item.is(Kind.SPREAD)) {
        Map<String, Term> spread = fields(object.at(item.expression()));
        if (spread == null) {
          return null;
        }
        fields.putAll(spread);
        continue;
      }
      String key = key(object.at(item));
      if (key == null) {
        return null;
      }
      fields.put(key, object.at(Objects.requireNonNullElse(item.value(), item)));
    }
    return fields;
  }

  /** The elements of an array. An unknown stretch of them is one element that stays unknown. */
  List<Term> elements(Term term) {
    if (!enter()) {
      return List.of(term);
    }
    List<Term> elements = elementsOf(value(term));
    leave();
    return elements;
  }

  private List<Term> elementsOf(Term array) {
    if (array.is(Kind.CALL) && array.node().callee().is(Kind.MEMBER)) {
      return elementsOfMethod(array);
    }
    if (!array.is(Kind.ARRAY)) {
      return array.isNullish() ? List.of() : List.of(array);
    }
    List<Term> elements = new ArrayList<>();
    for (Term item : array.items()) {
      if (item.is(Kind.SPREAD)) {
        elements.addAll(elements(item.at(item.node().expression())));
      } else if (!item.is(Kind.HOLE)) {
        elements.add(item);
      }
    }
    mutations(array.node()).forEach(call -> elements.add(array.at(call)));
    return elements;
  }

  private List<Term> elementsOfMethod(Term call) {
    Term receiver = call.at(call.node().callee().object());
    List<Term> arguments = call.items();
    String method = call.targetName();
    if (method.equals("concat")) {
      List<Term> all = new ArrayList<>(elements(receiver));
      arguments.forEach(argument -> all.addAll(elements(argument)));
      return all;
    }
    if (method.equals("filter")
        && arguments.size() == 1
        && arguments.get(0).node().isGlobal("Boolean")) {
      return elements(receiver);
    }
    if (method.equals("map") && arguments.size() == 1) {
      List<Term> mapped = new ArrayList<>();
      for (Term element : elements(receiver)) {
        // The call stands for the index, which is then unknown.
        Term result = apply(arguments.get(0), List.of(element, call));
        mapped.add(result == null ? call : result);
      }
      return mapped;
    }
    return List.of(call);
  }

  /** The calls in its own file that add to an array literal. */
  private static List<Node> mutations(Node array) {
    Node owner = array.parent();
    while (owner.is(Kind.TYPED)) {
      owner = owner.parent();
    }
    Binding binding = owner.is(Kind.DECLARATOR) ? owner.get(Role.ID).binding() : null;
    List<Node> calls = new ArrayList<>();
    for (Node use : binding == null ? List.<Node>of() : binding.references()) {
      String method = use.role() == Role.OBJECT ? use.parent().keyName() : null;
      if (method != null && MUTATORS.contains(method)) {
        calls.add(use.parent().parent());
      }
    }
    return calls;
  }

  private @Nullable Term variable(Term name) {
    Binding binding = name.node().binding();
    if (binding == null || binding.isReassigned()) {
      return null;
    }
    // Overloads come first, and the function itself last.
    List<Node> declarations = binding.declarations();
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (!declarations.get(i).parent().is(Kind.TYPE_DECLARATION)) {
        return bound(name.at(declarations.get(i)));
      }
    }
    return null;
  }

  /** The value that a declared name, or a pattern around it, receives. */
  private @Nullable Term bound(Term target) {
    Node node = target.node();
    Node owner = node.parent();
    if (node.role() == Role.PARAMETER) {
      return argument(target);
    }
    return switch (owner.kind()) {
      case DECLARATOR -> owner.init() == null ? null : target.at(owner.get(Role.INIT));
      case FUNCTION_DECLARATION, ENUM -> target.at(owner);
      case IMPORT_DEFAULT, IMPORT_NAMESPACE, IMPORT_SPECIFIER ->
          scripts.imported(target.module(), owner);
      case PROPERTY -> property(bound(target.at(owner.parent())), key(target.at(owner)));
      case DEFAULT -> {
        Term given = bound(target.at(owner));
        yield given != null && value(given).node().isGlobal("undefined")
            ? target.at(owner.right())
            : given;
      }
      default -> null;
    };
  }

  private @Nullable Term argument(Term parameter) {
    Node function = parameter.node().parent();
    List<Term> arguments = parameter.argumentsOf(function);
    if (arguments == null || arguments.stream().anyMatch(argument -> argument.is(Kind.SPREAD))) {
      return null;
    }
    int index = function.parameters().indexOf(parameter.node());
    return index < arguments.size() ? arguments.get(index) : parameter.at(undefined);
  }

  private @Nullable Term member(Term member) {
    return property(member.at(member.node().object()), key(member));
  }

  private @Nullable Term property(@Nullable Term owner, @Nullable String key) {
    if (owner == null || key == null) {
      return null;
    }
    Term object = value(owner);
    if (object.is(Kind.PROGRAM)) {
      return scripts.exported(object.module(), key);
    }
    if (object.is(Kind.ENUM)) {
      for (Node member : object.node().items()) {
        if (key.equals(member.keyName()) && member.init() != null) {
          return object.at(member.get(Role.INIT));
        }
      }
    }
    Map<String, Term> fields = tables.get(object);
    if (fields == null) {
      fields = object.is(Kind.OBJECT) ? fields(object) : null;
      if (fields == null) {
        return null;
      }
      tables.put(object, fields);
    }
    return fields.getOrDefault(key, owner.at(undefined));
  }

  private @Nullable String key(Term keyed) {
    Node key = keyed.node().key();
    if (keyed.node().has(Flag.COMPUTED)) {
      key = value(keyed.at(key)).node();
    }
    return key.is(Kind.NAME) || key.is(Kind.NUMBER) ? key.text() : key.stringValue();
  }
}
