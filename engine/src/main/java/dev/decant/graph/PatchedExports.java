package dev.decant.graph;

import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportWrites;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse;
import dev.decant.text.Place;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds where a project sets an export of a CommonJS module from outside it, as in {@code
 * require('./api').fetch = cached}. Only those who take the name from that very object see it.
 */
public final class PatchedExports {
  /**
   * A place where an export may be set.
   *
   * @param name null if it may be any
   * @param certain false if the exports object only gets into other hands there
   */
  public record Patch(Place place, @Nullable String name, boolean certain) {}

  /** A module from whose exports {@code path} leads to the exports object in question. */
  private record Access(Module module, List<String> path) {}

  /** Bounds the search where barrels pass each other on in a circle. */
  private static final int MAX_PATH = 4;

  private final Importers importers;
  private final Map<Module, List<Patch>> patches = new HashMap<>();

  public PatchedExports(Importers importers) {
    this.importers = importers;
  }

  public List<Patch> of(Module module) {
    return patches.computeIfAbsent(module, this::find);
  }

  private List<Patch> find(Module module) {
    List<Patch> found = new ArrayList<>(0);
    Set<Access> seen = new HashSet<>();
    Deque<Access> pending = new ArrayDeque<>(List.of(new Access(module, List.of())));
    while (!pending.isEmpty()) {
      Access access = pending.remove();
      if (access.path().size() > MAX_PATH || !seen.add(access)) {
        continue;
      }
      for (Link link : importers.of(access.module())) {
        boolean forwarded = addForwards(link, access.path(), pending);
        if (mayHold(link.request(), access.path())) {
          Module file = link.importer();
          for (ImportWrites.Write write :
              ImportWrites.of(file.source(), link.request(), access.path(), forwarded)) {
            found.add(new Patch(file.place(write.span()), write.key(), write.certain()));
          }
        }
      }
    }
    return found;
  }

  /**
   * Adds the ways in which the link's importer passes the object on; false if it has no export of
   * the link.
   */
  private static boolean addForwards(Link link, List<String> path, Deque<Access> pending) {
    Module importer = link.importer();
    boolean forwarded = false;
    for (ModuleFacts.Star star : importer.facts().stars()) {
      if (star.request() == link.index()) {
        forwarded = true;
        if (star.whole() || !path.isEmpty()) {
          pending.add(new Access(importer, path));
        }
      }
    }
    for (Map.Entry<String, Export> entry : importer.facts().exports().entrySet()) {
      if (entry.getValue() instanceof Export.Forwarded export && export.request() == link.index()) {
        forwarded = true;
        List<String> longer = new ArrayList<>(List.of(entry.getKey()));
        if (!path.isEmpty() && export.imported().equals(path.get(0))) {
          longer.addAll(path.subList(1, path.size()));
          pending.add(new Access(importer, longer));
        } else if (isWholeModule(export.imported())) {
          longer.addAll(path);
          pending.add(new Access(importer, longer));
        }
      }
    }
    return forwarded;
  }

  /**
   * False if the facts show that the importer never has the object, so that it need not be parsed.
   */
  private static boolean mayHold(Request request, List<String> path) {
    List<String> taken = new ArrayList<>();
    if (request.result() instanceof ResultUse.Members members) {
      members.uses().forEach(use -> taken.add(use.name()));
    } else if (request.result() instanceof ResultUse.Destructured pattern) {
      pattern.properties().forEach(property -> taken.add(property.key()));
    } else if (request.kind() == Request.Kind.IMPORT) {
      request.names().forEach(name -> taken.add(name.imported()));
    } else {
      return request.result() instanceof ResultUse.Escapes;
    }
    return taken.stream().anyMatch(PatchedExports::isWholeModule)
        || (!path.isEmpty() && taken.contains(path.get(0)));
  }

  private static boolean isWholeModule(String name) {
    return name.equals(ImportedName.NAMESPACE) || name.equals("default");
  }
}
