/** Takes a project's folder, and gives the edits that add Decant to its tools' configurations. */
@NullMarked
package dev.decant.setup;

import org.jspecify.annotations.NullMarked;
