package dev.decant.barrels.sites;

import dev.decant.graph.Link;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.MemberUse;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One name that an importer takes from a barrel.
 *
 * @param runs whether its value is needed, and not only its type
 * @param route null if the barrel does not clearly export it
 * @param entry its entry in an import or export clause; for a member, the namespace's entry
 * @param uses where it is read as a member of the module object; empty if it is named directly
 */
public record RequestedName(
    Link link,
    String name,
    boolean runs,
    @Nullable Route route,
    @Nullable ImportedName entry,
    List<MemberUse> uses) {

  public List<Hop> hops() {
    return route == null ? List.of() : route.hops();
  }

  public boolean isUsedAs(MemberUse.Role role) {
    for (MemberUse use : uses) {
      if (use.role() == role) {
        return true;
      }
    }
    return false;
  }
}
