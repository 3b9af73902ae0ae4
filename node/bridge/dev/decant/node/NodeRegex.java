package dev.decant.node;

import dev.decant.host.Regex;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** A native {@code RegExp}. */
final class NodeRegex implements Regex {
  interface Js extends JSObject {
    @Nullable JsMatch find(String text, int from);
  }

  interface JsMatch extends JSObject {
    @JSProperty
    int getStart();

    @JSProperty
    String[] getGroups();

    /** Each named group's name, then its text. */
    @JSProperty
    String[] getNamed();
  }

  private final Js js;

  NodeRegex(Js js) {
    this.js = js;
  }

  @Override
  public @Nullable Match find(String text, int from) {
    JsMatch match = js.find(text, from);
    if (match == null) {
      return null;
    }
    String[] groups = match.getGroups();
    String[] pairs = match.getNamed();
    Map<String, String> named = new LinkedHashMap<>();
    for (int i = 0; i < pairs.length; i += 2) {
      named.put(pairs[i], pairs[i + 1]);
    }
    int start = match.getStart();
    return new Match(start, start + groups[0].length(), List.of(groups), named);
  }
}
