package dev.decant.analysis.findings;

import dev.decant.analysis.load.Size;
import dev.decant.config.PathPatterns;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.List;
import java.util.Locale;

/**
 * The most that each of some entries may load before any lazy import.
 *
 * @param setting where it is written, for messages
 */
public record Budget(Setting setting, PathPatterns entries, double modules, double bytes) {
  private static final List<String> UNITS = List.of("b", "kb", "mb");

  static Budget read(Setting setting) {
    return setting
        .object(
            keys -> {
              Setting entry = keys.get("entry");
              if (entry.strings().isEmpty() || entry.strings().contains("")) {
                throw entry.mismatch("a path, a glob or a list of them");
              }
              return new Budget(
                  entry,
                  new PathPatterns(setting.directory(), entry.strings()),
                  number(keys.get("modules"), "a number that is not negative"),
                  size(keys.get("bytes")));
            })
        .requireLimit(setting);
  }

  boolean allows(Size size) {
    return size.modules() <= modules && size.bytes() <= bytes;
  }

  private Budget requireLimit(Setting whole) {
    if (Double.isInfinite(modules) && Double.isInfinite(bytes)) {
      throw whole.error("sets no limit", "add \"modules\", \"bytes\" or both");
    }
    return this;
  }

  private static double number(Setting setting, String expected) {
    if (setting.json() instanceof Json.Num number && number.value() >= 0) {
      return number.value();
    }
    if (setting.isPresent()) {
      throw setting.mismatch(expected);
    }
    return Double.POSITIVE_INFINITY;
  }

  /** Infinite if the setting is absent. */
  static double size(Setting setting) {
    if (setting.json() instanceof Json.Str written) {
      String text = written.value().toLowerCase(Locale.ROOT);
      int end = 0;
      while (end < text.length() && ".0123456789".indexOf(text.charAt(end)) >= 0) {
        end++;
      }
      String digits = text.substring(0, end);
      int unit = UNITS.indexOf(text.substring(end).strip());
      if (unit >= 0
          && end > 0
          && !digits.endsWith(".")
          && digits.indexOf('.') == digits.lastIndexOf('.')) {
        return Math.rint(Double.parseDouble(digits) * Math.pow(1000, unit));
      }
    }
    return number(setting, "a number of bytes, or a size such as \"500 kB\" or \"1.5 MB\"");
  }
}
