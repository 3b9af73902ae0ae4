package dev.decant.graph.effects;

import dev.decant.syntax.effects.Code;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * An element that a module makes and does not add to the page. Most of what can be set on it is
 * inert.
 */
final class DetachedElements {
  private static final Set<String> INERT_KEYS =
      Set.of("alt", "className", "height", "id", "textContent", "type", "value", "width");

  private DetachedElements() {}

  /**
   * What {@code document.createElement} gives; null where it may run a custom element's
   * constructor.
   */
  static @Nullable Value create(Heap heap, Arguments arguments) {
    String tag = arguments.get(0).asKey();
    if (tag == null
        || tag.contains("-")
        || arguments.fixed().size() != 1
        || !arguments.more().isNone()) {
      return null;
    }
    HeapObject element = heap.make(HeapObject.Kind.OPAQUE);
    element.isElement = true;
    return Value.of(element);
  }

  /** Setting a {@code src} starts a request, unless the data is in the URL. */
  static boolean isInert(@Nullable String key, Value value) {
    return key != null
        && value.refs().isEmpty()
        && (INERT_KEYS.contains(key)
            || (key.equals("src") && value.text().startsWith(Code.DATA_URL)));
  }
}
