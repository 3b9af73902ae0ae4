package org.teavm.classlib.java.util;

import dev.decant.classlib.OrderedSet;
import java.util.Collection;

/** See {@link OrderedSet}. */
public class TLinkedHashSet<E> extends THashSet<E> {
  public TLinkedHashSet() {}

  public TLinkedHashSet(int unusedCapacity) {}

  public TLinkedHashSet(Collection<? extends E> items) {
    addAll(items);
  }
}
