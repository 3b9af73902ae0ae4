package dev.decant.graph.effects.library;

import org.jspecify.annotations.Nullable;

/**
 * What is known of the module that one specifier names.
 *
 * @param exports stands both for its named exports and for its default export
 */
public record LibraryModule(@Nullable LibraryType exports, boolean loadsHarmlessly) {
  static final LibraryModule UNLISTED = new LibraryModule(null, false);
}
