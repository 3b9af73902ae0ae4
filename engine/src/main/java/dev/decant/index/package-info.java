/** Writes a folder's barrel from the exports of its files, in the project's style. */
@NullMarked
package dev.decant.index;

import org.jspecify.annotations.NullMarked;
