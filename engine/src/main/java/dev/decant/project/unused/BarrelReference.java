package dev.decant.project.unused;

import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * A reason to keep a barrel.
 *
 * @param clause the start of a sentence that the barrel's name completes, as "this call may load"
 */
record BarrelReference(Place place, String clause, @Nullable String remedy) {}
