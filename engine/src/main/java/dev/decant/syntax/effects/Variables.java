package dev.decant.syntax.effects;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.effects.LoadSummary.Variable;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Numbers a module's variables, and notes which of them hold state that its functions change. */
final class Variables {
  private static final class Entry {
    final Code code;
    final int depth;
    boolean hoisted;
    boolean mayBeHelper;
    boolean reassigned;
    boolean changes;
    boolean changesKind;

    /** Whether any code writes below it. */
    boolean mutated;

    /** The parameters of the function that it is declared as. */
    List<Code> parameters = List.of();

    List<String> changingKeys = List.of();

    Entry(Code code, int depth) {
      this.code = code;
      this.depth = depth;
    }
  }

  /** A function that is being read. */
  private static final class Enclosing {
    final Node node;

    /** The depth of the innermost function, this one or one around it, that may run at any time. */
    final int deferredDepth;

    List<String> changingKeys = List.of();

    Enclosing(Node node, int deferredDepth) {
      this.node = node;
      this.deferredDepth = deferredDepth;
    }
  }

  /**
   * A function that may run at any time gives an outer variable's value another name.
   *
   * @param receiver the new variable or pattern, or the function that is called
   * @param parameter which of that function's parameters gets the value, or -1
   */
  private record Alias(Code source, int deferredDepth, Code receiver, int parameter) {}

  private final List<Alias> aliases = new ArrayList<>();
  private final List<Entry> entries = new ArrayList<>();
  private final Map<Binding, Code> codes = new HashMap<>();
  private final List<Enclosing> functions = new ArrayList<>();
  private final boolean commonJs;
  final Code module = add("module", 0).code;
  final Code exports = add("exports", 0).code;
  final int topLevelCount;

  Variables(Program program, ModuleFacts facts) {
    commonJs = facts.format() != ModuleFacts.Format.ESM;
    for (int i = 0; i < facts.requests().size(); i++) {
      Request request = facts.requests().get(i);
      if (request.kind() == Request.Kind.IMPORT) {
        for (ImportedName name : request.names()) {
          addImport(program, i, name);
        }
      }
    }
    for (Binding binding : program.scope().bindings()) {
      of(binding);
    }
    topLevelCount = entries.size();
  }

  private void addImport(Program program, int request, ImportedName name) {
    Binding binding = program.scope().own(name.local());
    if (binding != null && binding.form() == Binding.Form.IMPORT) {
      List<Code> imported = List.of(Code.string(name.imported()));
      Code code = new Code(Op.IMPORT, name.local(), request, imported);
      codes.put(binding, name.modifier().isEmpty() ? code : Code.PRIMITIVE);
    }
  }

  Code of(Node identifier) {
    Binding binding = identifier.binding();
    return binding == null ? global(identifier.text()) : of(binding);
  }

  private Code global(String name) {
    return switch (name) {
      case "undefined" -> Code.UNDEFINED;
      case "NaN", "Infinity", "__dirname", "__filename" -> Code.PRIMITIVE;
      case "arguments" -> Code.of(Op.ARGUMENTS);
      case "module" -> commonJs ? module : Code.leaf(Op.GLOBAL, name, 0);
      case "exports" -> commonJs ? exports : Code.leaf(Op.GLOBAL, name, 0);
      default -> Code.leaf(Op.GLOBAL, name, 0);
    };
  }

  private Code of(Binding binding) {
    Code code = codes.get(binding);
    if (code == null) {
      code = declare(binding);
      codes.put(binding, code);
    }
    return code;
  }

  private Code declare(Binding binding) {
    if (binding.form() == Binding.Form.ENUM_MEMBER) {
      return Code.PRIMITIVE;
    }
    if (DeclarationLowering.isAmbient(binding)) {
      return global(binding.name());
    }
    Entry entry = add(binding.name(), depthOf(binding.scope().node()));
    entry.reassigned = binding.isReassigned();
    entry.hoisted = binding.form() == Binding.Form.FUNCTION && !entry.reassigned;
    entry.mayBeHelper =
        entry.depth == 0
            && binding.name().startsWith("_")
            && HelperDeclarations.isSelfContained(binding);
    return entry.code;
  }

  private Entry add(String name, int depth) {
    Entry entry = new Entry(Code.leaf(Op.VARIABLE, name, entries.size()), depth);
    entries.add(entry);
    return entry;
  }

  private int depthOf(Node scope) {
    int depth = functions.size();
    while (depth > 0 && !isWithin(scope, functions.get(depth - 1).node)) {
      depth--;
    }
    return depth;
  }

  private static boolean isWithin(Node scope, Node function) {
    return function.start() <= scope.start()
        && scope.end() <= function.end()
        && !scope.is(Kind.PROGRAM);
  }

