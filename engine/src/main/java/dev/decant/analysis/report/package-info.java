/** The figures of {@code decant report}, as JSON and as a page. */
@NullMarked
package dev.decant.analysis.report;

import org.jspecify.annotations.NullMarked;
