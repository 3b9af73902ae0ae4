/** Modules, the links between them and where each exported name comes from, all read on demand. */
@NullMarked
package dev.decant.graph;

import org.jspecify.annotations.NullMarked;
