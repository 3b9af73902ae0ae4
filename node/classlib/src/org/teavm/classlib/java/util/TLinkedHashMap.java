package org.teavm.classlib.java.util;

import dev.decant.classlib.OrderedMap;
import java.util.Map;

/** See {@link OrderedMap}. */
public class TLinkedHashMap<K, V> extends THashMap<K, V> {
  public TLinkedHashMap() {}

  public TLinkedHashMap(int unusedCapacity) {}

  public TLinkedHashMap(Map<? extends K, ? extends V> items) {
    putAll(items);
  }
}
