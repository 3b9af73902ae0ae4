/** Finds the barrels that nothing uses. Deleting cannot be undone, so any doubt spares one. */
@NullMarked
package dev.decant.project.unused;

import org.jspecify.annotations.NullMarked;
