package dev.decant.barrels;

import dev.decant.text.Place;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What became of one import through a barrel.
 *
 * @param place the statement or call
 * @param barrel the path that {@code specifier} resolves to
 * @param rewritten whether the import changed
 * @param blocker why it, or a part of it, still goes through a barrel
 * @param carried the effects that the rewritten import keeps by bare imports
 */
public record Outcome(
    Place place,
    String specifier,
    String barrel,
    List<Name> names,
    boolean rewritten,
    @Nullable Blocker blocker,
    List<Blocker> carried) {

  /**
   * The story of one imported name.
   *
   * @param hops the statements that pass it on, outermost first
   * @param origin the path of the module at the end of the hops
   * @param specifier where the import now takes it from, or null if that did not change
   */
  public record Name(String name, List<Place> hops, String origin, @Nullable String specifier) {}

  public Outcome withBlocker(@Nullable Blocker other) {
    return new Outcome(place, specifier, barrel, names, rewritten, other, carried);
  }

  public boolean isHeldByMock() {
    return blocker != null && blocker.rule() == Blocker.Rule.MOCK;
  }
}
