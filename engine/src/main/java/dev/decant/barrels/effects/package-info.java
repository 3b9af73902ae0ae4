/**
 * Takes a site, and gives it the modules to load so that its file keeps its effects, or holds it.
 */
@NullMarked
package dev.decant.barrels.effects;

import org.jspecify.annotations.NullMarked;
