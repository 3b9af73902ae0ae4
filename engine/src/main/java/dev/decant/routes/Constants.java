package dev.decant.routes;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Span;
import org.jspecify.annotations.Nullable;

/** The strings, numbers and booleans that expressions come to. Each is null if it is unknown. */
final class Constants {
  /** No path or URL is longer, and constants that name each other can double at each step. */
  private static final int MAX_LENGTH = 10_000;

  private final Evaluator evaluator;
  private final Build build;

  Constants(Evaluator evaluator, Build build) {
    this.evaluator = evaluator;
    this.build = build;
  }

  @Nullable String string(Term term) {
    if (!evaluator.enter()) {
      return null;
    }
    String text = stringOf(evaluator.value(term));
    evaluator.leave();
    return text == null || text.length() > MAX_LENGTH ? null : text;
  }

  /** A JSX attribute without a value is true. */
  @Nullable Boolean bool(Term term) {
    Term value = evaluator.value(term);
    if (value.is(Kind.BOOLEAN)) {
      return value.node().text().equals("true");
    }
    return value.is(Kind.JSX_ATTRIBUTE) ? true : null;
  }

  /** A small whole number. */
  @Nullable Integer index(Term term) {
    Node node = evaluator.value(term).node();
    String digits = node.text();
    boolean small = digits.length() < 5 && digits.chars().allMatch(Character::isDigit);
    return node.is(Kind.NUMBER) && small ? Integer.valueOf(digits) : null;
  }

  private @Nullable String stringOf(Term value) {
    Node node = value.node();
    return switch (node.kind()) {
      case STRING -> node.text();
      case TEMPLATE -> node.firstChild() == null ? node.text() : template(value);
      case BINARY -> node.text().equals("+") ? sum(value) : null;
      case IDENTIFIER, MEMBER -> defined(node);
      default -> null;
    };
  }

  private @Nullable String sum(Term sum) {
    String left = string(sum.at(sum.node().left()));
    String right = left == null ? null : string(sum.at(sum.node().right()));
    return right == null ? null : left + right;
  }

  private @Nullable String template(Term template) {
    String source = template.module().source().text();
    StringBuilder text = new StringBuilder();
    int from = template.node().start() + 1;
    for (Node item : template.node().items()) {
      Integer number = index(template.at(item));
      String value = number != null ? number.toString() : string(template.at(item));
      Span span = item.outerSpan();
      int open = source.lastIndexOf("${", span.start() - 1);
      int close = source.indexOf('}', span.end());
      boolean commented =
          !source.substring(open + 2, span.start()).isBlank()
              || !source.substring(span.end(), close).isBlank();
      if (value == null || commented) {
        return null;
      }
      text.append(cooked(source.substring(from, open))).append(value);
      from = close + 1;
    }
    return text + cooked(source.substring(from, template.node().end() - 1));
  }

  private static String cooked(String raw) {
    return raw.contains("\\") ? Evaluator.parseExpression("`" + raw + "`").text() : raw;
  }

  /** What the bundler defines for a global or for a chain of its properties. */
  private @Nullable String defined(Node node) {
    String properties = "";
    Node object = node;
    while (object.is(Kind.MEMBER) && object.keyName() != null) {
      properties = "." + object.keyName() + properties;
      object = object.object().withoutTypes();
    }
    if (object.is(Kind.IMPORT_META)) {
      return build.constant("import.meta" + properties);
    }
    return object.isGlobal(object.text()) ? build.constant(object.text() + properties) : null;
  }
}
