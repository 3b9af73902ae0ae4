/** Writes the few pieces of code that edits insert, in the style of the code around them. */
@NullMarked
package dev.decant.syntax.edit;

import org.jspecify.annotations.NullMarked;
