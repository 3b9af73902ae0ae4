/**
 * The Java API, which starts at {@link dev.decant.Decant}. It and the interfaces of {@code
 * dev.decant.host} are public; every other package is internal and may change.
 */
@NullMarked
package dev.decant;

import org.jspecify.annotations.NullMarked;
