package org.teavm.classlib.java.util;

import dev.decant.classlib.OrderedSet;
import java.util.Collection;

/** See {@link OrderedSet}. */
public class THashSet<E> extends OrderedSet<E> {
  public THashSet() {}

  public THashSet(int unusedCapacity) {}

  public THashSet(Collection<? extends E> items) {
    addAll(items);
  }
}
