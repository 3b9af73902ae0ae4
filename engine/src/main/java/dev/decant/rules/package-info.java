/** Import rules and build variants: reads them from the configuration and runs them on a file. */
@NullMarked
package dev.decant.rules;

import org.jspecify.annotations.NullMarked;
