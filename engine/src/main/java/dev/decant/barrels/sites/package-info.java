/**
 * What is known of one use of a barrel while it is being decided, and the reasons that may hold it.
 */
@NullMarked
package dev.decant.barrels.sites;

import org.jspecify.annotations.NullMarked;
