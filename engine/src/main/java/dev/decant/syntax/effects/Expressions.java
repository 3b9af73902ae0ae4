package dev.decant.syntax.effects;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Lowers expressions and patterns. */
final class Expressions {
  /** Longer strings are text, not keys or tags that code compares. */
  private static final int MAX_STRING_LENGTH = 40;

  /** Longer arrays are lists, whose elements are all alike. */
  private static final int MAX_TUPLE_LENGTH = 4;

  private final Lowering lowering;
  private final Variables variables;

  /** The index of each {@code require}, by where its specifier starts. */
  private final Map<Integer, Integer> requires = new HashMap<>();

  boolean replacesExports;

  Expressions(Lowering lowering, Variables variables, ModuleFacts facts) {
    this.lowering = lowering;
    this.variables = variables;
    for (int i = 0; i < facts.requests().size(); i++) {
      Request request = facts.requests().get(i);
      if (request.kind() == Request.Kind.REQUIRE) {
        requires.put(request.literal().start(), i);
      }
    }
  }

  Code lower(Node node) {
    return switch (node.kind()) {
      case IDENTIFIER -> variables.of(node);
      case NAME -> Code.string(node.text());
      case STRING -> string(node.text());
      case BOOLEAN -> Code.leaf(Op.BOOLEAN, node.text(), 0);
      case NUMBER -> number(node.text());
      case BIGINT, HOLE -> Code.PRIMITIVE;
      case REGEX ->
          Code.leaf(Op.REGEXP, node.text().substring(node.text().lastIndexOf('/') + 1), 0);
      case NULL -> Code.of(Op.NULL);
      case THIS -> Code.THIS;
      case SUPER -> Code.of(Op.SUPER);
      case NEW_TARGET -> Code.member(Code.THIS, "constructor");
      case IMPORT_META -> Code.leaf(Op.GLOBAL, "import.meta", 0);
      case TEMPLATE -> node.firstChild() == null ? string(node.text()) : template(node);
      case MEMBER -> Code.of(Op.MEMBER, child(node), lowering.lower(node.lastChild()));
      case CALL, NEW, TAGGED_TEMPLATE -> call(node);
      case IMPORT_CALL -> importCall(node);
      case ARRAY, ARRAY_PATTERN -> array(node);
      case OBJECT, OBJECT_PATTERN -> Code.of(Op.OBJECT, lowering.block(node));
      case PROPERTY, METHOD -> property(node);
      case SPREAD, REST -> Code.of(Op.SPREAD, child(node));
      case DEFAULT -> Code.of(Op.DEFAULT, child(node), lowering.lower(node.right()));
      case JSX_ELEMENT -> Code.of(Op.ELEMENT, lowering.block(node));
      case JSX_ATTRIBUTE -> lowering.lower(node.value());
      case UNARY -> unary(node);
      case UPDATE -> lowering.site(node, update(child(node), Code.PRIMITIVE));
      case BINARY -> binary(node);
      case LOGICAL -> logical(node.text(), child(node), lowering.lower(node.right()));
      case ASSIGNMENT -> lowering.site(node, assignment(node));
      case SEQUENCE -> sequence(node);
      case AWAIT -> Code.of(Op.AWAIT, child(node));
      case YIELD ->
          Code.of(
              Op.YIELD,
              node.has(Flag.GENERATOR) ? Code.of(Op.ELEMENT_OF, child(node)) : child(node));
      case TYPED, DECORATED_PARAMETER -> lowering.lower(node.expression());
      default -> lowering.unknown(node, "has code that is not understood");
    };
  }

  private Code child(Node node) {
    return lowering.lower(node.firstChild());
  }

  private static Code string(String value) {
    return value.length() > MAX_STRING_LENGTH ? Code.PRIMITIVE : Code.string(value);
  }

  private static Code number(String text) {
    boolean isIndex = text.length() == 1 && text.charAt(0) - '0' < MAX_TUPLE_LENGTH;
    return isIndex ? Code.leaf(Op.PRIMITIVE, text, 0) : Code.PRIMITIVE;
  }

  private Code template(Node node) {
    List<Code> parts = lowering.block(node);
    return lowering.hasTextAt(node.start() + 1, Code.DATA_URL)
        ? new Code(Op.COMPUTE, Code.DATA_URL, 0, parts)
        : compute(parts);
  }

  private static Code compute(List<Code> operands) {
    return operands.isEmpty() ? Code.PRIMITIVE : Code.of(Op.COMPUTE, operands);
  }

