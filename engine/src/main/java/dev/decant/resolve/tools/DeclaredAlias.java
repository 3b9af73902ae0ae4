package dev.decant.resolve.tools;

import dev.decant.resolve.Alias;
import dev.decant.text.Place;

/**
 * An alias in a tool's configuration.
 *
 * @param known whether its targets could be worked out; if not, the alias has none
 * @param conditional whether it applies only to some runs of the tool
 */
public record DeclaredAlias(Alias alias, boolean known, boolean conditional, Place place) {}
