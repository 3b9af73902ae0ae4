package dev.decant.project;

import dev.decant.text.Place;

/** An import that leads to no file. */
public record UnresolvedRequest(Place place, String specifier, Cause cause) {
  public enum Cause {
    /** A package.json asks for the package, and no node_modules holds it. */
    NOT_INSTALLED,
    /** The package is there, and the file that it names is not. */
    NOT_IN_PACKAGE,
    /** A relative or absolute path. */
    NO_FILE,
    /** Neither a known alias nor a package. */
    UNKNOWN_NAME,
    /** A name with a scheme, such as {@code virtual:} or {@code astro:}, which a host provides. */
    VIRTUAL
  }
}