  private static Code logical(String operator, Code left, Code right) {
    return new Code(Op.LOGICAL, operator, 0, List.of(left, right));
  }

  private Code sequence(Node node) {
    List<Code> parts = new ArrayList<>();
    for (Node item = node.firstChild(); item != null; item = item.nextSibling()) {
      parts.add(lowering.lower(item));
    }
    return Code.of(Op.SEQUENCE, parts);
  }

  /** In a list all literal elements become one, which keeps tables of data small. */
  private Code array(Node node) {
    List<Code> elements = new ArrayList<>(2);
    boolean isTuple = node.is(Kind.ARRAY_PATTERN) || isTuple(node);
    boolean hasLiteral = false;
    for (Node item = node.firstChild(); item != null; item = item.nextSibling()) {
      Code element = lowering.lower(item);
      if (isTuple || !element.isLiteral()) {
        elements.add(element);
      } else if (!hasLiteral) {
        elements.add(Code.PRIMITIVE);
        hasLiteral = true;
      }
    }
    return new Code(Op.ARRAY, "", isTuple ? Code.TUPLE : 0, elements);
  }

  private static boolean isTuple(Node array) {
    int length = 0;
    for (Node item = array.firstChild(); item != null; item = item.nextSibling()) {
      if (item.is(Kind.SPREAD) || ++length > MAX_TUPLE_LENGTH) {
        return false;
      }
    }
    return length > 1;
  }

  private Code property(Node node) {
    Op op = node.has(Flag.GETTER) ? Op.GETTER : node.has(Flag.SETTER) ? Op.SETTER : Op.PROPERTY;
    List<Code> parts = List.of(lowering.lower(node.key()), lowering.lower(node.value()));
    return new Code(op, "", node.has(Flag.STATIC) ? Code.STATIC : 0, parts);
  }

  private Code unary(Node node) {
    Code operand = child(node);
    return switch (node.text()) {
      case "!" -> Code.of(Op.NOT, operand);
      // A UMD wrapper hands an AMD loader the factory that it would else call itself.
      case "typeof" ->
          node.expression().isGlobal("define")
              ? Code.string("undefined")
              : Code.of(Op.TYPEOF, operand);
      case "void" ->
          operand.isLiteral() ? Code.UNDEFINED : Code.of(Op.SEQUENCE, operand, Code.UNDEFINED);
      case "delete" -> operand.is(Op.MEMBER) ? assign(operand, Code.PRIMITIVE) : operand;
      default -> operand.isLiteral() ? Code.PRIMITIVE : Code.of(Op.COMPUTE, operand);
    };
  }

  private Code binary(Node node) {
    return switch (node.text()) {
      case "==", "===" -> equals(node, node.text());
      case "!=" -> Code.of(Op.NOT, equals(node, "=="));
      case "!==" -> Code.of(Op.NOT, equals(node, "==="));
      case "in" -> {
        Code key = child(node);
        String name = key.is(Op.STRING) ? key.text() : "";
        yield Code.of(
            Op.COMPUTE, key, new Code(Op.KEY_OF, name, 0, List.of(lowering.lower(node.right()))));
      }
      case "instanceof" -> Code.of(Op.INSTANCE_OF, child(node), lowering.lower(node.right()));
      default -> arithmetic(node);
    };
  }

  private Code equals(Node node, String operator) {
    return new Code(Op.EQUALS, operator, 0, List.of(child(node), lowering.lower(node.right())));
  }

  /** Flattens {@code a + b + c}, which generated code makes very long. */
  private Code arithmetic(Node node) {
    List<Code> operands = new ArrayList<>(2);
    Node rest = node;
    do {
      addOperand(operands, rest.right());
      rest = rest.left();
    } while (rest.is(Kind.BINARY) && rest.text().equals(node.text()));
    addOperand(operands, rest);
    Collections.reverse(operands);
    return compute(operands);
  }

  private void addOperand(List<Code> operands, Node node) {
    Code operand = lowering.lower(node);
    if (!operand.isLiteral()) {
      operands.add(operand);
    }
  }

  private Code assignment(Node node) {
    if (node.text().equals("=")) {
      return chainedAssignment(node);
    }
    Code target = child(node);
    Code value = lowering.lower(node.right());
    return switch (node.text()) {
      case "||=", "&&=", "??=" ->
          logical(node.text().substring(0, 2), target, assign(target, value));
      default -> update(target, value);
    };
  }

