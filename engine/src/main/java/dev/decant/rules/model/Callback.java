package dev.decant.rules.model;

import dev.decant.host.Host;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A function in the user's configuration. */
public final class Callback {
  private final Host host;
  private final Json marker;

  Callback(Host host, Json marker) {
    this.host = host;
    this.marker = marker;
  }

  /** Whether a setting is a function, or names a script whose default export is one. */
  public static boolean isOne(Setting setting) {
    Json json = setting.json();
    return json != null && (json.get("$function") != null || json.get("script") != null);
  }

  /** See {@link JavaScript#call} for the answer's form. */
  public Json call(Json... arguments) {
    try {
      String answer =
          Objects.requireNonNull(host.javaScript())
              .call(marker.compact(), Json.of(List.of(arguments)).compact());
      return Json.parse(new Source("", answer));
    } catch (IOException e) {
      throw new Refusal("a function in the configuration failed: " + e.getMessage(), null);
    }
  }

  /** The result as text: a list is its lines, and anything falsy is null. */
  public @Nullable String text(Json... arguments) {
    Json answer = call(arguments);
    Json result = answer.get("result");
    if (result instanceof Json.Obj || result instanceof Json.Num || answer.isTrue("result")) {
      throw new Refusal(
          "a function in the configuration returned " + Objects.requireNonNull(result).compact(),
          "return a string");
    }
    String text = String.join("\n", answer.strings("result"));
    return text.isEmpty() ? null : text;
  }

  public static Json strings(List<String> texts) {
    List<Json> items = new ArrayList<>();
    texts.forEach(text -> items.add(Json.of(text)));
    return Json.of(items);
  }
}
