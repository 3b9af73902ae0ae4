package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Route.Hop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a wanted name will come from.
 *
 * @param landing null if it stays with the barrel
 * @param blocker why it goes no deeper, if its route does
 */
record Move(Want want, @Nullable Landing landing, @Nullable Blocker blocker) {
  static Move stay(Want want, @Nullable Blocker blocker) {
    return new Move(want, null, blocker);
  }

  /** The re-exports that this move goes past. */
  List<Hop> passed() {
    return landing == null ? List.of() : want.hops().subList(0, landing.depth());
  }

  /** The link by which the program reaches the module that the name will come from. */
  Link via() {
    return landing == null ? want.link() : landing.via();
  }
}
