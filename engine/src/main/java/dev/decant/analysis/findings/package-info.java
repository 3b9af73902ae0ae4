/**
 * What {@code check} reports: each kind of finding, its severity, and the baseline of known ones.
 */
@NullMarked
package dev.decant.analysis.findings;

import org.jspecify.annotations.NullMarked;
