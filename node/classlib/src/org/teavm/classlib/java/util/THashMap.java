package org.teavm.classlib.java.util;

import dev.decant.classlib.OrderedMap;
import java.util.Map;

/** See {@link OrderedMap}. */
public class THashMap<K, V> extends OrderedMap<K, V> {
  public THashMap() {}

  public THashMap(int unusedCapacity) {}

  public THashMap(Map<? extends K, ? extends V> items) {
    putAll(items);
  }
}
