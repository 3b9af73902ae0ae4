package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.Request.Timing;
import dev.decant.syntax.mocks.Provenance;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one top-level statement of a CommonJS module is sure to do to its exports, in order. */
final class ExportSteps {
  sealed interface Step {}

  /**
   * Sets one export.
   *
   * @param value what is assigned, or what the getter returns; null if that is not plain to see
   */
  record Define(
      String name, Node place, @Nullable Node value, @Nullable RequiredValue origin, boolean getter)
      implements Step {}

  /** Passes on all exports of a module. {@code loop} is the form it takes, if it is one. */
  record PassOn(
      RequiredValue module, Node place, boolean copies, boolean whole, @Nullable StarLoop loop)
      implements Step {}

  /** Starts a new exports object, to which the variable {@code exports} may be set too. */
  record Replace(boolean updatesVariable) implements Step {}

  /** Goes through the variable {@code exports}, so that the next steps need it to be current. */
  record UseVariable() implements Step {}

  record MarkAsCompiled() implements Step {}

  /** Adds names that cannot be listed. */
  record Unknown() implements Step {}

  final List<Step> steps = new ArrayList<>();

  /** Where the uses of the exports object that the steps account for are. */
  final List<Span> understood = new ArrayList<>();

  /** Whether the statement runs nothing but the steps and its {@code require} calls. */
  boolean inert = true;

  private final Source source;

  ExportSteps(Source source, Node statement) {
    this.source = source;
    switch (statement.kind()) {
      case EXPRESSION_STATEMENT -> {
        Node expression = statement.expression();
        for (Node part : expression.is(Kind.SEQUENCE) ? expression.items() : List.of(expression)) {
          expression(part);
        }
      }
      case VARIABLES -> statement.items().forEach(this::declarator);
      case FUNCTION_DECLARATION -> inert = skipsHelper(statement);
      default -> inert = false;
    }
  }

  private boolean skipsHelper(Node declaration) {
    boolean helper = Helper.isDefinedBy(declaration);
    if (helper) {
      understood.add(declaration.span());
    }
    return helper;
  }

  private void declarator(Node declarator) {
    Node init = declarator.init();
    if (skipsHelper(declarator)) {
      return;
    }
    if (init != null && Trees.isAssignment(init) && ExportsObject.memberName(init.left()) != null) {
      inert &= declarator.get(Role.ID).is(Kind.IDENTIFIER);
      assignment(init);
      return;
    }
    inert &= InteropCode.isAlias(declarator);
    // SWC's helper returns the module: `const _a = _export_star(require('./a'), exports)`.
    Node inner = init != null && InteropCode.isInteropCall(init) ? Trees.argument(init) : init;
    if (inner != null && Helper.calledBy(inner) == Helper.EXPORT_STAR) {
      call(inner);
    }
  }

  private void expression(Node expression) {
    if (Trees.isAssignment(expression)) {
      assignment(expression);
    } else if (expression.is(Kind.CALL)) {
      call(expression);
    } else if (expression.is(Kind.LOGICAL)
        && (Timings.isDead(expression) || StarLoop.isProtoCopy(source, expression))) {
      understood.add(expression.span());
    } else {
      inert &= expression.is(Kind.STRING);
    }
  }

  /** Reads a whole chain, such as {@code exports.a = exports.b = b = value}. */
  private void assignment(Node assignment) {
    List<Node> targets = new ArrayList<>();
    Node value = assignment;
    for (; Trees.isAssignment(value); value = value.right()) {
      targets.add(value.left());
    }
    int objects = 0;
    boolean replaces = false;
    for (Node target : targets) {
      objects += ExportsObject.is(target) ? 1 : 0;
      replaces |= ExportsObject.isModuleExports(target);
    }
    if (replaces && objects == targets.size()) {
      targets.forEach(target -> understood.add(target.span()));
      replace(value, objects > 1);
      return;
    }
    RequiredValue origin = RequiredValue.of(value);
    for (Node target : targets) {
      String name = ExportsObject.memberName(target);
      if (name == null) {
        inert = false;
      } else {
        use(target.object());
        define(name, target, value, origin);
      }
    }
  }

  private void replace(Node assigned, boolean updatesVariable) {
    steps.add(new Replace(updatesVariable));
    Node value = literalBehind(assigned);
    RequiredValue origin = RequiredValue.of(value);
    if (origin != null && origin.isModule() && origin.wrapper() == Helper.NONE) {
      steps.add(new PassOn(origin, assigned, /* copies= */ false, /* whole= */ true, null));
    } else if (Helper.calledBy(value) == Helper.TO_COMMON_JS) {
      esbuildNamespace(Trees.argument(value));
    } else if (Trees.isCall(value, "Object", "assign") && isObject(Trees.argument(value))) {
      value.items().forEach(this::copyFrom);
    } else if (value.is(Kind.OBJECT)) {
      literal(value, /* keepsGetters= */ true);
    } else {
      steps.add(new Unknown());
      inert &= isInert(value, origin);
    }
  }

