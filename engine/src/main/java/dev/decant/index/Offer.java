package dev.decant.index;

import dev.decant.graph.Route;
import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A name that an index can export.
 *
 * @param imported the member's own name for it
 * @param route to its declaration; null for an asset, a component or CommonJS
 */
record Offer(
    Members.Member member,
    String imported,
    String name,
    boolean typeOnly,
    @Nullable Route route,
    Place place) {
  boolean isDefault() {
    return imported.equals("default");
  }

  boolean isSameAs(Offer other) {
    return route != null && other.route != null && route.endsLike(other.route);
  }

  /** The number of re-exports between the member and the declaration. */
  int distance() {
    return route == null ? 0 : route.hops().size();
  }

  /** This offer of a subfolder's new index, as the folder above sees it. */
  Offer through(Members.Member index) {
    return new Offer(index, name, name, typeOnly, route, place);
  }
}
