package dev.decant;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An import through a barrel, and what becomes of it.
 *
 * @param barrel the path that {@code specifier} resolves to
 * @param rewritten whether the import changes
 * @param reason why it, or a part of it, still goes through a barrel
 */
public record BarrelImport(
    Location location,
    String specifier,
    String barrel,
    List<Name> names,
    boolean rewritten,
    @Nullable Reason reason) {

  /**
   * One imported name.
   *
   * @param specifier where it is now taken from, or null if that does not change
   */
  public record Name(String name, @Nullable String specifier) {}

  /**
   * Why an import stays.
   *
   * @param rule the kind of reason, such as {@code side-effect} or {@code cycle}
   * @param location the statement to blame
   * @param remedy the setting or change that would free the import, if there is one
   */
  public record Reason(String rule, Location location, String cause, @Nullable String remedy) {}

  static BarrelImport of(Outcome outcome) {
    List<Name> names = new ArrayList<>(outcome.names().size());
    for (Outcome.Name name : outcome.names()) {
      names.add(new Name(name.name(), name.specifier()));
    }
    Blocker blocker = outcome.blocker();
    Reason reason =
        blocker == null
            ? null
            : new Reason(
                Setting.spell(blocker.rule()),
                new Location(blocker.place()),
                blocker.cause(),
                blocker.remedy());
    return new BarrelImport(
        new Location(outcome.place()),
        outcome.specifier(),
        outcome.barrel(),
        names,
        outcome.rewritten(),
        reason);
  }
}
