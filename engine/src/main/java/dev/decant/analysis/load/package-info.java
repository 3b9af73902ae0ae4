/**
 * What a program loads, before and after {@code fix}, as a bundler without tree shaking sees it.
 */
@NullMarked
package dev.decant.analysis.load;

import org.jspecify.annotations.NullMarked;