  /** Looks through {@code Object.freeze}, and through a constant that has no other use. */
  private static Node literalBehind(Node value) {
    Binding binding = value.binding();
    Node inner = null;
    if (binding != null && binding.references().size() == 1) {
      inner = Trees.constantValue(value);
      boolean setBefore =
          inner != null && inner.end() < value.start() && Timings.of(inner) == Timing.LOAD;
      inner = setBefore ? inner : null;
    } else if (Trees.isCall(value, "Object", "freeze")) {
      inner = Trees.argument(value);
    }
    return inner != null && isObject(inner) ? inner : value;
  }

  /** esbuild lists the exports in an earlier {@code __export(namespace, getters)}. */
  private void esbuildNamespace(@Nullable Node namespace) {
    Binding binding = namespace == null ? null : namespace.binding();
    if (namespace == null || binding == null || !InteropCode.isEsbuildNamespace(binding)) {
      unknown();
      return;
    }
    steps.add(new MarkAsCompiled());
    for (Node reference : binding.references()) {
      Node getters = reference.nextSibling();
      if (getters != null && Helper.calledBy(reference.parent()) == Helper.EXPORT) {
        getters(getters);
      }
    }
  }

  private void call(Node call) {
    List<Node> arguments = call.items();
    Helper helper = Helper.calledBy(call);
    if (helper != Helper.NONE && !arguments.isEmpty()) {
      helperCall(helper, call, arguments);
    } else if (arguments.size() > 1 && ExportsObject.is(arguments.get(0))) {
      builtInCall(call, arguments);
    } else if (!starLoop(call)) {
      inert = false;
      enumExport(arguments);
    }
  }

  private boolean starLoop(Node call) {
    StarLoop loop = StarLoop.match(source, call);
    if (loop != null) {
      understood.add(call.span());
      if (!source.slice(call.span()).contains("module.exports")) {
        steps.add(new UseVariable());
      }
      passOn(loop.module(), loop.copies(), loop);
    }
    return loop != null;
  }

  /** TypeScript exports an enum in an argument: {@code (E || (exports.E = E = {}))}. */
  private void enumExport(List<Node> arguments) {
    if (arguments.size() != 1) {
      return;
    }
    Node argument = arguments.get(0);
    Node choice = Trees.isAssignment(argument) ? argument.right() : argument;
    if (choice.is(Kind.LOGICAL)
        && choice.text().equals("||")
        && Trees.isAssignment(choice.right())) {
      String name = ExportsObject.memberName(choice.right().left());
      if (name != null && name.equals(Provenance.nameOf(choice.left()))) {
        assignment(choice.right());
      }
    }
  }

  private void helperCall(Helper helper, Node call, List<Node> arguments) {
    Node first = arguments.get(0);
    Node last = arguments.get(arguments.size() - 1);
    int count = arguments.size();
    if (helper == Helper.EXPORT && count == 1) {
      steps.add(new UseVariable());
      passOn(first, /* copies= */ true, null);
    } else if (helper == Helper.EXPORT && count == 2 && ExportsObject.is(first)) {
      use(first);
      getters(last);
    } else if (helper == Helper.EXPORT_STAR && count == 2 && ExportsObject.is(last)) {
      use(last);
      passOn(first, /* copies= */ false, null);
    } else if (helper == Helper.RE_EXPORT && count == 3 && ExportsObject.is(last)) {
      use(last);
      passOn(arguments.get(1), /* copies= */ false, null);
    } else if (helper == Helper.CREATE_BINDING && count >= 3 && ExportsObject.is(first)) {
      use(first);
      createBinding(
          call,
          RequiredValue.of(arguments.get(1)),
          arguments.get(2).stringValue(),
          last.stringValue());
    } else {
      inert &=
          helper == Helper.EXPORT
              && count == 2
              && first.binding() != null
              && InteropCode.listsGetters(last);
    }
  }

  private void createBinding(
      Node call, @Nullable RequiredValue module, @Nullable String imported, @Nullable String name) {
    if (module == null || name == null) {
      unknown();
    } else {
      steps.add(new Define(name, call, null, module.member(imported), /* getter= */ true));
    }
  }

