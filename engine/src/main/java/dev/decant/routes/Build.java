package dev.decant.routes;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.text.Edit;
import dev.decant.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The build whose routes are read. */
public interface Build {
  ModuleGraph graph();

  /** The edits by which the build takes this module's imports past their barrels. */
  List<Edit> edits(Module module);

  /** The string that the bundler puts for a name such as {@code import.meta.env.BASE_URL}. */
  @Nullable String constant(String name);

  /** A place in the graph's text of a file, as the user knows it. */
  Place original(Place place);
}
