package dev.decant.rules.model;

import dev.decant.text.Edit;
import dev.decant.text.Source;
import java.util.List;

/** One step in the rewriting of a file. It keeps no state, so threads may share it. */
public interface Rule {
  void apply(Draft file);

  /** For a file that does not parse, the edits by which this rule makes it valid, if it can. */
  default List<Edit> repair(Workbench bench, Source source) {
    return List.of();
  }

  /** Asks the host for what {@link #apply} would have to wait for, and keeps nothing. */
  default void prefetch() {}
}
