package dev.decant.syntax.facts;

import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.ModuleFacts.Star;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** What a module offers, while it is being read. */
final class ExportTable {
  final Map<String, Export> named = new LinkedHashMap<>();
  final List<Star> stars = new ArrayList<>();
  Format format = Format.COMMONJS;
  boolean known = true;
  boolean runsCode;
  boolean declaresValues;

  /** An export of which nothing can be assumed. */
  static Export.Own opaque(Span span, boolean visibleToNode) {
    return new Export.Own(
        span,
        /* typeOnly= */ false,
        "",
        /* reassigned= */ true,
        /* mayUseThis= */ true,
        visibleToNode);
  }

  /** For each request, whether an export or a star passes it on. */
  boolean[] forwardedRequests(int count) {
    boolean[] forwarded = new boolean[count];
    for (Export export : named.values()) {
      if (export instanceof Export.Forwarded forward) {
        forwarded[forward.request()] = true;
      }
    }
    for (Star star : stars) {
      forwarded[star.request()] = true;
    }
    return forwarded;
  }
}
