package dev.decant.routes;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the {@code import()} calls that run whenever one route is shown. Those that wait for a
 * condition or an event are left out, since preloading them could waste the user's bandwidth.
 */
final class RouteChunks {
  /** The props by which a wrapper or a guard is given its page. */
  private static final List<String> PAGE_PROPS =
      List.of("children", "component", "Component", "element", "page");

  /** How many components deep a lazy one is looked for. Each level opens more of the project. */
  private static final int MAX_COMPONENTS = 4;

  private final ConstantEvaluator evaluator;
  private final Set<Term> found = new LinkedHashSet<>();
  private final Set<Node> entered = new HashSet<>();
  private int components;
  private @Nullable Term undecided;

  RouteChunks(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  Set<Term> found() {
    return found;
  }

  /** A condition in the route itself that chooses whether or which lazy component is shown. */
  @Nullable Term undecided() {
    return undecided;
  }

  /** Reads a function that is called, a wrapper's call around one, or an object of those. */
  void addLoader(Term loader) {
    descend(() -> load(evaluator.value(loader)));
  }

  /** Reads an element or a component. */
  void addView(Term view) {
    descend(() -> render(evaluator.follow(view)));
  }

  private void descend(Runnable work) {
    if (evaluator.enter()) {
      work.run();
      evaluator.leave();
    }
  }

  private void load(Term loader) {
    if (loader.is(Kind.CALL)) {
      loader.items().forEach(this::addLoader);
    } else if (loader.is(Kind.OBJECT)) {
      fieldsOf(loader).values().forEach(this::addLoader);
    } else {
      run(loader);
    }
  }

  private void run(Term function) {
    Node body = function.node().isFunction() ? function.node().body() : null;
    if (body == null || !entered.add(body)) {
      return;
    }
    body.walk(
        node -> {
          if (node.isFunction() || node.isClass() || isConditional(node)) {
            return false;
          }
          if (node.is(Kind.IMPORT_CALL)) {
            found.add(function.at(node));
          } else if (node.is(Kind.CALL)) {
            descend(() -> call(function.at(node)));
          }
          return true;
        });
    entered.remove(body);
  }

  /** An unknown function, such as {@code then} or {@code retry}, is taken to call its arguments. */
  private void call(Term call) {
    int before = found.size();
    run(evaluator.value(call.at(call.node().callee())).calledWith(call.items()));
    String name = call.targetName();
    if (found.size() == before && !name.equals("catch")) {
      List<Term> arguments = call.items();
      for (Term argument :
          name.equals("then") && arguments.size() > 1 ? arguments.subList(0, 1) : arguments) {
        run(evaluator.follow(argument));
      }
    }
  }

  private static boolean isConditional(Node node) {
    return switch (node.role()) {
      case CONSEQUENT, ALTERNATE, HANDLER -> true;
      case RIGHT -> node.parent().is(Kind.LOGICAL);
      default -> node.is(Kind.CASE);
    };
  }

  private void render(Term view) {
    switch (view.node().kind()) {
      case JSX_ELEMENT -> renderElement(view);
      case CALL -> renderCall(view);
      case CONDITIONAL, LOGICAL -> renderChoice(view);
      case ARROW, FUNCTION_EXPRESSION, FUNCTION_DECLARATION -> renderComponent(view);
      case IDENTIFIER -> renderDestructured(view);
      default -> {}
    }
  }

  private void renderElement(Term element) {
    Node tag = element.node().tag();
    if (tag != null) {
      addView(element.at(tag));
    }
    if (components == 0 || showsChildren(element)) {
      element.items().forEach(this::addView);
    }
    if (components == 0) {
      Map<String, Term> props = fieldsOf(element);
      PAGE_PROPS.stream()
          .filter(props::containsKey)
          .forEach(name -> addView(Objects.requireNonNull(props.get(name))));
    }
  }

  /** Within a component, a wrapper with props or several children may be a dialog or tabs. */
  private static boolean showsChildren(Term element) {
    Node node = element.node();
    Node tag = node.tag();
    return tag == null
        || tag.is(Kind.NAME)
        || element.targetName().equals("Suspense")
        || (node.find(Role.ATTRIBUTE) == null && node.items().size() == 1);
  }

  /** A call makes a lazy component from a loader, or one component from another. */
  private void renderCall(Term call) {
    int before = found.size();
    Term result = evaluator.result(call);
    if (result != null) {
      addView(result);
    }
    if (found.size() > before) {
      return;
    }
    for (Term argument : call.items()) {
      Term value = evaluator.follow(argument);
      Term loader =
          value.is(Kind.OBJECT) ? fieldsOf(value).get("loader") : isLoader(value) ? value : null;
      if (loader != null) {
        addLoader(loader);
      } else {
        addView(value);
      }
    }
  }

  /** A function with markup or hooks is a component. */
  private static boolean isLoader(Term function) {
    return function.node().isFunction()
        && (function.node().has(Flag.ASYNC)
            || function.count(node -> node.is(Kind.JSX_ELEMENT)) == 0)
        && function.count(node -> isHook(function.at(node).targetName())) == 0;
  }

  private static boolean isHook(String name) {
    return name.startsWith("use") && (name.length() == 3 || Character.isUpperCase(name.charAt(3)));
  }

  private void renderComponent(Term component) {
    Term result = component.lastResult();
    if (result != null && components < MAX_COMPONENTS) {
      components++;
      addView(result);
      components--;
    }
  }

  private void renderChoice(Term choice) {
    if (components > 0) {
      return;
    }
    RouteChunks either = new RouteChunks(evaluator);
    for (Node part = choice.node().firstChild(); part != null; part = part.nextSibling()) {
      either.addView(choice.at(part));
    }
    if (!either.found.isEmpty() || either.undecided != null) {
      undecided = choice;
    }
  }

  /** {@code const { Page } = lazily(() => import('./Page'))} */
  private void renderDestructured(Term name) {
    Binding binding = name.node().binding();
    Node property = binding == null ? null : binding.declarations().get(0).parent();
    Node init =
        property != null && property.is(Kind.PROPERTY) ? property.parent().parent().init() : null;
    if (init != null && name.at(init).is(Kind.CALL)) {
      name.at(init).items().stream().filter(RouteChunks::isLoader).forEach(this::addLoader);
    }
  }

  private Map<String, Term> fieldsOf(Term term) {
    return Objects.requireNonNullElse(evaluator.fields(term), Map.of());
  }
}
