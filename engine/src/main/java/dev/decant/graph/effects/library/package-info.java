/**
 * What is known of the globals and of well-known packages without their code. It takes the JSON
 * files in {@code assets/libraries}, whose format docs/libraries.md describes, and gives types.
 */
@NullMarked
package dev.decant.graph.effects.library;

import org.jspecify.annotations.NullMarked;
