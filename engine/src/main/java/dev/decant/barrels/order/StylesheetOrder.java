package dev.decant.barrels.order;

import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Site;
import dev.decant.barrels.targets.TargetChooser;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.order.Traces;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/**
 * Keeps stylesheets in their order. An unused component's stylesheet simply leaves. But one that
 * the barrel loaded early, and that the file would now load late or out of turn, could win or lose
 * the cascade differently, so it is imported where the barrel was.
 */
public final class StylesheetOrder {
  private final RewrittenGraph rewritten;
  private final TargetChooser targets;
  private final Traces<Module> before;
  private final Traces<Module> after;
  private final Map<Module, Link> waysIn = new HashMap<>();
  private final Map<Module, Map<Module, Integer>> positions = new HashMap<>();

  public StylesheetOrder(RewrittenGraph rewritten, TargetChooser targets) {
    this.rewritten = rewritten;
    this.targets = targets;
    this.before = new Traces<>(module -> steps(module, module.loadedLinks()));
    this.after = new Traces<>(module -> steps(module, rewritten.linksAfter(module)));
  }

  public boolean loadsStylesheets(Module barrel) {
    return !before.isEmpty(barrel);
  }

  /** Hoists what the site must. All that its importer loads has to be planned already. */
  public void keepOrder(Site site) {
    Map<Module, Integer> position = positions.computeIfAbsent(site.barrel(), this::positionsIn);
    List<Module> sequence = fromSiteOn(site);
    List<Module> ours = new ArrayList<>(sequence);
    ours.removeIf(sheet -> !position.containsKey(sheet));
    ours.sort(Comparator.comparingInt(sheet -> position.getOrDefault(sheet, 0)));

    // The barrel's last sheets can stay put as long as they come in order, ahead of all others.
    Map<Module, Integer> now = new HashMap<>();
    for (int i = 0; i < sequence.size() && position.containsKey(sequence.get(i)); i++) {
      now.put(sequence.get(i), i);
    }
    int hoisted = ours.size();
    for (int limit = sequence.size(); hoisted > 0; hoisted--) {
      int index = now.getOrDefault(ours.get(hoisted - 1), limit);
      if (index >= limit) {
        break;
      }
      limit = index;
    }
    hoist(site, ours.subList(0, hoisted));
  }

  private void hoist(Site site, List<Module> sheets) {
    List<ModuleLoad> loads = new ArrayList<>();
    for (Module sheet : sheets) {
      Link via = Objects.requireNonNull(waysIn.get(sheet));
      String specifier = targets.bareSpecifier(site.first(), via);
      if (specifier == null) {
        site.hold(Blockers.cascade(via));
        return;
      }
      loads.add(new ModuleLoad(via, specifier));
    }
    site.hoist(loads);
  }

  /** The sheets that the importer will load from the site onward, and has not loaded before it. */
  private List<Module> fromSiteOn(Site site) {
    Set<Module> loaded = new HashSet<>();
    List<Module> sequence = new ArrayList<>();
    for (Site earlier : rewritten.sitesOf(site.importer())) {
      earlier.hoistedStylesheets().forEach(load -> loaded.add(load.module()));
    }
    for (Link link : site.importer().loadedLinks()) {
      int side = Integer.compare(link.index(), site.first().index());
      Module from = side == 0 ? site.barrel() : site.importer();
      for (Module sheet : after.of(steps(from, rewritten.linksAfter(link)))) {
        // Scoped class names keep unrelated components from competing.
        boolean competes = side == 0 || (side > 0 && !sheet.path().contains(".module."));
        if (loaded.add(sheet) && competes) {
          sequence.add(sheet);
        }
      }
    }
    return sequence;
  }

  private Map<Module, Integer> positionsIn(Module barrel) {
    Map<Module, Integer> position = new HashMap<>();
    before.of(barrel).forEach(sheet -> position.put(sheet, position.size()));
    return position;
  }

  private List<Traces.Step<Module>> steps(Module importer, List<Link> links) {
    List<Traces.Step<Module>> steps = new ArrayList<>();
    for (Link link : links) {
      Module target = link.target();
      // With a query a stylesheet is usually text or a URL, and its path then has no such ending.
      if (target.isStylesheet()) {
        waysIn.putIfAbsent(target, link);
        steps.add(new Traces.Emit<>(target));
      } else if (target.kind() == Module.Kind.SCRIPT && !importer.entersPackageOf(target)) {
        steps.add(new Traces.Enter<>(target));
      }
    }
    return steps;
  }
}
