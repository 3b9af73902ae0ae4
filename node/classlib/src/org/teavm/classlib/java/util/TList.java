package org.teavm.classlib.java.util;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.ListIterator;
import java.util.function.UnaryOperator;

/**
 * {@code List} for the npm build. Its factories give plain {@code ArrayList}s, so that V8 meets one
 * class where it would meet five. Changes to their results are left for the JVM's tests to find.
 */
public interface TList<E> extends Collection<E> {
  E get(int index);

  E set(int index, E item);

  void add(int index, E item);

  boolean addAll(int index, Collection<? extends E> items);

  E remove(int index);

  int indexOf(Object item);

  int lastIndexOf(Object item);

  ListIterator<E> listIterator();

  ListIterator<E> listIterator(int index);

  List<E> subList(int from, int to);

  default void replaceAll(UnaryOperator<E> change) {
    for (int i = 0; i < size(); i++) {
      set(i, change.apply(get(i)));
    }
  }

  default void sort(Comparator<? super E> order) {
    if (size() > 1) {
      @SuppressWarnings("unchecked")
      E[] items = (E[]) toArray();
      Arrays.sort(items, order);
      for (int i = 0; i < items.length; i++) {
        set(i, items[i]);
      }
    }
  }

  static <E> List<E> copyOf(Collection<? extends E> items) {
    return items.isEmpty() ? of() : new ArrayList<>(items);
  }

  @SuppressWarnings("unchecked") // It holds nothing of any type.
  static <E> List<E> of() {
    return (List<E>) TArrayList.EMPTY;
  }

  static <E> List<E> of(E a) {
    return new TArrayList<>(1, a, null);
  }

  static <E> List<E> of(E a, E b) {
    return new TArrayList<>(2, a, b);
  }

  static <E> List<E> of(E a, E b, E c) {
    return all(a, b, c);
  }

  static <E> List<E> of(E a, E b, E c, E d) {
    return all(a, b, c, d);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e) {
    return all(a, b, c, d, e);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f) {
    return all(a, b, c, d, e, f);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g) {
    return all(a, b, c, d, e, f, g);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h) {
    return all(a, b, c, d, e, f, g, h);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i) {
    return all(a, b, c, d, e, f, g, h, i);
  }

  static <E> List<E> of(E a, E b, E c, E d, E e, E f, E g, E h, E i, E j) {
    return all(a, b, c, d, e, f, g, h, i, j);
  }

  @SafeVarargs
  @SuppressWarnings("varargs") // The array is only read.
  static <E> List<E> of(E... items) {
    return all(items);
  }

  @SafeVarargs
  private static <E> List<E> all(E... items) {
    List<E> list = new ArrayList<>(items.length);
    for (E item : items) {
      list.add(item);
    }
    return list;
  }
}
