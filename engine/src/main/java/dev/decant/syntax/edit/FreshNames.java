package dev.decant.syntax.edit;

import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;

/**
 * Hands out names for new top-level bindings. A name is free only if the file never mentions it
 * other than after a dot, so it can neither shadow nor be shadowed, in any scope or template.
 */
public final class FreshNames {
  /** Compilers, CommonJS wrappers and our own rewrites count on these without the file's saying. */
  private static final List<String> IMPLICIT =
      List.of(
          "Promise",
          "Object",
          "Symbol",
          "Reflect",
          "globalThis",
          "undefined",
          "arguments",
          "eval",
          "require",
          "module",
          "exports",
          "__dirname",
          "__filename",
          "React");

  private final Set<String> taken = new HashSet<>(IMPLICIT);

  /** Takes every word of the file outside {@code vanishing}, spans in order that will be gone. */
  public FreshNames(Source source, List<Span> vanishing) {
    int from = 0;
    for (Span span : vanishing) {
      takeWords(source.text(), from, span.start());
      from = Math.max(from, span.end());
    }
    takeWords(source.text(), from, source.text().length());
  }

  /** Keeps a name from being handed out, such as that of the JSX factory. */
  public void reserve(String name) {
    taken.add(name);
  }

  /**
   * A name for {@code owner.member}: the member's own if possible, else both joined.
   *
   * @param component whether it will be a JSX tag, and so may not start in lower case
   */
  public String forMember(String owner, String member, boolean component) {
    if (Literals.isIdentifier(member)
        && (!component || member.equals(capitalized(member)))
        && taken.add(member)) {
      return member;
    }
    StringBuilder letters = new StringBuilder();
    for (int i = 0; i < member.length(); i++) {
      if (Literals.isNamePart(member.charAt(i))) {
        letters.append(member.charAt(i));
      }
    }
    String joined = (component ? capitalized(owner) : owner) + capitalized(letters.toString());
    String name = joined;
    for (int suffix = 2; !Literals.isIdentifier(name) || !taken.add(name); suffix++) {
      name = joined + suffix;
    }
    return name;
  }

  private void takeWords(String text, int from, int to) {
    for (int i = from; i < to; i++) {
      int start = i;
      while (i < to && Literals.isNamePart(text.charAt(i))) {
        i++;
      }
      if (i > start && !isProperty(text, start)) {
        taken.add(text.substring(start, i));
      }
    }
  }

  private static boolean isProperty(String text, int start) {
    return text.startsWith(".", start - 1) && !text.startsWith("..", start - 2);
  }

  private static String capitalized(String word) {
    return word.isEmpty() ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1);
  }
}
