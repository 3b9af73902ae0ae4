package dev.decant.resolve.tools;

import dev.decant.syntax.constants.ConfigValue;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What one configuration adds to Node's resolution.
 *
 * @param aliases the first that matches applies
 * @param roots the folders in which it looks for a name that is no package's
 */
public record ToolResolution(Tool tool, List<DeclaredAlias> aliases, List<String> roots) {
  /** The files around a configuration. */
  public interface Disk {
    /** Whether there is a file or folder at a path. */
    boolean has(String path);

    /** Another configuration file; null if it cannot be read. */
    @Nullable ConfigValue read(String path);
  }

  /**
   * One for each configuration in a file, less those that add nothing.
   *
   * @param directory the folder in which the tool runs
   */
  public static List<ToolResolution> read(
      Tool tool, ConfigValue config, String directory, Disk disk) {
    return new AliasReader(directory, disk).read(tool, config);
  }
}
