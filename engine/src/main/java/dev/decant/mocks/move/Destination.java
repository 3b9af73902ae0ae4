package dev.decant.mocks.move;

import dev.decant.graph.Module;
import java.util.Map;

/**
 * A module behind the barrel that gets a mock of its own.
 *
 * @param specifier how the mocking file names it
 * @param names its name for each of the barrel's names that are replaced
 */
record Destination(Module module, String specifier, Map<String, String> names) {
  boolean renames() {
    return names.entrySet().stream().anyMatch(name -> !name.getKey().equals(name.getValue()));
  }
}
