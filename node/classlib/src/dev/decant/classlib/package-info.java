/** What the replaced classes of TeaVM's library share. */
@NullMarked
package dev.decant.classlib;

import org.jspecify.annotations.NullMarked;
