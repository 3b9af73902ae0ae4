/** Classes that stand in for TeaVM's own, which it finds by these names. */
@NullMarked
package org.teavm.classlib.java.util;

import org.jspecify.annotations.NullMarked;
