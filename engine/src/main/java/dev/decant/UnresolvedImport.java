package dev.decant;

import dev.decant.project.UnresolvedRequest;
import dev.decant.text.Setting;

/**
 * An import that leads to no file, so that Decant cannot tell whether it goes through a barrel.
 *
 * @param cause {@code not-installed}, {@code not-in-package}, {@code no-file}, {@code unknown-name}
 *     or {@code virtual}
 */
public record UnresolvedImport(Location location, String specifier, String cause) {
  static UnresolvedImport of(UnresolvedRequest request) {
    return new UnresolvedImport(
        new Location(request.place()), request.specifier(), Setting.spell(request.cause()));
  }
}
