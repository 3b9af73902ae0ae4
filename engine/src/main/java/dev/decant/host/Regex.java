package dev.decant.host;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A user's regular expression. It keeps no state between searches. */
public interface Regex {
  /** The first match that starts at or after {@code from}. */
  @Nullable Match find(String text, int from);

  default boolean test(String text) {
    return find(text, 0) != null;
  }

  /** Group 0 is the matched text; a group that took no part is empty. */
  record Match(int start, int end, List<String> groups, Map<String, String> namedGroups) {}
}
