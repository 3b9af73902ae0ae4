/** Source text, places in it and edits to it. */
@NullMarked
package dev.decant.text;

import org.jspecify.annotations.NullMarked;
