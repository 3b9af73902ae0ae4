/** What the engine needs from the machine. The JVM and Node each implement it. */
@NullMarked
package dev.decant.host;

import org.jspecify.annotations.NullMarked;
