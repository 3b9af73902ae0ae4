package dev.decant.resolve;

import dev.decant.host.FileSystem.EntryKind;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A folder's entries. */
final class Listing {
  /** Stands for a folder that is not there or may not be listed. */
  static final Listing NONE = new Listing(Map.of());

  /** An index of so few would cost more room than it saves time. */
  private static final int FEW_ENTRIES = 16;

  /** Ignores letter case without {@code toLowerCase}, which is slow in the npm build. */
  private record Stem(String text) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Stem stem && text.equalsIgnoreCase(stem.text);
    }

    @Override
    public int hashCode() {
      int hash = 0;
      for (int i = 0; i < text.length(); i++) {
        char c = text.charAt(i);
        hash = 31 * hash + (c < 0x80 ? c | 0x20 : Character.toLowerCase(c));
      }
      return hash;
    }
  }

  private final Map<String, EntryKind> entries;
  private volatile @Nullable Map<Stem, List<String>> byStem;

  Listing(Map<String, EntryKind> entries) {
    this.entries = entries;
  }

  Map<String, EntryKind> entries() {
    return entries;
  }

  @Nullable EntryKind kind(String name) {
    return entries.get(name);
  }

  List<String> sortedNames() {
    List<String> names = new ArrayList<>(entries.keySet());
    Collections.sort(names);
    return names;
  }

  /**
   * The entries that some host might take for {@code stem}: those that differ from it only by an
   * extension, a platform or letter case. They are sorted.
   */
  List<String> namesakes(String stem) {
    if (entries.size() <= FEW_ENTRIES) {
      return search(stem);
    }
    Map<Stem, List<String>> index = byStem;
    if (index == null) {
      index = indexByStem();
      byStem = index;
    }
    return index.getOrDefault(new Stem(stem), List.of());
  }

  private List<String> search(String stem) {
    List<String> found = new ArrayList<>();
    for (String name : entries.keySet()) {
      boolean mayFit = name.length() == stem.length() || name.startsWith(".", stem.length());
      if (mayFit && name.regionMatches(true, 0, stem, 0, stem.length())) {
        forEachStem(
            name,
            own -> {
              if (own.length() == stem.length()) {
                found.add(name);
              }
            });
      }
    }
    Collections.sort(found);
    return found;
  }

  private Map<Stem, List<String>> indexByStem() {
    Map<Stem, List<String>> index = new HashMap<>();
    for (String name : entries.keySet()) {
      forEachStem(name, stem -> add(index, stem, name));
    }
    return index;
  }

  private static void forEachStem(String name, Consumer<String> action) {
    String stem = Paths.withoutExtension(name);
    action.accept(stem);
    while (Platforms.MARKS.contains(Paths.extension(stem))) {
      stem = Paths.withoutExtension(stem);
      action.accept(stem);
    }
  }

  private static void add(Map<Stem, List<String>> index, String stem, String name) {
    List<String> names = index.computeIfAbsent(new Stem(stem), unused -> new ArrayList<>(1));
    names.add(-Collections.binarySearch(names, name) - 1, name);
  }
}
