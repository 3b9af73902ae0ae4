package dev.decant.barrels;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import java.util.function.Predicate;

/**
 * The imports that a run is about. The others are neither rewritten nor reported.
 *
 * @param imports accepts an import by the barrel that it names
 * @param flattened accepts a barrel whose own named re-exports are rewritten like imports
 */
public record ImportSelection(Predicate<Link> imports, Predicate<Module> flattened) {
  public static final ImportSelection ALL = new ImportSelection(link -> true, barrel -> false);
}
