package dev.decant.setup;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.edit.Style;
import dev.decant.text.Edit;
import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Adds to an array or an object literal, in the layout that it has. */
final class ListEdits {
  private ListEdits() {}

  static Edit prepend(Source source, Node list, String item) {
    Node first = list.firstChild();
    if (first == null) {
      return Edit.insert(list.start() + 1, list.is(Kind.OBJECT) ? " " + item + " " : item);
    }
    int start = first.outerSpan().start();
    boolean isOnOwnLine = source.lineSpan(start).start() > list.start();
    // A comment above the first item stays with that.
    return isOnOwnLine
        ? Edit.insert(
            source.lineSpan(list.start()).end(), Style.newline(source, start) + item + ",")
        : Edit.insert(start, item + ", ");
  }

  static Edit append(Source source, Node list, String item) {
    Node last = list.lastChild();
    if (last == null) {
      return prepend(source, list, item);
    }
    boolean isOnOwnLine = source.lineSpan(last.start()).start() > list.start();
    return Edit.insert(
        last.outerSpan().end(),
        "," + (isOnOwnLine ? Style.newline(source, last.start()) : " ") + item);
  }

  /** The value of a fixed key, if nothing later in the object can replace it. */
  static @Nullable Node valueOf(Node object, String key) {
    Node value = null;
    for (Node item : object.items()) {
      value = key.equals(item.keyName()) ? item.value() : item.keyName() == null ? null : value;
    }
    return value == null ? null : value.withoutTypes();
  }

  /** Whether the object surely lacks the key. */
  static boolean lacks(Node object, String key) {
    return object.items().stream()
        .allMatch(item -> item.keyName() != null && !key.equals(item.keyName()));
  }
}
