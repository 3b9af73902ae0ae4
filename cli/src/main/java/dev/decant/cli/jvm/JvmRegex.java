package dev.decant.cli.jvm;

import dev.decant.host.Regex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.regex.PatternSyntaxException;
import org.jspecify.annotations.Nullable;

/** A JavaScript regular expression, run by {@code java.util.regex}. */
final class JvmRegex implements Regex {
  private final Pattern pattern;
  private final RegexGroups groups;

  JvmRegex(String source, String flags) {
    checkFlags(flags);
    groups = RegexGroups.of(source);
    String translated = new RegexTranslator(source, flags, groups).translate();
    try {
      pattern =
          Pattern.compile(
              flags.contains("y") ? "\\G(?:" + translated + ")" : translated,
              flags.contains("i") ? Pattern.CASE_INSENSITIVE | Pattern.UNICODE_CASE : 0);
    } catch (PatternSyntaxException e) {
      throw new IllegalArgumentException(e.getDescription(), e);
    }
  }

  private static void checkFlags(String flags) {
    if (flags.contains("v")) {
      throw new IllegalArgumentException("The v flag works only in the npm build; use u");
    }
    for (int i = 0; i < flags.length(); i++) {
      if ("dgimsuy".indexOf(flags.charAt(i)) < 0 || flags.indexOf(flags.charAt(i)) < i) {
        throw new IllegalArgumentException("Invalid flags '" + flags + "'");
      }
    }
  }

  @Override
  public boolean test(String text) {
    return pattern.matcher(text).find();
  }

  @Override
  public @Nullable Match find(String text, int from) {
    Matcher matcher = pattern.matcher(text);
    if (from > text.length() || !matcher.find(from)) {
      return null;
    }
    List<String> captures = new ArrayList<>(List.of(matcher.group()));
    for (int number = 1; number <= groups.count(); number++) {
      captures.add(Objects.toString(matcher.group(RegexGroups.javaName(number)), ""));
    }
    Map<String, String> named = new LinkedHashMap<>();
    groups.numbers().forEach((name, number) -> named.put(name, captures.get(number)));
    return new Match(matcher.start(), matcher.end(), captures, named);
  }
}
