/** Knows which files a package's users, a framework or a tool load from outside the program. */
@NullMarked
package dev.decant.project.entries;

import org.jspecify.annotations.NullMarked;
