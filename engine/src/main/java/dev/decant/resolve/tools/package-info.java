/** Reads what the configurations of bundlers, test runners and Babel say about resolution. */
@NullMarked
package dev.decant.resolve.tools;

import org.jspecify.annotations.NullMarked;
