package dev.decant.barrels.effects;

import dev.decant.barrels.sites.Event;
import dev.decant.graph.Link;
import java.util.List;
import java.util.Set;

/**
 * The other imports of a site's file, as far as they are sure to run.
 *
 * @param earlier those that have finished by the time that the site runs
 * @param happened the effects that those have had
 * @param later the statements that follow the site with no code of the file between them
 */
public record SiblingImports(List<Link> earlier, Set<Event> happened, List<Link> later) {}
