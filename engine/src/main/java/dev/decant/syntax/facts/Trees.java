package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Small questions about the tree that several readers ask. */
final class Trees {
  private Trees() {}

  /** Whether this is the host's variable {@code name}, which {@code declare} does not shadow. */
  static boolean isFree(Node node, String name) {
    if (!node.is(Kind.IDENTIFIER) || !node.text().equals(name)) {
      return false;
    }
    Binding binding = node.binding();
    return binding == null || binding.declarations().get(0).has(Flag.IN_TYPE);
  }

  static boolean isMember(Node node, String key) {
    return node.is(Kind.MEMBER) && key.equals(node.keyName());
  }

  /** Whether this is {@code object.key}, for one of the host's objects. */
  static boolean isMember(Node node, String object, String key) {
    return isMember(node, key) && isFree(node.object(), object);
  }

  static boolean isCall(Node node, String object, String method) {
    return node.is(Kind.CALL) && isMember(node.callee(), object, method);
  }

  static boolean isAssignment(Node node) {
    return node.is(Kind.ASSIGNMENT) && node.text().equals("=");
  }

  static boolean isTrue(@Nullable Node node) {
    if (node == null) {
      return false;
    }
    return node.is(Kind.UNARY)
        ? node.text().equals("!") && isZero(node.expression())
        : node.is(Kind.BOOLEAN) && node.text().equals("true");
  }

  static boolean isUndefined(Node node) {
    return node.is(Kind.UNARY)
        ? node.text().equals("void") && isZero(node.expression())
        : node.isGlobal("undefined");
  }

  static boolean isZero(Node node) {
    return node.is(Kind.NUMBER) && node.text().equals("0");
  }

  /** The first argument of a call, if it has one. */
  static @Nullable Node argument(Node call) {
    return call.find(Role.ITEM);
  }

  /** The value of {@code key} in an object literal; for a method, its function. */
  static @Nullable Node property(Node object, String key) {
    if (object.is(Kind.OBJECT)) {
      for (Node item = object.firstChild(); item != null; item = item.nextSibling()) {
        if (key.equals(item.keyName())) {
          return item.value();
        }
      }
    }
    return null;
  }

  /** The specifier, if this is a call of the host's {@code require} with a fixed one. */
  static @Nullable String requiredSpecifier(Node node) {
    if (!node.is(Kind.CALL) || !isFree(node.callee(), "require")) {
      return null;
    }
    Node argument = argument(node);
    return argument == null || argument.nextSibling() != null ? null : argument.stringValue();
  }

  /** This expression with the casts and assertions that wrap it. */
  static Node withTypes(Node expression) {
    Node node = expression;
    while (node.role() == Role.EXPRESSION && node.parent().is(Kind.TYPED)) {
      node = node.parent();
    }
    return node;
  }

  /** Whether this member is assigned, updated or deleted. */
  static boolean isChanged(Node member) {
    Node outer = withTypes(member);
    return member.has(Flag.WRITTEN)
        || outer.has(Flag.WRITTEN)
        || (outer.parent().is(Kind.UNARY) && outer.parent().text().equals("delete"));
  }

  /** The identifier that declares a variable, if it is the only thing that ever sets it. */
  static @Nullable Node soleDeclaration(Node identifier) {
    Binding binding = identifier.binding();
    return binding == null || binding.isReassigned() || binding.declarations().size() != 1
        ? null
        : binding.declarations().get(0);
  }

  /** What a variable is initialized with, if it is never set again. */
  static @Nullable Node constantValue(Node identifier) {
    Node id = soleDeclaration(identifier);
    return id != null && id.role() == Role.ID && id.parent().is(Kind.DECLARATOR)
        ? id.parent().init()
        : null;
  }

  /** What a plain function without parameters returns, if that is all it does. */
  static @Nullable Node returnedValue(Node function) {
    Node body = function.isFunction() ? function.body() : null;
    if (body == null
        || function.has(Flag.ASYNC | Flag.GENERATOR)
        || function.find(Role.PARAMETER) != null) {
      return null;
    }
    if (!body.is(Kind.BLOCK)) {
      return body;
    }
    Node only = body.firstChild();
    return only != null && only.is(Kind.RETURN) && only.nextSibling() == null
        ? only.firstChild()
        : null;
  }

  /** Whether this stands in a list of statements. */
  static boolean isListedStatement(Node node) {
    if (node.role() != Role.ITEM) {
      return false;
    }
    Kind list = node.parent().kind();
    return list == Kind.PROGRAM || list == Kind.BLOCK || list == Kind.CASE;
  }

  /** The first offset from {@code offset} on that is neither white space nor in a comment. */
  static int skipTrivia(String text, int offset) {
    int at = offset;
    while (at < text.length()) {
      char c = text.charAt(at);
      if (c <= ' ') {
        at++;
      } else if (c == '/' && text.startsWith("/*", at)) {
        int close = text.indexOf("*/", at + 2);
        at = close < 0 ? text.length() : close + 2;
      } else if (c == '/' && text.startsWith("//", at)) {
        while (at < text.length() && !Source.isLineBreak(text.charAt(at))) {
          at++;
        }
      } else {
        break;
      }
    }
    return at;
  }

  static boolean isFollowedBy(String text, Node node, String token) {
    return text.startsWith(token, skipTrivia(text, node.end()));
  }

  /** Whether {@code c} may be part of a name. Everything beyond ASCII is taken to be. */
  static boolean isWordPart(char c) {
    return (c >= 'a' && c <= 'z')
        || (c >= 'A' && c <= 'Z')
        || (c >= '0' && c <= '9')
        || c == '_'
        || c == '$'
        || c > 0x7f;
  }
}
