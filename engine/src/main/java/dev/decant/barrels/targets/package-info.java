/**
 * Takes a module, and gives its sites, with each name at the deepest module that a legal specifier
 * reaches.
 */
@NullMarked
package dev.decant.barrels.targets;

import org.jspecify.annotations.NullMarked;
