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
  /** The remedy of a mock that can be moved. */
  public static final String MOVE_MOCK = "fix --mocks moves it to the modules behind the barrel";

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
