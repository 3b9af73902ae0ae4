package dev.decant.barrels.effects;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.Blocker;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.barrels.sites.Blockers;
import dev.decant.barrels.sites.EffectBlockers;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.graph.Importers;
import dev.decant.graph.Module;
import dev.decant.graph.PatchedExports;
import dev.decant.graph.Route.Hop;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts.Format;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Finds the barrels whose value for a name is not simply that of the module behind them, because
 * some code changes it. No {@code sideEffects} field frees such a barrel.
 */
public final class ChangedExports {
  private final BarrelOptions options;
  private final LoadAnalysis analysis;
  private final PatchedExports patches;
  private final boolean searchesForPackages;

  /**
   * @param searchesForPackages whether the project is searched for writes to a package's exports
   *     too. A plugin does not read the whole project for that
   */
  public ChangedExports(
      BarrelOptions options,
      LoadAnalysis analysis,
      Importers importers,
      boolean searchesForPackages) {
    this.options = options;
    this.analysis = analysis;
    this.patches = new PatchedExports(importers);
    this.searchesForPackages = searchesForPackages;
  }

  /** Why the name may not go past the hop with this index. */
  @Nullable Blocker at(RequestedName requested, int index) {
    Blocker blocker = byBarrel(requested.hops(), index);
    return blocker != null ? blocker : byOthers(requested, index);
  }

  /** The barrel changes what it hands out, as in {@code Menu.Item = Item; export default Menu}. */
  private @Nullable Blocker byBarrel(List<Hop> hops, int index) {
    Hop hop = hops.get(index);
    Module barrel = hop.barrel();
    // Judging a CommonJS barrel would open every module that it requires.
    if (barrel.facts().onlyForwards()
        || options.sideEffects() == SideEffectsMode.NONE
        || options.pureModules().test(barrel.path())) {
      return null;
    }
    for (Effect effect : analysis.effectsOf(barrel)) {
      Module changed = effect.changedModule();
      if ((hop.copies() && barrel.facts().format() == Format.ESM)
          || (effect.kind() == Effect.Kind.WRITES_IMPORT && changed == null)
          || hops.stream().anyMatch(any -> any.target() == changed)) {
        return Blockers.barrelEffect(effect);
      }
    }
    Effect change = analysis.changeOf(barrel, hop.target(), hop.imported());
    return change == null ? null : Blockers.barrelEffect(change);
  }

  /** Another module sets the name on the barrel, or behind it where the barrel has made a copy. */
  private @Nullable Blocker byOthers(RequestedName requested, int index) {
    List<Hop> hops = requested.hops();
    Hop hop = hops.get(index);
    String name = index == 0 ? requested.name() : hops.get(index - 1).imported();
    // A getter cannot be assigned to, so code that merely gets hold of the barrel cannot set it.
    Blocker blocker = patchOf(hop.barrel(), name, /* onlyCertain= */ !hop.copies());
    for (int i = index; blocker == null && hop.copies() && i < hops.size(); i++) {
      Hop behind = hops.get(i);
      if (!behind.imported().equals(ImportedName.NAMESPACE)) {
        blocker = patchOf(behind.target(), behind.imported(), /* onlyCertain= */ false);
      }
    }
    return blocker;
  }

  private @Nullable Blocker patchOf(Module module, String name, boolean onlyCertain) {
    if (module.kind() != Module.Kind.SCRIPT
        || (module.isInstalled() && !searchesForPackages)
        || module.facts().format() == Format.ESM) {
      return null;
    }
    for (PatchedExports.Patch patch : patches.of(module)) {
      boolean concernsName = patch.name() == null || name.equals(patch.name());
      if (concernsName && (patch.certain() || !onlyCertain)) {
        return EffectBlockers.patchedExport(module, name, patch);
      }
    }
    return null;
  }
}
