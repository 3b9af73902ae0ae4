package dev.decant.syntax;

import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/**
 * Parses JSX. The token before text (a tag's {@code >} or a closing brace) is never taken with
 * {@link #next}, which would read the text as code.
 */
abstract class JsxGrammar extends ClassGrammar {
  JsxGrammar(Source source) {
    super(source);
  }

  final Node jsxExpression() {
    Node element = element(take(Kind.JSX_ELEMENT));
    next();
    return element;
  }

  /** Completes an element from after its {@code <}, and stops at its last {@code >}. */
  private Node element(Node element) {
    descend();
    Node tag = token == '>' ? null : tag();
    if (tag != null) {
      element.add(Role.TAG, tag);
      if (typed && token == '<') {
        typeArguments();
      }
      while (token == '{' || isWord()) {
        element.add(Role.ATTRIBUTE, token == '{' ? spreadAttribute() : attribute());
      }
    }
    boolean selfClosing = tag != null && eat('/');
    stopAt('>', "`>`");
    if (!selfClosing) {
      children(element);
      closingTag(element, tag);
    }
    ascend();
    return element.endAt(position);
  }

  private void stopAt(char wanted, String description) {
    if (token != wanted) {
      expected(description);
    }
  }

  private Node tag() {
    Node tag = jsxName();
    int initial = at(tag.start);
    boolean plain = tag.text.indexOf('-') < 0 && tag.text.indexOf(':') < 0;
    if (tag.text.equals("this")) {
      tag.kind = Kind.THIS;
    } else if (plain && (token == '.' || initial < 'a' || initial > 'z')) {
      tag.kind = Kind.IDENTIFIER;
    }
    while (eat('.')) {
      tag = around(Kind.MEMBER, Role.OBJECT, tag.with(Flag.JSX_TAG));
      finish(tag.add(Role.KEY, jsxName()));
    }
    return tag.with(Flag.JSX_TAG);
  }

  /** A name that may hold dashes and a namespace. */
  private Node jsxName() {
    Node name = dashedName();
    if (eat(':')) {
      name.text = name.text + ":" + dashedName().text;
    }
    return finish(name);
  }

  private Node dashedName() {
    if (isWord() && at(position) == '-') {
      while (at(position) == '-' || Chars.isWordPart(at(position))) {
        position++;
      }
      value = text.substring(start, position);
    }
    return name();
  }

  private Node spreadAttribute() {
    int opened = open('{');
    Node spread = token == Token.ELLIPSIS ? spreadOrAssignment() : missing("`...`");
    close('}', opened);
    return spread;
  }

  private Node attribute() {
    Node attribute = around(Kind.JSX_ATTRIBUTE, Role.KEY, jsxName());
    if (token == '=') {
      attribute.add(Role.VALUE, attributeValue());
    }
    return finish(attribute);
  }

  private Node attributeValue() {
    int first = position;
    while (Chars.isBlank(at(first))) {
      first++;
    }
    if (at(first) == '"' || at(first) == '\'') {
      return attributeString(first);
    }
    next();
    if (token == '<') {
      return jsxExpression();
    }
    int opened = open('{');
    Node expression = expression(ANYWHERE);
    close('}', opened);
    return expression;
  }

  /** Such a string has no escapes, and may span lines. */
  private Node attributeString(int quote) {
    int end = text.indexOf(at(quote), quote + 1);
    if (end < 0 || end >= limit) {
      fail(quote, quote + 1, "this string is never closed");
      return hole();
    }
    start = quote;
    position = end + 1;
    value = text.substring(quote + 1, end);
    return leaf(Kind.STRING);
  }

  /** Parses children, and stops at the slash of the closing tag. */
  private void children(Node element) {
    while (true) {
      int c = skipText();
      if (c == '{') {
        next();
        if (token != '}') {
          element.add(
              Role.ITEM, token == Token.ELLIPSIS ? spreadOrAssignment() : expression(ANYWHERE));
        }
        stopAt('}', "`}`");
      } else if (c == '<') {
        Node child = new Node(Kind.JSX_ELEMENT, position - 1);
        next();
        if (token == '/') {
          return;
        }
        element.add(Role.ITEM, element(child));
      } else {
        fail(element.start, element.start + 1, "this element is never closed");
        return;
      }
    }
  }

  /** Skips text and the character that ends it, which is returned. */
  private int skipText() {
    for (int i = position; i < limit; i++) {
      int c = text.charAt(i);
      if (c == '<' || c == '{') {
        position = i + 1;
        return c;
      } else if ((c == '>' || c == '}') && typescript) { // Babel lets both pass.
        fail(i, i + 1, "in JSX text, this character must be written as a string in braces");
        break;
      }
    }
    return Token.END;
  }

  private void closingTag(Node element, @Nullable Node opening) {
    int from = previousEnd - 1;
    next();
    Node closing = token == '>' ? null : tag();
    stopAt('>', "`>`");
    if (closing != null) {
      element.add(Role.CLOSING_TAG, closing);
    }
    if (!guessFailed && !spelling(opening).equals(spelling(closing))) {
      String wanted = "`</" + spelling(opening) + ">`";
      int line = source.line(element.start);
      fail(from, position, "expected " + wanted + " to close the element on line " + line);
    }
  }

  private static String spelling(@Nullable Node tag) {
    if (tag == null) {
      return "";
    }
    if (tag.kind != Kind.MEMBER) {
      return tag.text;
    }
    StringBuilder members = new StringBuilder();
    Node part = tag;
    for (; part.kind == Kind.MEMBER; part = part.object()) {
      members.insert(0, part.key().text).insert(0, '.');
    }
    return part.text + members;
  }
}
