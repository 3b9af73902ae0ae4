package dev.decant.syntax.constants;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Role;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Works out what an expression is, as far as that needs no running. It is lazy, so the unknown part
 * of a value does no harm until it is asked for. An expression that cannot be reduced stands for
 * itself. One evaluator serves one thread.
 */
public final class ConstantEvaluator {
  private static final int MAX_DEPTH = 100;

  /** What an evaluator is for. Constants that name each other can double the work at each step. */
  private enum Task {
    /** Every condition of a file is asked about, so each question gets few steps. */
    FOLDING(4_000),
    READING(100_000),
    /** Each answer leads to more questions, so they all share their steps. */
    CONFIGURATION(1_000_000);

    private final int maxSteps;

    Task(int maxSteps) {
      this.maxSteps = maxSteps;
    }
  }

  final EvaluatorContext externals;
  final ExternalNames names = new ExternalNames(this);
  final Slots slots = new Slots(this);
  final Choices choices = new Choices(this);
  private final Primitives primitives = new Primitives(this);
  private final Task task;
  private final boolean folds;
  private @Nullable Node undefined;
  private int depth;
  private int steps;

  private ConstantEvaluator(EvaluatorContext externals, Task task) {
    this.externals = externals;
    this.task = task;
    this.folds = task == Task.FOLDING;
  }

  /**
   * For changing code. It looks only through {@code const} and operators, so an expression whose
   * value it knows has that value on every run, and has no effect.
   */
  public static ConstantEvaluator forFolding(EvaluatorContext externals) {
    return new ConstantEvaluator(externals, Task.FOLDING);
  }

  /**
   * For reading what code declares. It also looks through imports, properties and calls of simple
   * functions, and takes an object to change only where its own variable is used to change it.
   */
  public static ConstantEvaluator forReading(EvaluatorContext externals) {
    return new ConstantEvaluator(externals, Task.READING);
  }

  /** As {@link #forReading}, for the questions about one file. */
  static ConstantEvaluator forConfiguration(EvaluatorContext externals) {
    return new ConstantEvaluator(externals, Task.CONFIGURATION);
  }

  /** Starts a step of recursive work, unless there has been too much. {@link #leave} ends it. */
  public boolean enter() {
    steps = depth == 0 && task != Task.CONFIGURATION ? 0 : steps + 1;
    if (depth == MAX_DEPTH || steps > task.maxSteps) {
      return false;
    }
    depth++;
    return true;
  }

  public void leave() {
    depth--;
  }

  /** Looks through names and properties, and stops at a call. */
  public Term follow(Term term) {
    if (!enter()) {
      return term;
    }
    Term next =
        term.is(Kind.IDENTIFIER) ? variable(term) : term.is(Kind.MEMBER) ? member(term) : null;
    Term known = next == null ? term : follow(next);
    leave();
    return known;
  }

  /** Looks through calls too, and through conditions whose outcome is known. */
  public Term value(Term term) {
    if (!enter()) {
      return term;
    }
    Term known = follow(term);
    Term next = known.is(Kind.CALL) ? result(known) : choices.decided(known);
    Term value = next == null ? known : value(next);
    leave();
    return value;
  }

  public @Nullable Constant constant(Term term) {
    if (!enter()) {
      return null;
    }
    Constant constant = primitives.of(follow(term));
    leave();
    return constant;
  }

  /** Whether a test passes, which may be known though its value is not: {@code a() && OFF}. */
  public @Nullable Constant outcome(Term test) {
    if (!enter()) {
      return null;
    }
    Constant outcome = primitives.outcome(test);
    leave();
    return outcome;
  }

  /** The value of a node that is itself a read of a name that the build defines. */
  public @Nullable Constant definition(Term term) {
    boolean isRead = !term.node().has(Flag.WRITTEN | Flag.JSX_TAG | Flag.DECLARES);
    String name = isRead ? ExternalNames.asWritten(term.node()) : null;
    return name == null ? null : externals.defined(name);
  }

  public @Nullable String string(Term term) {
    Constant constant = constant(term);
    return constant == null ? null : constant.string();
  }

  public @Nullable Boolean bool(Term term) {
    Constant constant = constant(term);
    return (constant != null && constant.json() instanceof Json.Bool flag) ? flag.value() : null;
  }

  /** The properties of an object or the attributes of an element; null unless all are known. */
  public @Nullable Map<String, Term> fields(Term term) {
    Map<String, Term> fields = new LinkedHashMap<>();
    for (Slot slot : slots.properties(term)) {
      if (slot.key() == null || slot.conditional()) {
        return null;
      }
      fields.put(slot.key(), slot.value());
    }
    return fields;
  }

  /** The elements of an array. An uncertain stretch of them is one element that stays unknown. */
  public List<Term> elements(Term term) {
    List<Term> elements = new ArrayList<>();
    Term last = null;
    for (Slot slot : slots.elements(term)) {
      if (slot.cause() == null || !slot.cause().equals(last)) {
        elements.add(slot.cause() == null ? slot.value() : slot.cause());
      }
      last = slot.cause();
    }
    return elements;
  }

