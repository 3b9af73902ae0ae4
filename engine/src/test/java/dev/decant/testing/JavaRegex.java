package dev.decant.testing;

import dev.decant.host.Regex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Serves for tests whose patterns mean the same in Java and in JavaScript. */
final class JavaRegex implements Regex {
  private static final Pattern GROUP_NAME = Pattern.compile("\\(\\?<([A-Za-z][A-Za-z0-9]*)>");

  private final Pattern pattern;
  private final List<String> groupNames;

  JavaRegex(String source, String flags) {
    pattern =
        Pattern.compile(
            source,
            (flags.contains("i") ? Pattern.CASE_INSENSITIVE : 0)
                | (flags.contains("m") ? Pattern.MULTILINE : 0)
                | (flags.contains("s") ? Pattern.DOTALL : 0));
    groupNames = GROUP_NAME.matcher(source).results().map(found -> found.group(1)).toList();
  }

  @Override
  public Match find(String text, int from) {
    Matcher matcher = pattern.matcher(text);
    if (from > text.length() || !matcher.find(from)) {
      return null;
    }
    List<String> groups = new ArrayList<>();
    for (int i = 0; i <= matcher.groupCount(); i++) {
      groups.add(Objects.toString(matcher.group(i), ""));
    }
    Map<String, String> named = new LinkedHashMap<>();
    groupNames.forEach(name -> named.put(name, Objects.toString(matcher.group(name), "")));
    return new Match(matcher.start(), matcher.end(), groups, named);
  }
}
