package dev.decant.config;

import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.List;

/**
 * The {@code pure} key: what the user vouches for as having no effect at load time.
 *
 * @param calls each as {@code name} or {@code package#name}
 */
public record PureSettings(List<String> calls, PathPatterns modules) {
  static PureSettings read(Setting setting) {
    if (setting.json() instanceof Json.Obj) {
      return setting.object(
          keys ->
              new PureSettings(
                  keys.get("calls").strings(), PathPatterns.read(keys.get("modules"))));
    }
    // A plain list needs no sorting out: a path is the name of no call, and the reverse.
    return new PureSettings(setting.strings(), PathPatterns.read(setting));
  }
}
