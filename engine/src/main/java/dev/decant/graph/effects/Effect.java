package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Why it may matter whether, or when, a top-level statement runs.
 *
 * @param place the statement, or the call or assignment in it
 * @param cause what it does, such as "calls register(), which writes to formats"
 * @param callee the entry of {@code pureCalls} that would free it
 * @param changedModule set if all that the statement does is write to what this one module made
 */
public record Effect(
    Place place, Kind kind, String cause, @Nullable String callee, @Nullable Module changedModule) {
  public enum Kind {
    /** Calls code that cannot be seen, or that has an effect of any kind. */
    CALL,
    WRITES_GLOBAL,
    /** Writes to an object or variable of another module. */
    WRITES_IMPORT,
    /** Reads what another module changes, and so might see something else if it ran later. */
    READS_STATE,
    /** Throws, waits, or has code that cannot be followed. */
    OTHER
  }
}
