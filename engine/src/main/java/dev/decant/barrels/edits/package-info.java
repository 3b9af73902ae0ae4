/** Takes a file's decided sites, and gives its edits and outcomes. */
@NullMarked
package dev.decant.barrels.edits;

import org.jspecify.annotations.NullMarked;
