/**
 * Finds what a module does and reads while it loads, by running its summary on abstract values.
 *
 * <p>A value is the set of objects that an expression may give. Every object and variable belongs
 * to the module during whose load it was made, so a write is an effect exactly when its target
 * belongs to another module or to none, however the target was reached. Calls are followed with
 * their arguments, across modules. A branch is skipped only when its test is plainly false.
 *
 * <p>A module's writes to what it does not own are seen by that module alone. So what is found for
 * one module does not depend on which others were asked about before.
 */
@NullMarked
package dev.decant.graph.effects;

import org.jspecify.annotations.NullMarked;
