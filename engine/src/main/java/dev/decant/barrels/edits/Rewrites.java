package dev.decant.barrels.edits;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Blocker.Rule;
import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.Outcome;
import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;

/** Turns a file's planned sites into its edits and its report. */
public final class Rewrites {
  private Rewrites() {}

  public static FileRewrite of(Module module, List<Site> sites) {
    List<Edit> edits = new ArrayList<>();
    List<Site> statements = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (Site site : sites) {
      if (site.isRewritten() && site.isStatement()) {
        statements.add(site);
      } else if (site.isRewritten()) {
        edits.addAll(CallRewriter.edits(site));
      }
      site.links().forEach(link -> addOutcome(site, link, outcomes));
    }
    if (!statements.isEmpty()) {
      edits.addAll(StatementRewriter.edits(module, statements));
    }
    edits.sort(Comparator.comparingInt(edit -> edit.span().start()));
    outcomes.sort(Comparator.comparingInt(outcome -> outcome.place().span().start()));
    return new FileRewrite(module.source(), edits, outcomes);
  }

  private static void addOutcome(Site site, Link link, List<Outcome> outcomes) {
    List<Outcome.Name> names = new ArrayList<>();
    boolean rewritten = false;
    for (Redirect redirect : site.redirects()) {
      RequestedName requested = redirect.requested();
      Route route = requested.route();
      if (route == null || requested.link().index() != link.index()) {
        continue;
      }

      ImportTarget importTarget = site.isRewritten() ? redirect.importTarget() : null;
      String specifier = importTarget == null ? null : importTarget.specifier();
      names.add(
          new Outcome.Name(
              requested.name(), new Places(route.hops()), route.origin().path(), specifier));
      rewritten |= importTarget != null;
    }
    Blocker blocker = site.blocker(link);
    if (rewritten || (blocker != null && !isPublicFace(link.target(), blocker))) {
      String specifier = link.request().specifier();
      outcomes.add(
          new Outcome(
              link.place(),
              specifier,
              link.target().path(),
              names,
              rewritten,
              blocker,
              carried(site)));
    }
  }

  /** A view, since few runs ever look at the hops of any import. */
  private static final class Places extends AbstractList<Place> {
    private final List<Hop> hops;

    Places(List<Hop> hops) {
      this.hops = hops;
    }

    @Override
    public Place get(int index) {
      return hops.get(index).place();
    }

    @Override
    public int size() {
      return hops.size();
    }
  }

  private static List<Blocker> carried(Site site) {
    List<Blocker> carried = new ArrayList<>(0);
    for (ModuleLoad load : site.isRewritten() ? site.loads() : List.<ModuleLoad>of()) {
      if (load.cause() != null) {
        carried.add(load.cause().blocker());
      }
    }
    return List.copyOf(carried);
  }

  /** A package's entry that leads to a single module is as direct as an import can be. */
  private static boolean isPublicFace(Module barrel, Blocker blocker) {
    List<Request> requests = barrel.facts().requests();
    return blocker.rule() == Rule.PACKAGE
        && requests.stream()
            .allMatch(other -> other.specifier().equals(requests.get(0).specifier()));
  }

  /** One result from a file's first rewrite and a later one of the text that it gave. */
  public static FileRewrite compose(FileRewrite first, FileRewrite later) {
    if (later.edits().isEmpty() && later.outcomes().isEmpty()) {
      return first;
    }
    List<Outcome> outcomes = new ArrayList<>(first.outcomes());
    // Only the moving of mocks edits with no outcome. It takes along the namespace that is spied
    // on.
    for (Edit edit : later.outcomes().isEmpty() ? later.edits() : List.<Edit>of()) {
      int offset = Edits.originalOffset(first.edits(), edit.span().start());
      outcomes.replaceAll(
          old ->
              old.place().span().contains(offset)
                  ? new Outcome(
                      old.place(),
                      old.specifier(),
                      old.barrel(),
                      old.names(),
                      true,
                      null,
                      List.of())
                  : old);
    }
    for (Outcome update : later.outcomes()) {
      int offset = Edits.originalOffset(first.edits(), update.place().span().start());
      outcomes.replaceAll(old -> old.place().span().contains(offset) ? updated(old, update) : old);
    }
    List<Edit> edits = Edits.compose(first.source().text(), first.edits(), later.edits());
    return new FileRewrite(first.source(), edits, outcomes);
  }

  private static Outcome updated(Outcome old, Outcome update) {
    if (!update.rewritten()) {
      // A mock that has been moved, or no longer reaches the file, leaves another reason.
      return old.blocker() == null || (old.isHeldByMock() && !update.isHeldByMock())
          ? old.withBlocker(update.blocker())
          : old;
    }
    List<Outcome.Name> names = old.rewritten() ? old.names() : update.names();
    return new Outcome(
        old.place(),
        old.specifier(),
        old.barrel(),
        names,
        true,
        update.blocker(),
        update.carried());
  }
}
