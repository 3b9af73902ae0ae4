package dev.decant.routes;

import dev.decant.syntax.constants.Constant;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import dev.decant.text.Json;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * One item of a route's {@code data}: a GET request whose URL may take parts of the page's.
 *
 * @param segments for each {@code $} in turn, the index of a segment of the page's path
 * @param credentials whether cookies also go to another origin
 */
record DataRequest(
    Place place,
    String url,
    List<Integer> segments,
    boolean credentials,
    @Nullable String preconnect) {

  /** Null if a field is unknown or of the wrong type. */
  static @Nullable DataRequest read(
      Place place, Map<String, Term> fields, ConstantEvaluator evaluator) {
    Map<String, String> texts = new HashMap<>();
    for (String name : List.of("url", "crossorigin", "preconnectURL")) {
      Term field = fields.get(name);
      if (field == null || (name.equals("crossorigin") && evaluator.bool(field) != null)) {
        continue;
      }
      String text = evaluator.string(field);
      if (text == null) {
        return null;
      }
      texts.put(name, text);
    }
    List<Integer> segments = new ArrayList<>();
    Term indexes = fields.get("dynamicPathIndexes");
    for (Term element : indexes == null ? List.<Term>of() : evaluator.elements(indexes)) {
      Constant index = evaluator.constant(element);
      if (index == null || !(index.json() instanceof Json.Num number) || !isIndex(number.value())) {
        return null;
      }
      segments.add((int) number.value());
    }
    String url = texts.get("url");
    boolean credentials = "use-credentials".equals(texts.get("crossorigin"));
    return url == null
        ? null
        : new DataRequest(place, url, segments, credentials, texts.get("preconnectURL"));
  }

  private static boolean isIndex(double number) {
    return number == (int) number && number < 10_000;
  }

  /**
   * The URL in parts: text, a positive number for that capture of the branch's pattern, or {@code
   * -1 - n} for segment n. Null if it needs a parameter that the branch lacks.
   */
  @Nullable List<Json> parts(List<String> parameters) {
    List<Json> parts = new ArrayList<>();
    int from = 0;
    int dollars = 0;
    for (int i = 0; i < url.length(); i++) {
      String name = url.charAt(i) == ':' ? parameterAt(i + 1, parameters) : null;
      if (name != null || (url.charAt(i) == '$' && dollars < segments.size())) {
        parts.add(Json.of(url.substring(from, i)));
        parts.add(
            Json.of(
                name != null ? parameters.lastIndexOf(name) + 1 : -1 - segments.get(dollars++)));
        i += name != null ? name.length() : 0;
        from = i + 1;
      } else if (isPlaceholder(i)) {
        return null;
      }
    }
    if (from < url.length()) {
      parts.add(Json.of(url.substring(from)));
    }
    return parts;
  }

  /** The longest parameter that is spelt here and ends with its word. */
  private @Nullable String parameterAt(int start, List<String> parameters) {
    String longest = null;
    for (String name : parameters) {
      int end = start + name.length();
      boolean spelt =
          url.startsWith(name, start)
              && (end == url.length() || !PathPattern.isWord(url.charAt(end)));
      if (spelt && (longest == null || name.length() > longest.length())) {
        longest = name;
      }
    }
    return longest;
  }

  /** Elsewhere a colon may be meant as it stands, as in a port or in {@code q=is:open}. */
  private boolean isPlaceholder(int colon) {
    boolean starts = url.startsWith("/:", colon - 1) || url.startsWith("=:", colon - 1);
    return starts
        && colon + 1 < url.length()
        && (PathPattern.isWord(url.charAt(colon + 1)) || url.charAt(colon + 1) == '*');
  }
}
