package dev.decant.resolve;

import org.jspecify.annotations.Nullable;

/**
 * A resolution, and how it came about.
 *
 * @param choices names each choice that an unknown host makes on the way. Two specifiers that reach
 *     the same file by the same choices agree in every host.
 * @param aliased whether an alias, {@code paths} or {@code baseUrl} applied
 * @param packageRoot the folder of the package that was entered by its name, if one was
 * @param conditional whether conditions in that package's {@code exports} picked the file
 */
record TracedResolution(
    Resolution resolution,
    String choices,
    boolean aliased,
    @Nullable String packageRoot,
    boolean conditional) {

  static TracedResolution unresolved(String cause) {
    return new TracedResolution(new Resolution.Unresolved(cause), "", false, null, false);
  }

  boolean isResolved() {
    return !(resolution instanceof Resolution.Unresolved);
  }

  @Nullable String path() {
    return resolution instanceof Resolution.File file ? file.path() : null;
  }

  String suffix() {
    return resolution instanceof Resolution.File file ? file.suffix() : "";
  }
}
