package dev.decant.rules.plugins;

import dev.decant.host.Regex;
import dev.decant.rules.kinds.ReplaceRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Step;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** rollup-plugin-module-replacement. */
final class ModuleReplacement {
  private ModuleReplacement() {}

  /** Its README passes the resolver as a second argument. */
  static Step read(Reading reading, List<Setting> arguments) {
    Callback second = arguments.size() > 1 ? resolver(reading, arguments.get(1), null) : null;
    List<ReplaceRule.Replacement> entries =
        arguments
            .get(0)
            .object(
                keys -> {
                  Callback common = resolver(reading, keys.get("customResolver"), second);
                  return keys.get("entries")
                      .list(item -> item.object(entry -> entry(reading, entry, common)));
                });
    return new Step(new ReplaceRule(entries), path -> true, true);
  }

  private static ReplaceRule.Replacement entry(
      Reading reading, Keys keys, @Nullable Callback common) {
    Setting find = keys.get("find");
    Selector selector =
        Reading.isRegex(find) ? reading.regex(find) : Selector.prefix(find.string());
    Setting replacement = keys.get("replacement");
    Mapper target;
    if (Callback.isOne(replacement)) {
      target = ReplaceRule.calling(reading.callback(replacement));
    } else {
      String flags = Objects.requireNonNull(find.json()).string("flags");
      Regex global = flags != null && flags.contains("g") ? reading.compile(find) : null;
      target = replacing(selector, replacement.string(), global);
    }
    Callback resolver = resolver(reading, keys.get("customResolver"), common);
    return new ReplaceRule.Replacement(
        selector, resolver == null ? target : ReplaceRule.resolvedBy(target, resolver));
  }

  /** As {@code String.prototype.replace}; {@code global} finds the matches after the first. */
  private static Mapper replacing(Selector selector, String replacement, @Nullable Regex global) {
    return subject -> {
      String specifier = subject.specifier();
      StringBuilder text = new StringBuilder();
      int copied = 0;
      Regex.Match match = subject.match();
      while (match != null) {
        text.append(specifier, copied, match.start())
            .append(expand(replacement, match, selector.groups()));
        copied = match.end();
        int from = Math.max(match.end(), match.start() + 1);
        match = global == null || from > specifier.length() ? null : global.find(specifier, from);
      }
      return text.append(specifier.substring(copied)).toString();
    };
  }

  private static String expand(String replacement, Regex.Match match, int groups) {
    StringBuilder text = new StringBuilder();
    int at = 0;
    while (at < replacement.length()) {
      char next =
          replacement.charAt(at) == '$' && at + 1 < replacement.length()
              ? replacement.charAt(at + 1)
              : ' ';
      int close = next == '<' ? replacement.indexOf('>', at) : -1;
      if (close > 0) {
        text.append(match.namedGroups().getOrDefault(replacement.substring(at + 2, close), ""));
        at = close + 1;
      } else if (next == '$'
          || next == '&'
          || (next >= '1' && next <= '9' && next - '0' <= groups)) {
        text.append(next == '$' ? "$" : match.groups().get(next == '&' ? 0 : next - '0'));
        at += 2;
      } else {
        text.append(replacement.charAt(at++));
      }
    }
    return text.toString();
  }

  /**
   * A function, or a Rollup plugin's {@code resolveId}. The host does node-resolve's work anyway.
   */
  private static @Nullable Callback resolver(
      Reading reading, Setting setting, @Nullable Callback fallback) {
    if (Reading.isOff(setting)) {
      return fallback;
    }
    if (Callback.isOne(setting)) {
      return reading.callback(setting);
    }
    Map<String, Setting> plugin = setting.map(member -> member);
    Setting hook = plugin.get("resolveId");
    if (hook == null) {
      throw setting.mismatch("a function, or a plugin with resolveId");
    }
    if ("node-resolve".equals(Objects.requireNonNull(setting.json()).string("name"))) {
      return null;
    }
    return reading.callback(
        Callback.isOne(hook) ? hook : hook.map(member -> member).getOrDefault("handler", hook));
  }
}
