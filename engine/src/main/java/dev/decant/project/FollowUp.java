package dev.decant.project;

import java.util.List;

/**
 * A change to a barrel that is right only once all that comes before it has been written.
 *
 * @param change to the text as the plan's changes and its earlier follow-ups leave it
 * @param subjects the names or specifiers that it is about
 */
public record FollowUp(Kind kind, Change change, List<String> subjects) {
  public enum Kind {
    FLATTENED,
    REMOVED
  }
}
