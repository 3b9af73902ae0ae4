/**
 * Reads React Router's routes without running them, and says what each URL will load. {@link
 * dev.decant.routes.RouteTable} is the way in.
 */
@NullMarked
package dev.decant.routes;

import org.jspecify.annotations.NullMarked;
