package org.teavm.classlib.java.util.concurrent;

import dev.decant.classlib.OrderedMap;
import java.util.Map;

/** See {@link OrderedMap}. */
public class TConcurrentHashMap<K, V> extends OrderedMap<K, V> {
  public TConcurrentHashMap() {}

  public TConcurrentHashMap(int unusedCapacity) {}

  public TConcurrentHashMap(Map<? extends K, ? extends V> items) {
    putAll(items);
  }
}
