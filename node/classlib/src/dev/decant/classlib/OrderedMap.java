package dev.decant.classlib;

import java.util.AbstractCollection;
import java.util.AbstractMap;
import java.util.AbstractSet;
import java.util.Collection;
import java.util.Iterator;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.Set;
import java.util.function.BiConsumer;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/**
 * Every hash map of the npm build. JavaScript's own is quick before anything is optimised, needs no
 * object for an entry, and keeps the order of insertion. It compares text and identity only, so
 * each other key is first traded for the one object that stands for all that equal it.
 */
@SuppressWarnings({"unchecked", "NullAway"}) // The native map holds what it was given.
public class OrderedMap<K, V> extends AbstractMap<K, V> {
  private static final int BY_IDENTITY = 1;
  private static final int BY_VALUE = 2;

  /** Made on demand, since many maps stay empty. */
  private @Nullable JSObject entries;

  /** The keys that compare by value, each under its hash or the next free one. */
  private @Nullable JSObject representatives;

  @Override
  public final int size() {
    return entries == null ? 0 : NativeMap.size(entries);
  }

  @Override
  public final boolean isEmpty() {
    return size() == 0;
  }

  @Override
  public final boolean containsKey(Object key) {
    return entries != null && NativeMap.has(entries, nativeKey(key, false));
  }

  @Override
  public final @Nullable V get(Object key) {
    return entries == null ? null : (V) NativeMap.get(entries, nativeKey(key, false));
  }

  @Override
  public final @Nullable V put(K key, V value) {
    ensureEntries();
    JSObject at = nativeKey(key, true);
    Object old = NativeMap.get(entries, at);
    NativeMap.set(entries, at, value);
    return (V) old;
  }

  @Override
  public final @Nullable V putIfAbsent(K key, V value) {
    ensureEntries();
    JSObject at = nativeKey(key, true);
    Object old = NativeMap.get(entries, at);
    if (old == null) {
      NativeMap.set(entries, at, value);
    }
    return (V) old;
  }

  /** Adds a key with no value, as a set does, and tells whether it is new. */
  public final boolean addKey(K key) {
    ensureEntries();
    int before = NativeMap.size(entries);
    NativeMap.set(entries, nativeKey(key, true), null);
    return NativeMap.size(entries) > before;
  }

  @Override
  public final @Nullable V remove(Object key) {
    V old = get(key);
    removeKey(key);
    return old;
  }

  public final boolean removeKey(Object key) {
    return entries != null && NativeMap.delete(entries, nativeKey(key, false));
  }

  @Override
  public final void clear() {
    entries = null;
    representatives = null;
  }

  private void ensureEntries() {
    if (entries == null) {
      entries = NativeMap.create();
    }
  }

  private JSObject nativeKey(@Nullable Object key, boolean adding) {
    if (key instanceof String text) {
      return NativeMap.textKey(text);
    }
    return NativeMap.objectKey(key == null || hasIdentity(key) ? key : representative(key, adding));
  }

  private static boolean hasIdentity(Object key) {
    int kind = NativeMap.noteOn(key);
    if (kind == 0) {
      kind = key.hashCode() == System.identityHashCode(key) ? BY_IDENTITY : BY_VALUE;
      NativeMap.setNoteOn(key, kind);
    }
    return kind == BY_IDENTITY;
  }

  private Object representative(Object key, boolean adding) {
    if (representatives == null) {
      representatives = NativeMap.create();
    }
    for (int hash = key.hashCode(); ; hash += 0x9e3779b9) {
      Object known = NativeMap.get(representatives, NativeMap.numberKey(hash));
      if (known != null && !key.equals(known)) {
        continue;
      }
      // One that has been removed gives up its place.
      if (known != null && NativeMap.has(entries, NativeMap.objectKey(known))) {
        return known;
      }
      if (adding) {
        NativeMap.set(representatives, NativeMap.numberKey(hash), key);
      }
      return key;
    }
  }

  private K keyOf(JSObject at) {
    return (K) (NativeMap.isText(at) ? NativeMap.textOf(at) : NativeMap.objectOf(at));
  }

  private V valueAt(JSObject at) {
    return (V) NativeMap.get(entries, at);
  }

  @Override
  public final void forEach(BiConsumer<? super K, ? super V> action) {
    if (entries != null) {
      JSObject keys = NativeMap.keys(entries);
      for (JSObject at = NativeMap.next(keys);
          !NativeMap.isUndefined(at);
          at = NativeMap.next(keys)) {
        action.accept(keyOf(at), valueAt(at));
      }
    }
  }

  public final Iterator<K> keys() {
    return new Cursor<>() {
      @Override
      public K next() {
        return keyOf(advance());
      }
    };
  }

  @Override
  public final Set<K> keySet() {
    return new OrderedSet<>(this);
  }

  @Override
  public final Collection<V> values() {
    return new AbstractCollection<>() {
      @Override
      public int size() {
        return OrderedMap.this.size();
      }

      @Override
      public Iterator<V> iterator() {
        return new Cursor<>() {
          @Override
          public V next() {
            return valueAt(advance());
          }
        };
      }
    };
  }

  @Override
  public final Set<Map.Entry<K, V>> entrySet() {
    return new AbstractSet<>() {
      @Override
      public int size() {
        return OrderedMap.this.size();
      }

      @Override
      public Iterator<Map.Entry<K, V>> iterator() {
        return new Cursor<>() {
          @Override
          public Map.Entry<K, V> next() {
            return new LiveEntry(advance());
          }
        };
      }
    };
  }

  private final class LiveEntry extends SimpleEntry<K, V> {
    private static final long serialVersionUID = 1;

    LiveEntry(JSObject at) {
      super(keyOf(at), valueAt(at));
    }

    @Override
    public V setValue(V value) {
      put(getKey(), value);
      return super.setValue(value);
    }
  }

  /** Changes during iteration are left for the JVM's tests to find. */
  private abstract class Cursor<T> implements Iterator<T> {
    private final @Nullable JSObject keys = entries == null ? null : NativeMap.keys(entries);
    private int left = size();
    private @Nullable JSObject current;

    @Override
    public final boolean hasNext() {
      return left > 0;
    }

    final JSObject advance() {
      if (left == 0) {
        throw new NoSuchElementException();
      }
      left--;
      current = NativeMap.next(keys);
      return current;
    }

    @Override
    public final void remove() {
      NativeMap.delete(entries, current);
    }
  }
}
