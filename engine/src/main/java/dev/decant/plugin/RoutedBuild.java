package dev.decant.plugin;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.routes.Build;
import dev.decant.routes.PreloadSettings;
import dev.decant.routes.RouteTable;
import dev.decant.text.Edit;
import dev.decant.text.InputException;
import dev.decant.text.InternalFault;
import dev.decant.text.Place;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A session's snapshot, as the reader of routes sees it. */
record RoutedBuild(Setup setup, Snapshot snapshot, Function<String, @Nullable String> constants)
    implements Build {

  /** Never fails, since the build works without its preloads. */
  RouteTable read(PreloadSettings settings) {
    try {
      return RouteTable.read(settings, this);
    } catch (InputException e) {
      return RouteTable.failed(e.diagnostic());
    } catch (RuntimeException e) {
      return RouteTable.failed(InternalFault.describe(settings.entryRoute(), e));
    }
  }

  @Override
  public ModuleGraph graph() {
    return snapshot.graph();
  }

  @Override
  public List<Edit> edits(Module module) {
    return setup.rewritesBarrelsIn(module.path())
        ? snapshot.plan(module.path(), module.contents(), Set.of()).rewrite().edits()
        : List.of();
  }

  @Override
  public @Nullable String constant(String name) {
    return constants.apply(name);
  }

  @Override
  public Place original(Place place) {
    return snapshot.originalPlace(place);
  }
}
