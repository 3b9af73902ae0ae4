package dev.decant.graph;

import dev.decant.graph.Route.Hop;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Follows exported names as ECMAScript's ResolveExport does, opening only what it must. */
public final class Exports {
  /** Real routes are shorter, so loops are looked for only past this length. */
  private static final int SUSPICIOUS_LENGTH = 16;

  /** Bounds the recursion that settles a name offered by several stars, each with several stars. */
  private static final int MAX_CONTESTS = 24;

  private final Map<Module, StarTable> starTables = new ConcurrentHashMap<>();

  Exports() {}

  /** Where a name comes from; null if the module does not clearly export it. */
  public @Nullable Route route(Module module, String name) {
    return route(module, name, hop -> true);
  }

  /** As far as the first named re-export whose target {@code opens} does not accept. */
  public @Nullable Route route(Module module, String name, Predicate<Hop> opens) {
    return route(module, name, opens, new ArrayList<>(0));
  }

  /** The names that the module is known to export, those of its stars included. */
  public Set<String> names(Module module) {
    Set<String> names = new LinkedHashSet<>(module.facts().exports().keySet());
    if (!module.facts().stars().isEmpty()) {
      names.addAll(starTable(module).names());
    }
    return names;
  }

  /**
   * The modules whose stars offer this name with different bindings; empty if there is no clash.
   */
  public List<Module> rivals(Module module, String name) {
    if (module.facts().exports().containsKey(name)) {
      return List.of();
    }
    List<Module> bindings = distinctOffers(module, name, new ArrayList<>());
    return bindings.size() > 1 ? bindings : List.of();
  }

  /** The names that reach a barrel twice: by two stars, or by a star and its own list. */
  public List<String> repeatedNames(Module barrel) {
    if (barrel.facts().stars().isEmpty()) {
      return List.of();
    }
    StarTable table = starTable(barrel);
    List<String> names = new ArrayList<>(table.names());
    names.removeIf(
        name -> table.offers(name).size() < 2 && !barrel.facts().exports().containsKey(name));
    return names;
  }

  private @Nullable Route route(
      Module start, String startName, Predicate<Hop> opens, List<Module> contests) {
    List<Hop> hops = new ArrayList<>(2);
    Set<Hop> passed = null;
    Module module = start;
    String name = startName;
    while (!name.equals(ImportedName.NAMESPACE)) {
      Export export = module.facts().exports().get(name);
      if (export != null
          && (mayBeOverwritten(module, name) || isAlsoStarred(module, name, export))) {
        return hops.isEmpty() ? null : new Route(hops, module, name, null);
      }
      if (export instanceof Export.Own own) {
        return new Route(hops, module, name, own);
      }
      if (export instanceof Export.Forwarded forwarded) {
        Hop hop = hop(module, forwarded);
        hops.add(hop);
        if (!opens.test(hop)) {
          return new Route(hops, hop.target(), hop.imported(), null);
        }
      } else if (!followStars(module, name, hops, contests)) {
        return hops.isEmpty() ? null : new Route(hops, module, name, null);
      }
      Hop last = hops.get(hops.size() - 1);
      if (hops.size() > SUSPICIOUS_LENGTH) {
        passed = passed != null ? passed : new HashSet<>();
        if (!passed.add(last)) {
          return null;
        }
      }
      module = last.target();
      name = last.imported();
    }
    return new Route(hops, module, name, null);
  }

  /** Unlike {@code export *}, a spread or {@code Object.assign} can replace a listed name. */
  private boolean mayBeOverwritten(Module barrel, String name) {
    for (ModuleFacts.Star star : barrel.facts().stars()) {
      if (star.copies()) {
        StarTable table = starTable(barrel);
        return !table.isComplete() || !table.offers(name).isEmpty();
      }
    }
    return false;
  }

  /** A loop that forwards a CommonJS module's names may redefine one that was assigned before. */
  private boolean isAlsoStarred(Module barrel, String name, Export export) {
    return export instanceof Export.Forwarded forwarded
        && forwarded.copies()
        && barrel.facts().format() != ModuleFacts.Format.ESM
        && !barrel.facts().stars().isEmpty()
        && !starTable(barrel).offers(name).isEmpty();
  }

  private static Hop hop(Module barrel, Export.Forwarded export) {
    return new Hop(
        barrel.link(export.request()),
        export.imported(),
        export.span(),
        export.typeOnly(),
        export.copies(),
        export.interop(),
        export.visibleToNode());
  }

  private boolean followStars(Module barrel, String name, List<Hop> hops, List<Module> contests) {
    ModuleFacts facts = barrel.facts();
    if (facts.stars().isEmpty()) {
      return false;
    }
    Hop likely = barrel.isInstalled() ? starNamedAfter(barrel, name) : null;
    if (likely != null) {
      return hops.add(likely);
    }
    StarTable table = starTable(barrel);
    // In an ES module a second offer would make the import an error; in CommonJS it may win.
    if (facts.format() != ModuleFacts.Format.ESM && !table.isComplete()) {
      return false;
    }
    List<Module> offers = distinctOffers(barrel, name, contests);
    if (offers.size() != 1) {
      return false;
    }
    hops.addAll(table.hopsTo(offers.get(0), name));
    return true;
  }

  /**
   * The star of a package's barrel whose file is named after the export, and has it. Another star
   * can only give the same binding or make the import an error, so the rest need not be opened.
   */
  private static @Nullable Hop starNamedAfter(Module barrel, String name) {
    Hop found = null;
    for (ModuleFacts.Star star : barrel.facts().stars()) {
      if (star.copies()) {
        return null;
      }
      String specifier = barrel.facts().requests().get(star.request()).specifier();
      if (found == null && !star.typeOnly() && isNamedAfter(specifier, name)) {
        Link link = barrel.link(star.request());
        Export export = link.target().facts().exports().get(name);
        found = export == null || export.typeOnly() ? null : StarTable.hop(link, star, name);
      }
    }
    return found;
  }

  private static boolean isNamedAfter(String specifier, String name) {
    int start = specifier.lastIndexOf(name);
    int end = start + name.length();
    return start > 0
        && !name.equals("default")
        && specifier.charAt(start - 1) == '/'
        && (end == specifier.length() || "./".indexOf(specifier.charAt(end)) >= 0);
  }

  /** One module for each binding that the barrel's stars offer under this name. */
  private List<Module> distinctOffers(Module barrel, String name, List<Module> contests) {
    StarTable table = starTable(barrel);
    List<Module> offers = table.offers(name);
    if (offers.size() < 2 || contests.size() > MAX_CONTESTS || contests.contains(barrel)) {
      return offers;
    }
    contests.add(barrel);
    List<Module> distinct = onePerBinding(offers, name, contests);
    if (distinct.size() > 1) {
      distinct = onePerBinding(table.unshadowedOffers(name), name, contests);
    }
    contests.remove(contests.size() - 1);
    return distinct;
  }

  private List<Module> onePerBinding(List<Module> offers, String name, List<Module> contests) {
    List<Module> distinct = new ArrayList<>();
    List<Route> bindings = new ArrayList<>();
    for (Module offer : offers) {
      Route route = route(offer, name, hop -> true, contests);
      if (route != null && bindings.stream().noneMatch(route::endsLike)) {
        bindings.add(route);
        distinct.add(offer);
      }
    }
    return distinct;
  }

  private StarTable starTable(Module barrel) {
    StarTable table = starTables.get(barrel);
    if (table == null) {
      table = new StarTable(barrel);
      starTables.put(barrel, table);
    }
    return table;
  }
}
