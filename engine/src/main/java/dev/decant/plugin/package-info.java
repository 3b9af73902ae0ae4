/**
 * The session through which bundlers, test runners and linters use the engine, one file at a time.
 * {@link dev.decant.plugin.Session} is the way in. It is no part of the documented API.
 */
@NullMarked
package dev.decant.plugin;

import org.jspecify.annotations.NullMarked;
