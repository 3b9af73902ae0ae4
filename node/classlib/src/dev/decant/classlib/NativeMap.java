package dev.decant.classlib;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;
import org.teavm.jso.JSObject;

/** JavaScript's {@code Map}, with Java's objects in it. */
final class NativeMap {
  private NativeMap() {}

  @JSBody(script = "return new Map();")
  static native JSObject create();

  @JSBody(params = "map", script = "return map.size;")
  static native int size(JSObject map);

  @JSBody(
      params = {"map", "key"},
      script = "return map.has(key);")
  static native boolean has(JSObject map, JSObject key);

  @JSBody(
      params = {"map", "key"},
      script = "var value = map.get(key); return value === void 0 ? null : value;")
  static native @Nullable Object get(JSObject map, JSObject key);

  @JSBody(
      params = {"map", "key", "value"},
      script = "map.set(key, value);")
  static native void set(JSObject map, JSObject key, @Nullable Object value);

  @JSBody(
      params = {"map", "key"},
      script = "return map['delete'](key);")
  static native boolean delete(JSObject map, JSObject key);

  @JSBody(params = "map", script = "return map.keys();")
  static native JSObject keys(JSObject map);

  /** {@code undefined} at the end. */
  @JSBody(params = "keys", script = "return keys.next().value;")
  static native JSObject next(JSObject keys);

  @JSBody(params = "key", script = "return key === void 0;")
  static native boolean isUndefined(JSObject key);

  @JSBody(params = "text", script = "return text;")
  static native JSObject textKey(String text);

  @JSBody(params = "number", script = "return number;")
  static native JSObject numberKey(int number);

  @JSBody(params = "object", script = "return object;")
  static native JSObject objectKey(@Nullable Object object);

  @JSBody(params = "key", script = "return typeof key === 'string';")
  static native boolean isText(JSObject key);

  @JSBody(params = "key", script = "return key;")
  static native String textOf(JSObject key);

  @JSBody(params = "key", script = "return key;")
  static native @Nullable Object objectOf(JSObject key);

  /** A note on the object's class; 0 until one is made. */
  @JSBody(params = "object", script = "return object.constructor.note | 0;")
  static native int noteOn(Object object);

  @JSBody(
      params = {"object", "note"},
      script = "object.constructor.note = note;")
  static native void setNoteOn(Object object, int note);
}
