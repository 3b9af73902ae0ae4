package dev.decant.rules.migrate;

import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/** Why an entry cannot be written into Decant's configuration. */
final class NotCarried extends Exception {
  private static final long serialVersionUID = 1;

  private final transient Place place;
  private final @Nullable String remedy;

  NotCarried(Place place, String cause, @Nullable String remedy) {
    super(cause);
    this.place = place;
    this.remedy = remedy;
  }

  Place place() {
    return place;
  }

  @Nullable String remedy() {
    return remedy;
  }
}
