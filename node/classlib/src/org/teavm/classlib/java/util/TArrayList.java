package org.teavm.classlib.java.util;

import java.io.Serializable;
import java.util.AbstractList;
import java.util.Collection;
import java.util.Iterator;
import java.util.List;
import java.util.RandomAccess;
import java.util.function.Consumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * {@code ArrayList} for the npm build. A Java array is three objects in JavaScript, and most of the
 * engine's lists have at most two items, so those are kept in fields. Changes during iteration are
 * left for the JVM's tests to find.
 */
public class TArrayList<E> extends AbstractList<E> implements RandomAccess, Serializable {
  private static final long serialVersionUID = 1;
  private static final int IN_FIELDS = 2;
  private static final @Nullable Object[] NO_MORE = {};

  static final List<?> EMPTY = new TArrayList<>();

  private int size;
  private transient @Nullable Object first;
  private transient @Nullable Object second;
  private transient @Nullable Object[] rest = NO_MORE;

  public TArrayList() {}

  public TArrayList(int capacity) {
    if (capacity > IN_FIELDS) {
      rest = new Object[capacity - IN_FIELDS];
    }
  }

  TArrayList(int size, E first, @Nullable E second) {
    this.size = size;
    this.first = first;
    this.second = second;
  }

  public TArrayList(Collection<? extends E> items) {
    this(items.size());
    addAll(items);
  }

  public final void ensureCapacity(int capacity) {
    if (capacity - IN_FIELDS > rest.length) {
      @Nullable Object[] larger = new Object[Math.max(capacity - IN_FIELDS, 2 * rest.length + 4)];
      for (int i = IN_FIELDS; i < size; i++) {
        larger[i - IN_FIELDS] = at(i);
      }
      rest = larger;
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // Below the size, every slot holds an E.
  private E at(int index) {
    return (E) (index == 0 ? first : index == 1 ? second : rest[index - IN_FIELDS]);
  }

  private void put(int index, @Nullable Object item) {
    if (index == 0) {
      first = item;
    } else if (index == 1) {
      second = item;
    } else {
      rest[index - IN_FIELDS] = item;
    }
  }

  private void check(int index, int limit) {
    if (index < 0 || index >= limit) {
      throw new IndexOutOfBoundsException();
    }
  }

  @Override
  public int size() {
    return size;
  }

  @Override
  public boolean isEmpty() {
    return size == 0;
  }

  @Override
  public E get(int index) {
    check(index, size);
    return at(index);
  }

  @Override
  public E set(int index, E item) {
    E old = get(index);
    put(index, item);
    return old;
  }

  @Override
  public final boolean add(E item) {
    if (size >= IN_FIELDS) {
      ensureCapacity(size + 1);
    }
    put(size++, item);
    return true;
  }

  @Override
  public void add(int index, E item) {
    check(index, size + 1);
    ensureCapacity(size + 1);
    for (int i = size++; i > index; i--) {
      put(i, at(i - 1));
    }
    put(index, item);
  }

  @Override
  public final boolean addAll(Collection<? extends E> items) {
    int count = items.size();
    ensureCapacity(size + count);
    Iterator<? extends E> iterator = items.iterator();
    for (int i = 0; i < count; i++) {
      E item = iterator.next();
      put(size++, item);
    }
    return count > 0;
  }

  @Override
  public E remove(int index) {
    E old = get(index);
    removeRange(index, index + 1);
    return old;
  }

  @Override
  public boolean removeIf(Predicate<? super E> unwanted) {
    int kept = 0;
    for (int i = 0; i < size; i++) {
      if (!unwanted.test(at(i))) {
        put(kept++, at(i));
      }
    }
    boolean any = kept < size;
    removeRange(kept, size);
    return any;
  }

  @Override
  public boolean removeAll(Collection<?> unwanted) {
    return removeIf(unwanted::contains);
  }

  @Override
  public boolean retainAll(Collection<?> wanted) {
    return removeIf(item -> !wanted.contains(item));
  }

  @Override
  public void clear() {
    removeRange(0, size);
  }

  @Override
  protected void removeRange(int from, int to) {
    int oldSize = size;
    size -= to - from;
    for (int i = from; i < oldSize; i++) {
      put(i, i < size ? at(i + to - from) : null);
    }
  }

  @Override
  public void forEach(Consumer<? super E> action) {
    for (int i = 0; i < size; i++) {
      action.accept(at(i));
    }
  }

  @Override
  public Iterator<E> iterator() {
    return new Iterator<>() {
      private int next;

      @Override
      public boolean hasNext() {
        return next < size;
      }

      @Override
      public E next() {
        return at(next++);
      }

      @Override
      public void remove() {
        TArrayList.this.remove(--next);
      }
    };
  }
}
