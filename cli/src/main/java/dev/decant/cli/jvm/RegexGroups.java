package dev.decant.cli.jvm;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A pattern's capturing groups. They are found first because they decide what an escape means:
 * {@code \2} is a reference only if there is a second group, even a later one.
 */
record RegexGroups(int count, Map<String, Integer> numbers) {
  private static final Pattern NAME =
      Pattern.compile("\\?<(\\p{javaJavaIdentifierStart}\\p{javaJavaIdentifierPart}*)>");

  static RegexGroups of(String source) {
    Map<String, Integer> numbers = new LinkedHashMap<>();
    int count = 0;
    boolean inClass = false;
    for (int i = 0; i < source.length(); i++) {
      char c = source.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '[' || c == ']') {
        inClass = c == '[';
      } else if (c == '(' && !inClass) {
        Matcher name = NAME.matcher(source).region(i + 1, source.length());
        if (!source.startsWith("?", i + 1)) {
          count++;
        } else if (name.lookingAt() && numbers.put(name.group(1), ++count) != null) {
          throw new IllegalArgumentException("Duplicate capture group name");
        }
      }
    }
    return new RegexGroups(count, numbers);
  }

  /** Groups go by these names, since the translation adds groups and Java allows fewer names. */
  static String javaName(int number) {
    return "g" + number;
  }
}
