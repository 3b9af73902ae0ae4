package dev.decant.barrels.sites;

import dev.decant.barrels.Blocker;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.edit.LineBreaking;
import dev.decant.syntax.facts.Request;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * One use of a barrel, which is rewritten or left as a whole: a call, or all the statements that
 * load one barrel into one file, since the first of them runs it for all.
 *
 * <p>A site starts with every name as deep as it may legally go. Planning then either gives it the
 * modules to load, in order, or holds it.
 */
public final class Site {
  private final List<Link> links;
  private List<Redirect> redirects;
  private List<ModuleLoad> loads = List.of();
  private List<ModuleLoad> hoistedStylesheets = List.of();
  private Set<Event> deferred = Set.of();
  private boolean orderSensitive;
  private boolean held;
  private @Nullable Blocker heldBy;
  private boolean provisional;
  private @Nullable LineBreaking lineBreaking;

  public Site(List<Link> links, List<Redirect> redirects) {
    this.links = links;
    this.redirects = redirects;
  }

  /**
   * How the importer's formatter breaks lines; null if it has none, or only a build will read it.
   */
  public @Nullable LineBreaking lineBreaking() {
    return lineBreaking;
  }

  public void formatBy(@Nullable LineBreaking formatter) {
    lineBreaking = formatter;
  }

  public List<Link> links() {
    return links;
  }

  public Link first() {
    return links.get(0);
  }

  public Module importer() {
    return first().importer();
  }

  public Module barrel() {
    return first().target();
  }

  public boolean isStatement() {
    return first().request().isStatement();
  }

  /** Whether it is an edge of the graph that runs while the importer loads. */
  public boolean runsAtLoad() {
    return first().runs() && first().request().timing() != Request.Timing.LATER;
  }

  public List<Redirect> redirects() {
    return redirects;
  }

  public void retarget(List<Redirect> shallower) {
    redirects = shallower;
    provisional = true;
  }

  /** What the rewritten code loads, in order. */
  public List<ModuleLoad> loads() {
    return loads;
  }

  /** Whether it matters in which order the loads run. */
  public boolean isOrderSensitive() {
    return orderSensitive;
  }

  public void load(List<ModuleLoad> ordered, boolean orderMatters) {
    loads = ordered;
    orderSensitive = orderMatters;
  }

  /** The barrel's effects that the rewritten code leaves to the file's later imports. */
  public Set<Event> deferred() {
    return deferred;
  }

  public void defer(Set<Event> events) {
    deferred = events;
  }

  /** Stylesheets to import ahead of the loads. */
  public List<ModuleLoad> hoistedStylesheets() {
    return hoistedStylesheets;
  }

  public void hoist(List<ModuleLoad> stylesheets) {
    hoistedStylesheets = stylesheets;
  }

  /** Whether some name that is needed at run time still comes from the barrel. */
  public boolean stillLoadsBarrel() {
    for (Redirect redirect : redirects) {
      if (redirect.importTarget() == null && redirect.requested().runs()) {
        return true;
      }
    }
    return false;
  }

  public boolean isRewritten() {
    if (!held) {
      for (Redirect redirect : redirects) {
        if (redirect.importTarget() != null) {
          return true;
        }
      }
    }
    return false;
  }

  /** Leaves the site as it is, for a reason that no other rewrite can lift. */
  public void hold(@Nullable Blocker blocker) {
    held = true;
    heldBy = blocker;
  }

  /** Leaves the site as it is, for a reason that depends on the shape of the graph. */
  public void holdForNow(Blocker blocker) {
    hold(blocker);
    provisional = true;
  }

  public void release() {
    held = false;
    heldBy = null;
  }

  /** Whether more may be possible once other imports have been rewritten. */
  public boolean isProvisional() {
    return provisional;
  }

  /** Why the given statement or call still goes through a barrel. */
  public @Nullable Blocker blocker(Link link) {
    if (heldBy != null) {
      return heldBy;
    }
    for (Redirect redirect : redirects) {
      if (redirect.requested().link().index() == link.index() && redirect.blocker() != null) {
        return redirect.blocker();
      }
    }
    return null;
  }
}
