/** Translates the options of each replaced plugin into rules. */
@NullMarked
package dev.decant.rules.plugins;

import org.jspecify.annotations.NullMarked;