  private void builtInCall(Node call, List<Node> arguments) {
    Node second = arguments.get(1);
    if (Trees.isCall(call, "Object", "defineProperty") && arguments.size() == 3) {
      use(arguments.get(0));
      descriptor(second, second.stringValue(), call, arguments.get(2));
    } else if (Trees.isCall(call, "Object", "defineProperties") && second.is(Kind.OBJECT)) {
      use(arguments.get(0));
      for (Node property : second.items()) {
        descriptor(property.find(Role.KEY), property.keyName(), property, property.value());
      }
    } else if (Trees.isCall(call, "Object", "assign")) {
      use(arguments.get(0));
      arguments.subList(1, arguments.size()).forEach(this::copyFrom);
    } else {
      inert = false;
    }
  }

  private void descriptor(
      @Nullable Node key, @Nullable String name, Node place, @Nullable Node descriptor) {
    if (key != null && Trees.isMember(key, "Symbol", "toStringTag")) {
      return;
    }
    if (name == null || descriptor == null || !descriptor.is(Kind.OBJECT)) {
      unknown();
      return;
    }
    Node value = Trees.property(descriptor, "value");
    for (Node field : descriptor.items()) {
      Node fieldValue = field.value();
      inert &=
          fieldValue != null
              && field.keyName() != null
              && isInert(fieldValue, RequiredValue.of(fieldValue));
    }
    if (value != null) {
      define(name, place, value, RequiredValue.of(value));
    } else {
      getter(
          name,
          place,
          Trees.property(descriptor, "set") == null ? Trees.property(descriptor, "get") : null);
    }
  }

  /** The table that esbuild and SWC hand to their helper. */
  private void getters(Node table) {
    if (!InteropCode.listsGetters(table)) {
      unknown();
      return;
    }
    for (Node property : table.items()) {
      getter(property.key().text(), property, property.value());
    }
  }

  /** A source of {@code Object.assign}. */
  private void copyFrom(Node object) {
    if (object.is(Kind.OBJECT)) {
      literal(object, /* keepsGetters= */ false);
    } else {
      passOn(object, /* copies= */ true, null);
    }
  }

  private void literal(Node object, boolean keepsGetters) {
    for (Node item : object.items()) {
      String name = item.keyName();
      Node value = item.value();
      boolean accessor = item.has(Flag.GETTER | Flag.SETTER);
      if (item.is(Kind.SPREAD)) {
        passOn(item.expression(), /* copies= */ true, null);
      } else if (name == null
          || value == null
          || name.equals("__proto__")
          || (accessor && !keepsGetters)) {
        unknown();
      } else if (accessor) {
        getter(name, item, item.has(Flag.GETTER) ? value : null);
      } else {
        define(name, item, value, RequiredValue.of(value));
      }
    }
  }

  private void define(String name, Node place, Node value, @Nullable RequiredValue origin) {
    inert &= isInert(value, origin);
    if (!name.equals("__esModule")) {
      steps.add(new Define(name, place, value, origin, /* getter= */ false));
    } else {
      steps.add(Trees.isTrue(value) ? new MarkAsCompiled() : new Unknown());
    }
  }

  private void getter(String name, Node place, @Nullable Node function) {
    Node returned = function == null ? null : Trees.returnedValue(function);
    RequiredValue origin = returned == null ? null : RequiredValue.ofLater(returned);
    steps.add(new Define(name, place, returned, origin, /* getter= */ true));
  }

  private void passOn(Node module, boolean copies, @Nullable StarLoop loop) {
    RequiredValue origin = RequiredValue.of(module);
    if (origin != null && origin.isModule() && origin.wrapper() != Helper.DEFAULT_INTEROP) {
      steps.add(new PassOn(origin, module, copies, /* whole= */ false, loop));
    } else {
      unknown();
    }
  }

  private void use(Node exportsObject) {
    understood.add(exportsObject.span());
    if (exportsObject.is(Kind.IDENTIFIER)) {
      steps.add(new UseVariable());
    }
  }

  private void unknown() {
    steps.add(new Unknown());
    inert = false;
  }

  private static boolean isObject(@Nullable Node node) {
    return node != null && node.is(Kind.OBJECT);
  }

  private static boolean isInert(Node value, @Nullable RequiredValue origin) {
    return switch (value.kind()) {
      case ARROW, FUNCTION_EXPRESSION, STRING, NUMBER, BOOLEAN, NULL -> true;
      case IDENTIFIER -> value.binding() != null || Trees.isUndefined(value);
      default -> origin != null || Trees.isUndefined(value) || Trees.isTrue(value);
    };
  }
}
