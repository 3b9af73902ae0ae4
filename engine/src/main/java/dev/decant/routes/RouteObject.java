package dev.decant.routes;

import dev.decant.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One route, as far as it could be read.
 *
 * @param path null for an index route and for a layout without a path
 * @param hasUnknownChildren whether it also has children that could not be read
 */
record RouteObject(
    Place place,
    @Nullable String path,
    boolean index,
    boolean caseSensitive,
    Needs needs,
    List<RouteObject> children,
    boolean hasUnknownChildren) {

  /** What is fetched for a route. */
  record Needs(List<Import> imports, @Nullable ChunkName chunkName, List<DataRequest> data) {
    static final Needs NOTHING = new Needs(List.of(), null, List.of());
  }

  /**
   * One {@code import()}.
   *
   * @param rewritten what it imports once it is taken past its barrel; else just the specifier
   */
  record Import(String importer, String specifier, List<String> rewritten) {}

  record ChunkName(String name, Place place) {}
}
