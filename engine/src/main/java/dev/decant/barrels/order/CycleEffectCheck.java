package dev.decant.barrels.order;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.effects.SideEffectPolicy;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.order.Replay;
import dev.decant.graph.order.Traces;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The same effects happen in the same order, and no member runs ahead of one that it came after.
 */
final class CycleEffectCheck implements CycleCheck {
  /** Stands in the replay for a module below the cycle, with its whole trace. */
  private record Below(Module module) {}

  private final Predicate<Module> isMember;
  private final SideEffectPolicy effects;
  private final RewrittenGraph rewritten;
  private final Replay replay = new Replay(this::successors);
  private final Replay.Run before = new Replay.Run();
  private final Replay.Run after = new Replay.Run();
  private @Nullable Module entryOfBefore;

  CycleEffectCheck(Predicate<Module> isMember, SideEffectPolicy effects, RewrittenGraph rewritten) {
    this.isMember = isMember;
    this.effects = effects;
    this.rewritten = rewritten;
  }

  @Override
  public @Nullable Blocker fault(Module entry, Predicate<Site> isRewritten) {
    if (entryOfBefore != entry) {
      entryOfBefore = entry;
      replay.load(entry, before);
    }
    replay.load(entry, fork -> isRewritten.test(((SiteFork) fork).site()), after);
    int due = nextEvent(0);
    for (int i = 0; i < after.length(); i++) {
      int was = before.positionOf(after.nodeAt(i));
      if (was == due) {
        due = nextEvent(due + 1);
      } else if (was > due && isOrdered(replay.valueOf(after.nodeAt(i)))) {
        break;
      }
    }
    return due == before.length() ? null : ((Event) replay.valueOf(before.nodeAt(due))).blocker();
  }

  private static boolean isOrdered(Object node) {
    return node instanceof Event || node instanceof Module;
  }

  /** The position of the first event from here on in the original run, or its length. */
  private int nextEvent(int from) {
    int position = from;
    while (position < before.length()
        && !(replay.valueOf(before.nodeAt(position)) instanceof Event)) {
      position++;
    }
    return position;
  }

  private List<?> successors(Object node) {
    if (node instanceof Below below) {
      return effects.of(below.module());
    }
    return node instanceof Module member
        ? effects.<Object>timeline(
            member, event -> event, link -> rewritten.fork(link, this::nodesOf))
        : List.of();
  }

  private List<Object> nodesOf(Link link) {
    List<Object> nodes = new ArrayList<>(1);
    for (Traces.Step<Event> step : effects.steps(link)) {
      if (!(step instanceof Traces.Enter<Event> enter)) {
        nodes.addAll(effects.of(List.of(step)));
      } else if (isMember.test(enter.module())) {
        nodes.add(enter.module());
      } else if (effects.hasEffects(enter.module())) {
        nodes.add(new Below(enter.module()));
      }
    }
    return nodes;
  }

  @Override
  public double steps() {
    return replay.steps();
  }
}
