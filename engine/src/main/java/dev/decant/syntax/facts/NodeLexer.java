package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.mocks.Provenance;
import dev.decant.text.Source;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Which exports Node finds when an ES module imports CommonJS. It never runs the file for that:
 * cjs-module-lexer looks for a few token patterns, and this follows it, limits included.
 */
final class NodeLexer {
  private final String text;
  private final Set<String> names = new HashSet<>();
  private final Set<String> unsafeGetters = new HashSet<>();
  private final Set<String> reexports = new HashSet<>();

  /** Each {@code module.exports =} makes the lexer forget the re-exports before it. */
  private int lastReplacement = -1;

  NodeLexer(Source source, List<Node> exportsUses, RequestCollector mentions) {
    text = source.text();
    for (Node use : exportsUses) {
      if (ExportsObject.is(use) && !use.has(Flag.COMPUTED)) {
        read(use);
      }
    }
    for (RequestCollector.Site site : mentions.sites) {
      if (site.node().start() > lastReplacement
          && isPlainRequire(site.node())
          && isInExportStar(site.node())) {
        reexports.add(site.specifier());
      }
    }
  }

  boolean finds(String name) {
    return names.contains(name) && !unsafeGetters.contains(name);
  }

  boolean follows(ExportSteps.PassOn star) {
    StarLoop loop = star.loop();
    return reexports.contains(Trees.requiredSpecifier(star.module().call()))
        || (loop != null
            && loop.readByNode()
            && loop.module().start() > lastReplacement
            && isRequiredPlainly(loop.module()));
  }

  private void read(Node object) {
    Node parent = object.parent();
    String name = parent.is(Kind.MEMBER) ? parent.keyName() : ExportsObject.changedName(object);
    if (object.isParenthesized()) {
      return;
    }
    if (name != null && parent.is(Kind.MEMBER)) {
      if (!parent.key().is(Kind.TEMPLATE) && Trees.isFollowedBy(text, parent, "=")) {
        names.add(name);
      }
    } else if (name != null) {
      List<Node> arguments = parent.items();
      if (arguments.get(1).is(Kind.STRING)) {
        (arguments.size() == 3 && isPlainDescriptor(arguments.get(2)) ? names : unsafeGetters)
            .add(name);
      }
    } else if (object.is(Kind.MEMBER) && Trees.isFollowedBy(text, object, "=")) {
      lastReplacement = object.start();
      reexports.clear();
      if (Trees.isAssignment(parent) && !parent.right().isParenthesized()) {
        replacement(parent.right());
      }
    }
  }

  private void replacement(Node value) {
    if (!value.is(Kind.OBJECT)) {
      reexport(value);
      return;
    }
    Node item = value.firstChild();
    while (item != null && entry(item)) {
      item = item.nextSibling();
    }
  }

  private boolean reexport(Node value) {
    boolean plain = isPlainRequire(value);
    if (plain) {
      reexports.add(value.get(Role.ITEM).text());
    }
    return plain;
  }

  /** Reads one entry of the exported literal, and returns whether the lexer gets past it. */
  private boolean entry(Node item) {
    if (item.is(Kind.SPREAD)) {
      Node value = item.expression();
      return value.start() == item.start() + "...".length() && (reexport(value) || isWord(value));
    }
    Node key = item.key();
    if (item.has(Flag.COMPUTED) || !(key.is(Kind.NAME) || key.is(Kind.STRING))) {
      return false;
    }
    if (item.is(Kind.METHOD)) {
      // The lexer takes the first word for the name, even if that is `get` or `async`.
      if (key.is(Kind.NAME) && key.start() == item.start()) {
        names.add(key.text());
      }
      return false;
    }
    Node value = item.get(Role.VALUE);
    char first = text.charAt(value.outerSpan().start());
    if (!Trees.isWordPart(first) || (first >= '0' && first <= '9')) {
      return false;
    }
    names.add(key.text());
    return item.has(Flag.SHORTHAND) || (isWord(value) && text.startsWith(",", value.end()));
  }

  private static boolean isWord(Node node) {
    Kind kind = node.kind();
    return !node.isParenthesized()
        && (kind == Kind.IDENTIFIER
            || kind == Kind.NULL
            || kind == Kind.BOOLEAN
            || kind == Kind.THIS);
  }

  /** {@code enumerable: true} or nothing, then a value or a getter that returns a or a.b. */
  private static boolean isPlainDescriptor(Node descriptor) {
    Node field = descriptor.is(Kind.OBJECT) ? descriptor.firstChild() : null;
    if (field != null
        && isField(field, "enumerable")
        && field.get(Role.VALUE).is(Kind.BOOLEAN)
        && Trees.isTrue(field.value())) {
      field = field.nextSibling();
    }
    if (field == null) {
      return false;
    }
    if (isField(field, "value")) {
      return field.is(Kind.PROPERTY) && !field.has(Flag.SHORTHAND);
    }
    if (!isField(field, "get") || field.nextSibling() != null) {
      return false;
    }
    Node getter = field.get(Role.VALUE);
    Node returned = getter.is(Kind.FUNCTION_EXPRESSION) ? Trees.returnedValue(getter) : null;
    return returned != null && (isWord(returned) || isPlainMember(returned));
  }

  private static boolean isField(Node field, String name) {
    return name.equals(field.keyName()) && field.key().is(Kind.NAME);
  }

  private static boolean isPlainMember(Node node) {
    return node.is(Kind.MEMBER)
        && !node.isParenthesized()
        && !node.has(Flag.OPTIONAL)
        && isWord(node.object())
        && (node.key().is(Kind.NAME) || node.key().is(Kind.STRING));
  }

  private static boolean isPlainRequire(Node node) {
    return Trees.requiredSpecifier(node) != null
        && node.get(Role.ITEM).is(Kind.STRING)
        && !node.isParenthesized();
  }

  /** {@code __exportStar(require(} or {@code __export(require(}, outside all brackets. */
  private boolean isInExportStar(Node require) {
    if (!isDirectArgument(require, "__exportStar") && !isDirectArgument(require, "__export")) {
      return false;
    }
    Node node = require.parent();
    while (!node.isParenthesized()
        && (node.parent().is(Kind.LOGICAL) || node.parent().is(Kind.SEQUENCE))) {
      node = node.parent();
    }
    return !node.isParenthesized()
        && node.parent().is(Kind.EXPRESSION_STATEMENT)
        && node.parent().parent().is(Kind.PROGRAM);
  }

  private boolean isDirectArgument(Node argument, String function) {
    Node call = argument.parent();
    return call.is(Kind.CALL)
        && text.startsWith(function + "(", argument.start() - function.length() - 1)
        && Provenance.nameOf(call.callee()).equals(function);
  }

  /** {@code var m = require('a')}, perhaps through Babel's helper, with only spaces in between. */
  private boolean isRequiredPlainly(Node variable) {
    Node init = Trees.constantValue(variable);
    Node require =
        init == null || isPlainRequire(init) || !init.is(Kind.CALL) ? init : Trees.argument(init);
    if (init == null || require == null || !isPlainRequire(require)) {
      return false;
    }
    if (require.start() != init.start() && !isDirectArgument(require, "_interopRequireWildcard")) {
      return false;
    }
    Node statement = init.parent().parent();
    String head = text.substring(statement.start(), init.start()).replace(" ", "");
    return head.equals(statement.text() + variable.text() + "=");
  }
}