  /** What a call returns, if its function has just one way out. */
  public @Nullable Term result(Term call) {
    if (folds) {
      return null;
    }
    List<Term> arguments = call.items();
    if (!arguments.isEmpty() && call.targetName().equals("useMemo")) {
      return apply(arguments.get(0), List.of());
    }
    Term callee = call.at(call.node().callee());
    String name = names.of(callee);
    if (name == null || arguments.isEmpty()) {
      return apply(callee, arguments);
    }
    if (name.equals("require")) {
      return imported(call, string(arguments.get(0)), EvaluatorContext.MODULE_EXPORTS);
    }
    return LibraryFunctions.returnsArgument(name) ? arguments.get(0) : apply(callee, arguments);
  }

  @Nullable Term apply(Term callee, List<Term> arguments) {
    Term function = value(callee);
    boolean simple =
        function.node().isFunction()
            && !function.node().has(Flag.ASYNC | Flag.GENERATOR)
            && function.count(node -> node.is(Kind.RETURN)) <= 1;
    return simple ? function.calledWith(arguments).lastResult() : null;
  }

  /** The one place where a name gets its value; null for a global or a reassigned variable. */
  @Nullable Term declarationOf(Term name) {
    Binding binding = name.node().binding();
    if (binding == null
        || binding.isReassigned()
        || (folds && binding.form() != Binding.Form.CONST)) {
      return null;
    }
    // Overloads come first, and the function itself last.
    List<Node> declarations = binding.declarations();
    for (int i = declarations.size() - 1; i >= 0; i--) {
      if (!declarations.get(i).parent().is(Kind.TYPE_DECLARATION)) {
        return name.at(declarations.get(i));
      }
    }
    return null;
  }

  private @Nullable Term variable(Term name) {
    Term declaration = declarationOf(name);
    return declaration == null ? null : bound(declaration);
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
      case IMPORT_DEFAULT, IMPORT_NAMESPACE, IMPORT_SPECIFIER -> imported(target.at(owner));
      case PROPERTY -> property(bound(target.at(owner.parent())), key(target.at(owner)), target);
      case ARRAY_PATTERN -> element(bound(target.at(owner)), owner.items().indexOf(node));
      case REST -> folds || owner.role() != Role.PARAMETER ? null : target.at(owner);
      case DEFAULT -> {
        Term given = folds ? null : bound(target.at(owner));
        yield given != null && value(given).node().isGlobal("undefined")
            ? target.at(owner.right())
            : given;
      }
      default -> null;
    };
  }

  private @Nullable Term element(@Nullable Term array, int index) {
    if (folds || array == null || !slots.isArray(value(array))) {
      return null;
    }
    List<Slot> all = slots.elements(array);
    // An uncertain element may stand for any number of them, and so moves those after it.
    boolean isCertain =
        index < all.size()
            && all.stream().noneMatch(slot -> slot.cause() != null)
            && value(array).node().items().stream()
                .noneMatch(item -> item.is(Kind.SPREAD) || item.is(Kind.HOLE))
            && !value(array).is(Kind.CALL);
    return isCertain ? all.get(index).value() : null;
  }

  private @Nullable Term imported(Term clause) {
    Node source = clause.node().parent().source();
    if (source == null) {
      return null;
    }
    if (clause.is(Kind.IMPORT_NAMESPACE)) {
      return externals.module(source.text(), clause.source());
    }
    String name = clause.is(Kind.IMPORT_DEFAULT) ? "default" : clause.node().imported().text();
    return imported(clause, source.text(), name);
  }

  private @Nullable Term imported(Term importer, @Nullable String specifier, String name) {
    Term module = specifier == null ? null : externals.module(specifier, importer.source());
    return module == null ? null : externals.exported(module, name);
  }

  private @Nullable Term argument(Term parameter) {
    Node function = parameter.node().parent();
    List<Term> arguments = parameter.argumentsOf(function);
    if (arguments == null || arguments.stream().anyMatch(argument -> argument.is(Kind.SPREAD))) {
      return null;
    }
    int index = function.parameters().indexOf(parameter.node());
    return index < arguments.size() ? arguments.get(index) : undefinedAt(parameter);
  }

  private @Nullable Term member(Term member) {
    return folds ? null : property(member.at(member.node().object()), key(member), member);
  }

  private @Nullable Term property(@Nullable Term owner, @Nullable String key, Term reader) {
    if (folds || owner == null || key == null) {
      return null;
    }
    List<Term> values = slots.read(value(owner), key, reader.node());
    return values != null && values.size() == 1 ? values.get(0) : null;
  }

  /** The key of a property or of a member expression. */
  @Nullable String key(Term keyed) {
    Node key = keyed.node().key();
    if (!keyed.node().has(Flag.COMPUTED)) {
      return key.text();
    }
    Constant constant = constant(keyed.at(key));
    return constant == null ? null : Primitives.toText(constant);
  }

  Term undefinedAt(Term place) {
    if (undefined == null) {
      undefined = Parser.parseExpression(new Source("undefined.js", "undefined"));
    }
    return place.at(undefined);
  }
}
