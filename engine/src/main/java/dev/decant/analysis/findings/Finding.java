package dev.decant.analysis.findings;

import dev.decant.analysis.load.Size;
import dev.decant.text.Place;
import java.util.List;

/**
 * One thing that {@code check} reports.
 *
 * @param subject what tells it from others of its kind in its file, wherever its line may move: a
 *     specifier, a name or a package
 * @param message in lower case and without a full stop, as is the remedy
 * @param cost the source that is at stake; each kind says what it counts
 * @param related other places that explain it, the most telling first
 */
public record Finding(
    FindingKind kind,
    Place place,
    String subject,
    String message,
    Size cost,
    String remedy,
    List<Related> related) {

  /** A place, and what happens there. */
  public record Related(Place place, String note) {}
}
