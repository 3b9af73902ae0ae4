package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Read;
import java.util.List;
import java.util.Set;

/** What loading a module does where nothing is mocked. */
public interface LoadEffects {
  /** The modules that have an effect, among this one and all that it loads; none for a package. */
  Set<Module> effectfulFrom(Module module);

  /** The other modules' bindings that this one's own code uses while it loads. */
  List<Read> readsOf(Module module);

  /** Whether a module that has an effect is among these, or is in a package that is. */
  static boolean runs(Module effectful, LoadedModules loaded) {
    return loaded.known().contains(effectful)
        || (effectful.isInstalled()
            && loaded.known().stream()
                .anyMatch(module -> module.installedIn().equals(effectful.installedIn())));
  }
}
