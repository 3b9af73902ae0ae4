/** The kinds of rule. Decant's own syntax and every replaced plugin translate into these. */
@NullMarked
package dev.decant.rules.kinds;

import org.jspecify.annotations.NullMarked;
