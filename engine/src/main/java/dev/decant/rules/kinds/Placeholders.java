package dev.decant.rules.kinds;

import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Fills the placeholders in a specifier. What is filled in is not searched again.
 *
 * @param values by placeholder, delimiters included
 */
public record Placeholders(Map<String, String> values) implements Mapper {
  /** Reads {@code prefix}, {@code fallback} and {@code delimiters}, which both syntaxes share. */
  public static Placeholders read(
      Reading reading, List<String> names, Keys keys, String usualPrefix, String suffix) {
    String prefix = keys.get("prefix").string(usualPrefix);
    String fallback = keys.get("fallback").string("").trim();
    Setting pair = keys.get("delimiters");
    List<String> delimiters = pair.isPresent() ? pair.list(Setting::string) : List.of("{", "}");
    if (delimiters.size() != 2) {
      throw pair.error("must be a pair", "write [\"{\", \"}\"], or [\"\", \"\"] for none");
    }
    Map<String, String> values = new HashMap<>();
    for (String name : names) {
      String value = Objects.requireNonNullElse(reading.variable(name), "").trim();
      value = value.isEmpty() ? fallback : value;
      values.put(
          delimiters.get(0) + name + delimiters.get(1),
          value.isEmpty() ? "" : prefix + value + suffix);
    }
    return new Placeholders(values);
  }

  public Selector selector() {
    return Selector.where(specifier -> values.keySet().stream().anyMatch(specifier::contains));
  }

  @Override
  public String map(Subject subject) {
    String specifier = subject.specifier();
    StringBuilder filled = new StringBuilder();
    int at = 0;
    while (at < specifier.length()) {
      String longest = "";
      for (String placeholder : values.keySet()) {
        if (placeholder.length() > longest.length() && specifier.startsWith(placeholder, at)) {
          longest = placeholder;
        }
      }
      filled.append(longest.isEmpty() ? specifier.substring(at, at + 1) : values.get(longest));
      at += Math.max(1, longest.length());
    }
    return filled.toString();
  }
}
