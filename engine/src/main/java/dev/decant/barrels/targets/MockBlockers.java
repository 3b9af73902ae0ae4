package dev.decant.barrels.targets;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.sites.Event;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route.Hop;
import dev.decant.mocks.BorrowedEffects;
import dev.decant.mocks.LoadEffects;
import dev.decant.mocks.MockGuard;
import dev.decant.mocks.MockHold;
import dev.decant.mocks.ProjectMocks;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Asks a {@link MockGuard} about the names that importers want. No mock holds a type. */
public final class MockBlockers {
  private final MockGuard guard;
  private final BorrowedEffects borrowed;

  public MockBlockers(ProjectMocks mocks, LoadEffects effects) {
    this.guard = new MockGuard(mocks, effects);
    this.borrowed = new BorrowedEffects(mocks, effects);
  }

  /** The mock under which the file's other imports would not have an effect that the site skips. */
  public @Nullable Blocker losing(Site site, Set<Event> skipped, List<Link> others) {
    Set<Module> effectful = new LinkedHashSet<>();
    skipped.forEach(event -> effectful.add(event.module()));
    return blocker(
        borrowed.lost(site.first(), effectful, others.stream().map(Link::target).toList()));
  }

  /** The mock that keeps this name from going past the hop. */
  @Nullable Blocker holding(RequestedName requested, Hop hop) {
    if (!requested.runs()) {
      return null;
    }
    return blocker(
        guard.holding(
            new MockGuard.Passage(
                requested.link(),
                requested.name(),
                Objects.requireNonNull(requested.route()),
                requested.hops().indexOf(hop))));
  }

  /** The test runner's setting by which this specifier would not lead where the hop does. */
  @Nullable Blocker misdirecting(RequestedName requested, Hop hop, String specifier) {
    return requested.runs()
        ? blocker(guard.misdirecting(requested.link(), hop.link(), specifier))
        : null;
  }

  private static @Nullable Blocker blocker(@Nullable MockHold hold) {
    return hold == null
        ? null
        : new Blocker(Blocker.Rule.MOCK, hold.place(), hold.cause(), hold.remedy());
  }
}
