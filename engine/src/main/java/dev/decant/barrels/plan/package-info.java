/**
 * Takes files, and gives their rewrites, by running the other steps in order until nothing changes.
 */
@NullMarked
package dev.decant.barrels.plan;

import org.jspecify.annotations.NullMarked;
