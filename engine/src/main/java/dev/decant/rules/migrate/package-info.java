/** Finds the replaced plugins in other tools' configurations. It runs none of the user's code. */
@NullMarked
package dev.decant.rules.migrate;

import org.jspecify.annotations.NullMarked;