  /** Flattens {@code exports.a = exports.b = void 0}, which has a link for every export. */
  private Code chainedAssignment(Node node) {
    Node last = node;
    while (last.right().is(Kind.ASSIGNMENT) && last.right().text().equals("=")) {
      last = last.right();
    }
    if (last == node || !isVoid(last.right())) {
      return assign(child(node), lowering.lower(node.right()));
    }
    List<Code> assignments = new ArrayList<>(1);
    for (Node link = node; link != last.right(); link = link.right()) {
      assignments.add(assign(child(link), Code.UNDEFINED));
    }
    return Code.sequence(assignments);
  }

  private static boolean isVoid(Node node) {
    return node.isGlobal("undefined")
        || (node.is(Kind.UNARY) && node.text().equals("void") && node.expression().is(Kind.NUMBER));
  }

  private Code update(Code target, Code operand) {
    return assign(target, Code.of(Op.COMPUTE, operand, target));
  }

  Code assign(Code target, Code value) {
    if (isCopyOfArray(value, target)) {
      variables.noteArrayAssignment(target);
    } else {
      noteWrites(target);
    }
    return Code.of(Op.ASSIGN, target, value);
  }

  /** Whether a variable that held an array still does after getting this value. */
  private static boolean isCopyOfArray(Code value, Code variable) {
    Code call = value.is(Op.SITE) ? value.part(0) : value;
    Code callee = call.is(Op.CALL) ? call.part(0) : call;
    return variable.is(Op.VARIABLE)
        && (value.is(Op.ARRAY)
            || (call.is(Op.CALL)
                && callee.is(Op.MEMBER)
                && callee.part(0).equals(variable)
                && callee.part(1).is(Op.STRING)
                && List.of("concat", "filter", "map", "slice").contains(callee.part(1).text())));
  }

  private void noteWrites(Code target) {
    switch (target.op()) {
      case ARRAY, OBJECT, SPREAD -> target.parts().forEach(this::noteWrites);
      case PROPERTY -> noteWrites(target.part(1));
      case DEFAULT -> noteWrites(target.part(0));
      default -> {
        variables.noteWrite(target);
        replacesExports |=
            target.is(Op.MEMBER)
                && target.part(0).is(Op.VARIABLE)
                && target.part(0).number() == LoadSummary.MODULE
                && target.part(1).text().equals("exports");
      }
    }
  }

  /** The REQUIRE for the call or declaration that has this specifier, if it is one. */
  @Nullable Code require(@Nullable Node specifier) {
    Integer request =
        specifier == null || requires.isEmpty() ? null : requires.get(specifier.start());
    return request == null ? null : Code.leaf(Op.REQUIRE, "", request);
  }

  private Code call(Node node) {
    Code require = require(node.find(Role.ITEM));
    if (require != null) {
      return require;
    }
    List<Code> parts = new ArrayList<>(3);
    parts.add(child(node));
    boolean tagged = node.is(Kind.TAGGED_TEMPLATE);
    if (tagged) {
      parts.add(Code.of(Op.ARRAY, Code.PRIMITIVE));
    }
    Node first = (tagged ? node.expression() : node).find(Role.ITEM);
    for (Node item = first; item != null; item = item.nextSibling()) {
      parts.add(lowering.lower(item));
    }
    noteChanges(parts);
    variables.noteCall(parts);
    int flags =
        (node.has(Flag.PURE) ? Code.PURE : 0) | (node.has(Flag.OPTIONAL) ? Code.OPTIONAL : 0);
    return lowering.site(node, new Code(node.is(Kind.NEW) ? Op.NEW : Op.CALL, "", flags, parts));
  }

  private void noteChanges(List<Code> call) {
    Code callee = call.get(0);
    if (!callee.is(Op.MEMBER) || !callee.part(1).is(Op.STRING)) {
      return;
    }
    String method = callee.part(1).text();
    if (callee.part(0).is(Op.GLOBAL) && call.size() > 1 && Mutators.changesArgument(method)) {
      variables.noteChange(call.get(1), LoadSummary.ANY_KEY);
    } else if (Mutators.changesReceiver(method)) {
      variables.noteChange(callee.part(0), LoadSummary.ANY_KEY);
    }
  }

  private Code importCall(Node node) {
    List<Code> parts = lowering.block(node);
    parts.add(0, Code.leaf(Op.GLOBAL, "import", 0));
    return lowering.site(node, Code.of(Op.CALL, parts));
  }
}
