/**
 * Takes the sites of a cycle or a file, and holds or completes those that would upset a cycle's
 * start or the cascade.
 */
@NullMarked
package dev.decant.barrels.order;

import org.jspecify.annotations.NullMarked;
