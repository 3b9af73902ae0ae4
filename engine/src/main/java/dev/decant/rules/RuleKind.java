package dev.decant.rules;

import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;

/** The kinds of rule in Decant's own syntax. A rule's kind is the one of these keys that it has. */
enum RuleKind {
  MEMBERS,
  EXTENSIONS,
  REPLACE,
  PLACEHOLDERS,
  STUB,
  IGNORE,
  DEFINE,
  DISCARD,
  EXTERNAL,
  PACKAGE;

  static RuleKind of(Setting rule) {
    Set<String> keys = rule.map(value -> value).keySet();
    List<RuleKind> found = new ArrayList<>(List.of(values()));
    found.removeIf(kind -> !keys.contains(Setting.spell(kind)));
    if (found.size() != 1) {
      String kinds = String.join(", ", Setting.spell(values()));
      throw rule.error("must have exactly one of the keys that name a rule", "those are " + kinds);
    }
    return found.get(0);
  }

  /** Whether the program does the same afterwards, so that {@code fix} may apply it. */
  boolean keepsBehaviour() {
    return this == MEMBERS || this == EXTENSIONS;
  }
}
