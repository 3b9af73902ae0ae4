package dev.decant.rules.model;

import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Reads the values that rules have in common. Every rule is checked, but only one that will run
 * needs its variables to be set and its functions to be callable.
 *
 * @param variables those of the profile and the environment
 * @param paths reads paths and globs as the rest of the configuration does
 */
public record Reading(
    Host host,
    Function<String, @Nullable String> variables,
    Function<Setting, Predicate<String>> paths,
    boolean willRun) {

  public Reading onlyIf(boolean condition) {
    return new Reading(host, variables, paths, willRun && condition);
  }

  public @Nullable String variable(String name) {
    return variables.apply(name);
  }

  /** The value of a variable that {@code user} cannot do without. */
  public String requiredVariable(String name, Setting user) {
    String value = variable(name);
    if (value == null && willRun) {
      throw user.error(
          "uses the variable " + Json.quote(name) + ", which is not set",
          "set it in the environment, or under \"variables\"");
    }
    return value == null ? "" : value;
  }

  /** A string in which each {@code {NAME}} is a variable. */
  public String filled(Setting setting) {
    List<String> pieces = Template.split(setting, "{", "}");
    for (int i = 1; i < pieces.size(); i += 2) {
      pieces.set(i, requiredVariable(pieces.get(i), setting));
    }
    return String.join("", pieces);
  }

  /** Whether a setting is a RegExp, which JSON spells {@code {"regex": "...", "flags": "..."}}. */
  public static boolean isRegex(Setting setting) {
    Json json = setting.json();
    return json != null && json.get("regex") != null;
  }

  /** A RegExp, or a string that holds the source of one. */
  public Regex compile(Setting setting) {
    return withSource(setting, (pattern, flags) -> compile(setting, pattern, flags));
  }

  public Selector regex(Setting setting) {
    return withSource(setting, (pattern, flags) -> regex(setting, pattern, flags));
  }

  public Selector regex(Setting place, String pattern, String flags) {
    Regex regex = compile(place, pattern, flags);
    // With an empty alternative any pattern matches, and so shows its groups.
    Regex.Match empty = compile(place, pattern + "|", flags).find("", 0);
    return Selector.regex(regex, empty == null ? 0 : empty.groups().size() - 1);
  }

  private static <T> T withSource(Setting setting, BiFunction<String, String, T> use) {
    return setting.json() instanceof Json.Obj
        ? setting.object(
            keys -> use.apply(keys.get("regex").string(), keys.get("flags").string("")))
        : use.apply(setting.string(), "");
  }

  private Regex compile(Setting place, String pattern, String flags) {
    try {
      return host.regex(pattern, flags);
    } catch (IllegalArgumentException e) {
      throw place.error("has a bad regular expression, /" + pattern + "/: " + e.getMessage(), null);
    }
  }

  /** Reads {@code include} and {@code exclude}. */
  public Predicate<String> files(Keys keys) {
    return files(keys.get("include"), keys.get("exclude"));
  }

  public Predicate<String> files(Setting included, Setting excluded) {
    Predicate<String> include = included.isPresent() ? anyPath(included) : path -> true;
    Predicate<String> exclude = anyPath(excluded);
    return path -> include.test(path) && !exclude.test(path);
  }

  private Predicate<String> anyPath(Setting setting) {
    if (!oneOrMany(setting, Reading::isRegex).contains(true)) {
      return paths.apply(setting);
    }
    List<Predicate<String>> tests =
        oneOrMany(setting, item -> isRegex(item) ? compile(item)::test : paths.apply(item));
    return path -> tests.stream().anyMatch(test -> test.test(path));
  }

  public Callback callback(Setting setting) {
    Json json = setting.json();
    if (json == null || !Callback.isOne(setting)) {
      throw setting.mismatch("a function");
    }
    if (json.get("$function") == null) {
      return setting.object(keys -> script(keys.get("script")));
    }
    requireJavaScript(setting, "is a function");
    return new Callback(host, json);
  }

  /** The default export of the script at this path. */
  public Callback script(Setting path) {
    return script(path, Paths.join(path.directory(), path.string()));
  }

  /** As above, for a setting whose path has been resolved. */
  public Callback script(Setting path, String script) {
    requireJavaScript(path, "names a script");
    return new Callback(host, Json.Obj.EMPTY.with("script", Json.of(script)));
  }

  public void requireJavaScript(Setting setting, String complaint) {
    if (willRun && host.javaScript() == null) {
      throw setting.error(
          complaint + ", which the Java build cannot run",
          "use the npm build (npx decant-imports)");
    }
  }

  /** Whether a list has this entry only because a condition was false. */
  public static boolean isOff(Setting setting) {
    Json json = setting.json();
    return json == null
        || json instanceof Json.Null
        || (json instanceof Json.Bool flag && !flag.value());
  }

  /** Reads a list, or one value as a list of one. */
  public static <T> List<T> oneOrMany(Setting setting, Function<Setting, T> reader) {
    return setting.isPresent() && !(setting.json() instanceof Json.Arr)
        ? List.of(reader.apply(setting))
        : setting.list(reader);
  }
}
