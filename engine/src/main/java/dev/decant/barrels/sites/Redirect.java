package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.graph.Link;
import dev.decant.graph.Route.Hop;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Where a wanted name will come from.
 *
 * @param importTarget null if it stays with the barrel
 * @param blocker why it goes no deeper, if its route does
 */
public record Redirect(
    RequestedName requested, @Nullable ImportTarget importTarget, @Nullable Blocker blocker) {
  public static Redirect stay(RequestedName requested, @Nullable Blocker blocker) {
    return new Redirect(requested, null, blocker);
  }

  /** The re-exports that this move goes past. */
  public List<Hop> passed() {
    return importTarget == null ? List.of() : requested.hops().subList(0, importTarget.depth());
  }

  /** The link by which the program reaches the module that the name will come from. */
  public Link via() {
    return importTarget == null ? requested.link() : importTarget.via();
  }
}
