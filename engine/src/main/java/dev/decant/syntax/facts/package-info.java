/** The small, immutable description of a module that outlives its syntax tree. */
@NullMarked
package dev.decant.syntax.facts;

import org.jspecify.annotations.NullMarked;
