package dev.decant.barrels;

import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Why an import stays.
 *
 * @param place the statement to blame
 * @param cause in lower case and without a full stop
 * @param remedy the setting or change that would free the import, if there is one
 */
public record Blocker(Rule rule, Place place, String cause, @Nullable String remedy) {
  public enum Rule {
    SIDE_EFFECT,
    CYCLE,
    BOUNDARY,
    MOCK,
    IGNORED,
    NO_SPECIFIER,
    /** An installed package offers no deeper path, which is not for its users to change. */
    PACKAGE,
    BINDING,
    WHOLE_MODULE,
    UNREADABLE
  }
}
