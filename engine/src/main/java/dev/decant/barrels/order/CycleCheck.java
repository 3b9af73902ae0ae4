package dev.decant.barrels.order;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.order.Replay;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One thing that rewriting must keep for a program that starts at a member of a cycle. */
interface CycleCheck {
  /** A site among the nodes of a replay. */
  record SiteFork(Site site, Function<Link, List<Object>> nodesOf) implements Replay.Fork {
    @Override
    public List<Object> before() {
      return nodesOf.apply(site.first());
    }

    @Override
    public List<Object> after() {
      List<Object> nodes = new ArrayList<>();
      site.loads().forEach(load -> nodes.addAll(nodesOf.apply(load.via())));
      return nodes;
    }
  }

  /** What goes wrong if the program starts here with just these sites rewritten, if anything. */
  @Nullable Blocker fault(Module entry, Predicate<Site> isRewritten);

  /** The work done so far, in edges followed and reads compared. */
  double steps();
}
