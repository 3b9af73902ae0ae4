package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;

/** Tells the code that merely connects CommonJS modules from the code that a module is for. */
public final class InteropCode {
  private final Program program;

  /** Whether {@code module.exports} is set to an object that may belong to another module. */
  private final boolean borrowsExports;

  public InteropCode(Program program) {
    this.program = program;
    boolean borrows = false;
    for (Node use : ExportsObject.uses(program)) {
      borrows |= use.has(Flag.WRITTEN) && !isMadeHere(use.parent());
    }
    borrowsExports = borrows;
  }

  private static boolean isMadeHere(Node assignment) {
    Node value = assignment;
    while (Trees.isAssignment(value)) {
      value = value.right();
    }
    Binding binding = value.binding();
    if (binding != null) {
      return binding.form() == Binding.Form.FUNCTION && !binding.isReassigned();
    }
    return value.is(Kind.OBJECT)
        || value.isFunction()
        || Helper.calledBy(value) == Helper.TO_COMMON_JS;
  }

  /**
   * Whether a top-level statement has no effect but to load the modules that it requests: it
   * defines a compiler's helper, names what it requires, or puts values that are already there on
   * the exports object. It may copy exports of those modules. {@code exports.a = make()} is not
   * one, nor is a bare {@code require('./a')}.
   */
  public boolean includes(Node statement) {
    ExportSteps steps = new ExportSteps(program.source(), statement);
    return steps.inert
        && (!borrowsExports
            || steps.steps.isEmpty()
            || steps.steps.get(0) instanceof ExportSteps.Replace);
  }

  /** Whether this calls a helper such as {@code __importDefault}, which only wraps its argument. */
  public static boolean isInteropCall(Node node) {
    Helper helper = Helper.calledBy(node);
    return helper == Helper.DEFAULT_INTEROP
        || helper == Helper.NAMESPACE_INTEROP
        || helper == Helper.NODE_INTEROP;
  }

  /** Whether a declaration only defines helpers and names what it requires. */
  static boolean declaresNothing(Node statement) {
    if (!statement.is(Kind.VARIABLES)) {
      return Helper.isDefinedBy(statement);
    }
    for (Node declarator : statement.items()) {
      if (!Helper.isDefinedBy(declarator) && !isAlias(declarator)) {
        return false;
      }
    }
    return true;
  }

  /** Whether a declarator holds part of another module, or a compiler's table of export names. */
  static boolean isAlias(Node declarator) {
    Node id = declarator.get(Role.ID);
    Node init = declarator.init();
    Binding binding = id.binding();
    if (init == null) {
      return false;
    }
    if (binding != null && init.is(Kind.OBJECT)) {
      return isEsbuildNamespace(binding) || (id.text().equals("_exportNames") && isNameTable(init));
    }
    return (binding != null || isFlatPattern(id)) && RequiredValue.of(init) != null;
  }

  private static boolean isNameTable(Node object) {
    for (Node property : object.items()) {
      if (property.keyName() == null || !Trees.isTrue(property.value())) {
        return false;
      }
    }
    return true;
  }

  private static boolean isFlatPattern(Node pattern) {
    for (Node property : pattern.items()) {
      if (property.keyName() == null || !property.get(Role.VALUE).is(Kind.IDENTIFIER)) {
        return false;
      }
    }
    return pattern.is(Kind.OBJECT_PATTERN);
  }

  /** Whether this is the empty object that esbuild fills and hands to {@code __toCommonJS}. */
  static boolean isEsbuildNamespace(Binding binding) {
    Node value = Trees.constantValue(binding.declarations().get(0));
    if (value == null || !value.is(Kind.OBJECT) || value.firstChild() != null) {
      return false;
    }
    for (Node reference : binding.references()) {
      if (Helper.calledBy(reference.parent()) == Helper.TO_COMMON_JS) {
        return true;
      }
    }
    return false;
  }

  /** Whether this is an object of functions under fixed keys. */
  static boolean listsGetters(Node table) {
    for (Node property : table.items()) {
      if (property.keyName() == null || !property.get(Role.VALUE).isFunction()) {
        return false;
      }
    }
    return table.is(Kind.OBJECT);
  }
}
