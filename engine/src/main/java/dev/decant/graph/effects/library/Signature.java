package dev.decant.graph.effects.library;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a listed function does.
 *
 * @param arguments by position; the last one goes on
 * @param passes the type of what it hands to its callbacks, if that is not its other arguments
 * @param returnType set if it returns {@link Result#TYPED} or {@link Result#SHARED_TYPED}
 * @param writesReceiver whether it changes the object that it is a method of
 * @param hasEffect whether it acts on the world, though on no global and no module's state
 * @param readsState whether its result depends on something that the program may change
 */
public record Signature(
    List<ArgumentUse> arguments,
    @Nullable LibraryType passes,
    Result returns,
    @Nullable LibraryType returnType,
    boolean writesReceiver,
    boolean hasEffect,
    boolean readsState) {

  /** What a function does with one argument. */
  public enum ArgumentUse {
    /** May store it, but does not look inside. */
    KEEPS,
    /** Turns it into a string or a number. */
    CONVERTS,
    /** Reads it at any depth. */
    READS,
    /** Reads it, and calls it at once if it is a function. */
    CALLS,
    /** Reads it, and may at once call any function inside. */
    CALLS_ALL,
    /** Changes it, or what is inside. */
    WRITES
  }

  /** What a function returns. */
  public enum Result {
    PRIMITIVE,
    /** A new object, whose contents may be shared. */
    OBJECT,
    /** Plain objects, arrays and primitives that are new at every depth. */
    DATA,
    /** A new array of the arguments, their parts and the callbacks' results. */
    ARRAY,
    /** A new plain object of the same. */
    RECORD,
    /** The first argument. */
    ARGUMENT,
    RECEIVER,
    /** An argument, or anything inside one. */
    PART,
    /** Anything, perhaps the library's own. */
    SHARED,
    TYPED,
    SHARED_TYPED
  }

  public ArgumentUse argument(int index) {
    return arguments.get(Math.min(index, arguments.size() - 1));
  }
}
