/** Turns imports through barrels into direct imports, where that keeps behaviour. */
@NullMarked
package dev.decant.barrels;

import org.jspecify.annotations.NullMarked;
