package dev.decant.rules.migrate;

import dev.decant.host.Host;
import dev.decant.rules.model.Draft;
import dev.decant.text.Diagnostic;
import dev.decant.text.Json;
import dev.decant.text.Place;
import java.util.List;

/**
 * What the configurations of a project's compilers and bundlers say that Decant can take over.
 *
 * @param config the Decant configuration, which is empty if there is nothing to carry over
 * @param carried where each plugin that is in it was found
 * @param others the entries of plugins that Decant does not replace
 * @param obsolete the packages that nothing needs afterwards
 * @param leftOver a warning for each entry of a replaced plugin that could not be carried over
 */
public record Migration(
    Json.Obj config,
    List<Found> carried,
    List<Found> others,
    List<String> obsolete,
    List<Diagnostic> leftOver) {
  public record Found(String plugin, Place place) {}

  /** Whether a configuration could not be read. */
  public boolean hasErrors() {
    return Draft.hasError(leftOver);
  }

  /** Reads the configurations in one folder. */
  public static Migration of(Host host, String folder) {
    return new Collector(host, folder).collect(new MigratedFiles(host, folder).search());
  }
}
