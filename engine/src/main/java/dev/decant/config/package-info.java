/** The user's configuration, read and checked. Its keys are mirrored in decant.schema.json. */
@NullMarked
package dev.decant.config;

import org.jspecify.annotations.NullMarked;
