/**
 * Turns imports through barrels into direct imports, where that keeps behaviour. Here are the
 * options that it takes and the results that it gives; the steps are the packages below, which
 * {@code plan} runs.
 */
@NullMarked
package dev.decant.barrels;

import org.jspecify.annotations.NullMarked;
