/** Runs the engine and the command line on the JVM. Nothing here goes into the npm build. */
@NullMarked
package dev.decant.cli.jvm;

import org.jspecify.annotations.NullMarked;
