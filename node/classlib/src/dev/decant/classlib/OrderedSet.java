package dev.decant.classlib;

import java.util.AbstractSet;
import java.util.Iterator;

/** Every hash set of the npm build: the keys of an {@link OrderedMap}. */
public class OrderedSet<E> extends AbstractSet<E> {
  private final OrderedMap<E, ?> map;

  public OrderedSet() {
    this(new OrderedMap<>());
  }

  OrderedSet(OrderedMap<E, ?> map) {
    this.map = map;
  }

  @Override
  public final int size() {
    return map.size();
  }

  @Override
  public final boolean contains(Object item) {
    return map.containsKey(item);
  }

  @Override
  public final boolean add(E item) {
    return map.addKey(item);
  }

  @Override
  public final boolean remove(Object item) {
    return map.removeKey(item);
  }

  @Override
  public final void clear() {
    map.clear();
  }

  @Override
  public final Iterator<E> iterator() {
    return map.keys();
  }
}
