/**
 * Takes a Jest or Vitest mock of a barrel, and gives the edits that put it on the modules behind
 * the barrel. The moved mock means the same whether imports go through the barrel or not, so
 * rewriting those is a separate step.
 */
@NullMarked
package dev.decant.mocks.move;

import org.jspecify.annotations.NullMarked;
