package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** An alias that is ready to be applied. */
public final class AliasRule {
  private final Alias alias;
  private final @Nullable Regex regex;

  public AliasRule(Alias alias, Host host) {
    this.alias = alias;
    boolean isRegex = alias.kind() == Alias.Kind.REGEX || alias.kind() == Alias.Kind.REGEX_PART;
    this.regex = isRegex ? compile(alias, host) : null;
  }

  /** webpack applies aliases to the result of an alias; Jest and Vite do not. */
  boolean chains() {
    return regex == null;
  }

  /** The specifiers to try instead, or null if the alias does not apply. */
  public @Nullable List<String> apply(String specifier) {
    Regex.Match match = regex == null ? null : regex.find(specifier, 0);
    if (match == null && (regex != null || !matchesKey(specifier))) {
      return null;
    }
    List<String> replacements = new ArrayList<>();
    for (String target : alias.targets()) {
      replacements.add(
          match == null
              ? target + specifier.substring(alias.key().length())
              : replace(specifier, match, target));
    }
    return replacements;
  }

  private boolean matchesKey(String specifier) {
    return alias.kind() == Alias.Kind.EXACT
        ? specifier.equals(alias.key())
        : Paths.isInside(alias.key(), specifier);
  }

  private String replace(String specifier, Regex.Match match, String target) {
    String expanded = expand(target, match.groups());
    return alias.kind() == Alias.Kind.REGEX
        ? expanded
        : specifier.substring(0, match.start()) + expanded + specifier.substring(match.end());
  }

  private static String expand(String target, List<String> groups) {
    StringBuilder out = new StringBuilder();
    int at = 0;
    while (at < target.length()) {
      boolean isDollar = target.charAt(at) == '$' && at + 1 < target.length();
      int group = isDollar ? Character.digit(target.charAt(at + 1), 10) : -1;
      if (group >= 0 && group < groups.size()) {
        out.append(groups.get(group));
        at += 2;
      } else {
        out.append(target.charAt(at++));
      }
    }
    return out.toString();
  }

  private static Regex compile(Alias alias, Host host) {
    try {
      return host.regex(alias.key(), alias.flags());
    } catch (IllegalArgumentException e) {
      String cause =
          "the alias " + Json.quote(alias.key()) + " is no regular expression: " + e.getMessage();
      throw new InputException(new Diagnostic(Diagnostic.Severity.ERROR, null, null, cause, null));
    }
  }
}
