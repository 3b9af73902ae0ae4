/** The Java half of the npm build, which TeaVM compiles; {@code engine.ts} is the other half. */
@NullMarked
package dev.decant.node;

import org.jspecify.annotations.NullMarked;
