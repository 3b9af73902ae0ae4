package dev.decant.resolve;

import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/**
 * A cache that takes no lock while it computes, so a computation may ask it for other keys. Two
 * threads may both compute a value; all then get the same one.
 */
final class Memo<K, V> {
  private final ConcurrentHashMap<K, V> values = new ConcurrentHashMap<>();

  V get(K key, Function<K, V> compute) {
    V known = values.get(key);
    if (known != null) {
      return known;
    }
    V computed = compute.apply(key);
    V earlier = values.putIfAbsent(key, computed);
    return earlier == null ? computed : earlier;
  }
}
