package dev.decant.barrels.sites;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.facts.ImportedName;
import java.util.List;

/**
 * A module on a route from which the importer may take a name.
 *
 * @param depth how many hops are passed
 * @param via the last of them
 * @param name what the importer must ask for, or {@code ImportedName.NAMESPACE} for the whole
 * @param otherBuilds what the barrel is under other conditions and main fields
 */
public record ImportTarget(
    int depth, Link via, String name, String specifier, List<Module> otherBuilds) {
  public Module module() {
    return via.target();
  }

  public boolean isWholeModule() {
    return name.equals(ImportedName.NAMESPACE);
  }
}
