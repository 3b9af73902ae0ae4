/**
 * Splits a file into one module per export, and leaves a barrel in its place.
 *
 * <p>The file is cut into pieces, one per top-level statement. Pieces that cannot be parted are
 * tied into groups, helpers and types are handed to their users, and each group is written out as a
 * part. The parts are then loaded by the effect analysis: where one changes or too early reads what
 * another holds, the two are tied and the layout is made again.
 */
@NullMarked
package dev.decant.split;

import org.jspecify.annotations.NullMarked;
