package dev.decant.project;

import dev.decant.barrels.BarrelOptions;

/**
 * What one run asks for beyond the project's configuration.
 *
 * @param movesMocks whether a mock of a barrel is moved along with the imports
 */
public record RunOptions(boolean movesMocks) {
  public static final RunOptions DEFAULT = new RunOptions(false);

  BarrelOptions applyTo(BarrelOptions configured) {
    return configured.movingMocks(movesMocks);
  }
}
