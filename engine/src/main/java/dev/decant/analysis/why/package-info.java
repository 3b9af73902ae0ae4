/**
 * Explains single imports: where their names come from, and how one module comes to load another.
 */
@NullMarked
package dev.decant.analysis.why;

import org.jspecify.annotations.NullMarked;
