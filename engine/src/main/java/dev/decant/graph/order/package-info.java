/**
 * The order in which modules run, as ECMAScript's InnerModuleEvaluation gives it, and the reads
 * that come too early when an import cycle is entered by the wrong member.
 */
@NullMarked
package dev.decant.graph.order;

import org.jspecify.annotations.NullMarked;
