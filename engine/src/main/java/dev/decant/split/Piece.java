package dev.decant.split;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.text.Span;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A top-level statement with its comments, or comments that belong to no statement. */
final class Piece {
  enum Sort {
    /** An import or a re-export. */
    REQUEST,
    /** {@code export { a, b }} */
    EXPORT_LIST,
    CODE,
    /** Comments that stay in the old file. */
    REMARK
  }

  /** How much of a binding a piece needs, the least first. */
  enum Need {
    /** A JSDoc type names it. */
    DOC,
    TYPE,
    VALUE
  }

  final int index;
  final Sort sort;

  /** The statement; for a remark, the program. */
  final Node node;

  final Span code;

  /** The code and its comments. */
  final Span extent;

  final Set<Binding> declares = new LinkedHashSet<>();
  final Map<Binding, Need> needs = new LinkedHashMap<>();

  /** The {@code @typedef}s of the file that its comments name. */
  final Set<String> typedefs = new LinkedHashSet<>();

  /** Whether what it computes as the file loads could depend on what ran before. */
  boolean observes;

  /** Whether it calls or assigns as the file loads. */
  boolean acts;

  /** Whether what it does may be seen outside the file. */
  boolean hasEffect;

  Piece(int index, Sort sort, Node node, Span code, Span extent) {
    this.index = index;
    this.sort = sort;
    this.node = node;
    this.code = code;
    this.extent = extent;
  }

  void need(Binding binding, Need need) {
    needs.merge(binding, need, Piece::stronger);
  }

  static Need stronger(Need a, Need b) {
    return a.compareTo(b) > 0 ? a : b;
  }

  boolean isExport() {
    return node.is(Kind.EXPORT_DECLARATION) || node.is(Kind.EXPORT_DEFAULT);
  }

  /** The statement without its {@code export}. */
  Node declaration() {
    return isExport() ? node.declaration() : node;
  }

  /** Whether it is code that every compiler emits. */
  boolean runs() {
    return !isType() && !(declaration().is(Kind.ENUM) && declaration().has(Flag.CONST));
  }

  /** Whether no compiler emits anything for it. */
  boolean isType() {
    Node declaration = declaration();
    return sort != Sort.CODE
        || declaration.is(Kind.TYPE_DECLARATION)
        || declaration.has(Flag.AMBIENT | Flag.TYPE_ONLY)
        || node.has(Flag.AMBIENT)
        || (declaration.is(Kind.IDENTIFIER)
            && !needs.containsValue(Need.VALUE)
            && !needs.isEmpty());
  }

  /** Whether it is there for what it does, as {@code a.b = c} and {@code if} are. */
  boolean isCommand() {
    return switch (node.kind()) {
      case VARIABLES, FUNCTION_DECLARATION, CLASS_DECLARATION, ENUM, NAMESPACE, IMPORT_EQUALS ->
          false;
      default -> runs() && !isExport();
    };
  }

  /** Whether it has an effect, and no value for whose sake a bundler would keep it. */
  boolean isOnlyAnEffect() {
    return hasEffect
        && !isExport()
        && (isCommand() || declares.stream().allMatch(binding -> binding.references().isEmpty()));
  }

  /** Sets {@link #observes} and {@link #acts} from the code that runs at once. */
  void survey() {
    if (runs()) {
      node.walk(this::visit);
    }
  }

  private boolean visit(Node at) {
    if (isDeferred(at)) {
      return false;
    }
    switch (at.kind()) {
      case CALL, NEW, TAGGED_TEMPLATE, DECORATOR, ASSIGNMENT, UPDATE, AWAIT, IMPORT_CALL -> {
        acts = true;
        observes = true;
      }
      case MEMBER, SPREAD, OBJECT_PATTERN, ARRAY_PATTERN, JSX_ELEMENT -> observes = true;
      case IDENTIFIER -> observes |= mayChange(at);
      default -> {}
    }
    return true;
  }

  /** Whether the code below this node waits for a call. */
  static boolean isDeferred(Node node) {
    return node.isFunction()
        || (node.role() == Role.VALUE
            && node.parent().is(Kind.FIELD)
            && !node.parent().has(Flag.STATIC));
  }

  private static boolean mayChange(Node identifier) {
    Binding binding = identifier.binding();
    if (identifier.has(Flag.DECLARES) || identifier.role() == Role.SUPERCLASS) {
      return false;
    }
    if (binding == null) {
      return !List.of("undefined", "NaN", "Infinity").contains(identifier.text());
    }
    return binding.isReassigned() || binding.isAmbient() || binding.form() == Binding.Form.IMPORT;
  }
}
