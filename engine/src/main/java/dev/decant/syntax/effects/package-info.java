/** Reduces a module to the code that decides what it does and reads when it runs. */
@NullMarked
package dev.decant.syntax.effects;

import org.jspecify.annotations.NullMarked;
