/**
 * Works out the values of expressions without running them. {@link
 * dev.decant.syntax.constants.ConstantEvaluator} does that for routes, {@code define} rules and
 * dead branches, and {@link dev.decant.syntax.constants.ConfigValue} puts it to work on other
 * tools' configuration files.
 */
@NullMarked
package dev.decant.syntax.constants;

import org.jspecify.annotations.NullMarked;