  boolean atTopLevel() {
    return functions.isEmpty();
  }

  void enter(Node function, boolean runsAtOnce) {
    functions.add(new Enclosing(function, runsAtOnce ? deferredDepth() : functions.size() + 1));
  }

  /** Ends a function, and returns the keys of {@code this} below which it writes. */
  List<String> leave(boolean arrow) {
    List<String> keys = functions.remove(functions.size() - 1).changingKeys;
    if (arrow) {
      for (String key : keys) {
        noteChange(Code.THIS, key);
      }
    }
    return keys;
  }

  private int deferredDepth() {
    return functions.isEmpty() ? 0 : functions.get(functions.size() - 1).deferredDepth;
  }

  /** Notes an assignment to a variable or member. */
  void noteWrite(Code target) {
    if (target.is(Op.VARIABLE)) {
      Entry entry = entries.get(target.number());
      entry.changes |= entry.depth < deferredDepth();
      entry.changesKind |= entry.depth < deferredDepth();
    } else if (target.is(Op.MEMBER)) {
      noteChange(target, LoadSummary.ANY_KEY);
    }
  }

  /** Notes an assignment after which a variable that held an array still does. */
  void noteArrayAssignment(Code variable) {
    Entry entry = entries.get(variable.number());
    entry.changes |= entry.depth < deferredDepth();
  }

  /**
   * Notes a write below a key of {@code object}, against the variable through which it is reached.
   */
  void noteChange(Code object, String key) {
    noteChange(object, key, deferredDepth());
  }

  private void noteChange(Code object, String key, int deferredDepth) {
    while (object.is(Op.MEMBER)) {
      key = object.part(1).is(Op.STRING) ? object.part(1).text() : LoadSummary.ANY_KEY;
      object = object.part(0);
    }
    if (object.is(Op.VARIABLE)) {
      Entry entry = entries.get(object.number());
      entry.mutated = true;
      if (entry.depth < deferredDepth) {
        entry.changingKeys = with(entry.changingKeys, key);
      }
    } else if (object.is(Op.THIS) && !atTopLevel()) {
      Enclosing function = functions.get(functions.size() - 1);
      function.changingKeys = with(function.changingKeys, key);
    }
  }

  /** Notes a declaration, which may name a function or give an outer value a local name. */
  void noteDeclaration(Code target, Code value, List<LoadSummary.Function> functions) {
    if (value.is(Op.FUNCTION) && target.is(Op.VARIABLE)) {
      entries.get(target.number()).parameters = functions.get(value.number()).parameters();
    } else {
      noteAlias(value, target, -1);
    }
  }

  /** Notes the callee and arguments of a call. */
  void noteCall(List<Code> parts) {
    for (int i = 1; i < parts.size() && parts.get(0).is(Op.VARIABLE); i++) {
      noteAlias(parts.get(i), parts.get(0), i - 1);
    }
  }

  private void noteAlias(Code source, Code receiver, int parameter) {
    Code root = source;
    while (root.is(Op.MEMBER)) {
      root = root.part(0);
    }
    if (root.is(Op.VARIABLE) && entries.get(root.number()).depth < deferredDepth()) {
      aliases.add(new Alias(source, deferredDepth(), receiver, parameter));
    }
  }

  private void noteChangesThroughAliases() {
    for (Alias alias : aliases) {
      Code target = alias.receiver();
      if (alias.parameter() >= 0) {
        List<Code> parameters = entries.get(target.number()).parameters;
        target =
            alias.parameter() < parameters.size()
                ? parameters.get(alias.parameter())
                : Code.UNDEFINED;
      }
      if (isMutated(target)) {
        noteChange(alias.source(), LoadSummary.ANY_KEY, alias.deferredDepth());
      }
    }
  }

  private boolean isMutated(Code pattern) {
    for (Code part : pattern.parts()) {
      if (isMutated(part)) {
        return true;
      }
    }
    return pattern.is(Op.VARIABLE) && entries.get(pattern.number()).mutated;
  }

  private static List<String> with(List<String> keys, String key) {
    List<String> all = keys.isEmpty() ? new ArrayList<>(2) : keys;
    if (!all.contains(key)) {
      all.add(key);
    }
    return all;
  }

  List<Variable> toList() {
    noteChangesThroughAliases();
    List<Variable> all = new ArrayList<>(entries.size());
    for (Entry e : entries) {
      all.add(
          new Variable(
              e.code.text(),
              e.depth,
              e.hoisted,
              e.mayBeHelper,
              e.reassigned,
              e.changes,
              e.changes && !e.changesKind,
              e.changingKeys));
    }
    return all;
  }
}
