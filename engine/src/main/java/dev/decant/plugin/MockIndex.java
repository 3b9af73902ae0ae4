package dev.decant.plugin;

import dev.decant.barrels.Surroundings;
import dev.decant.graph.Contents;
import dev.decant.host.FileSystem;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * The modules that a project's files mock. Every process of a test run needs them before its first
 * rewrite, so they are kept on disk, and a file is opened again only when it has changed.
 */
final class MockIndex {
  private static final String MANUAL_MOCKS = "/__mocks__/";

  private final FileSystem project;
  private final FileSystem storage;

  private final @Nullable String cacheFile;

  /** By file: its size and time, and then the specifiers that it mocks. */
  private @Nullable Map<String, List<String>> known;

  /** By file, sorted; only the files that mock something. */
  private final Map<String, List<String>> mocks = new TreeMap<>();

  /**
   * The scripts are read through {@code project}, and the cache is kept through {@code storage}.
   */
  MockIndex(FileSystem project, FileSystem storage, @Nullable String cacheFile) {
    this.project = project;
    this.storage = storage;

    this.cacheFile = cacheFile;
  }

  /** Brings the index up to date with these scripts. */
  void scan(List<String> scripts) {
    Map<String, List<String>> before = known != null ? known : load();
    Map<String, List<String>> now = new LinkedHashMap<>();
    mocks.clear();
    for (String path : scripts) {
      List<String> entry = entryOf(path, before.getOrDefault(path, List.of()));
      now.put(path, entry);
      if (entry.size() > 1 || path.contains(MANUAL_MOCKS)) {
        mocks.put(path, entry.subList(1, entry.size()));
      }
    }
    known = now;
    if (!now.equals(before)) {
      save(now);
    }
  }

  /** A text that changes when the mocks do. */
  String describe() {
    return toJson(mocks);
  }

  /**
   * The manual mocks, and one file for each thing that is mocked and may be a barrel.
   *
   * @param barrelsOf names what a specifier in a file may mean, leaving out what is no barrel
   */
  List<String> witnesses(BiFunction<String, String, List<String>> barrelsOf) {
    List<String> files = new ArrayList<>();
    Set<String> covered = new HashSet<>();
    mocks.forEach(
        (path, specifiers) -> {
          boolean needed = path.contains(MANUAL_MOCKS);
          for (String specifier : specifiers) {
            needed |= covered.addAll(barrelsOf.apply(specifier, path));
          }
          if (needed) {
            files.add(path);
          }
        });
    return files;
  }

  private List<String> entryOf(String path, List<String> old) {
    FileSystem.Stat stat = project.stat(path);
    String stamp = stat == null ? "" : stampOf(stat);
    if (!old.isEmpty() && old.get(0).equals(stamp)) {
      return old;
    }
    List<String> entry = new ArrayList<>(List.of(stamp));
    try {
      Source source = TextFile.read(project, path).source();
      if (Surroundings.mayMock(source.text())) {
        Contents.parse(source).facts().mocks().forEach(mock -> entry.add(mock.specifier()));
      }
    } catch (InputException e) {
      // The test runner cannot read it either.
    }
    return entry;
  }

  /** Made of ints, as printing a double is slow in the npm build. */
  private static String stampOf(FileSystem.Stat stat) {
    double millis = stat.modifiedMillis();
    return (int) stat.size() + " " + (int) (millis / 1e6) + " " + (int) (millis % 1e6 * 1e3);
  }

  private Map<String, List<String>> load() {
    Map<String, List<String>> entries = new HashMap<>();
    try {
      if (cacheFile != null
          && Json.parse(TextFile.read(storage, cacheFile).source()) instanceof Json.Obj json) {
        json.members().keySet().forEach(path -> entries.put(path, json.strings(path)));
      }
    } catch (InputException e) {
      // A cache that is missing or damaged is built again.
    }
    return entries;
  }

  private void save(Map<String, List<String>> entries) {
    try {
      if (cacheFile != null) {
        storage.write(cacheFile, toJson(entries).getBytes(StandardCharsets.UTF_8));
      }
    } catch (IOException e) {
      // Without a cache, the next process only starts more slowly.
    }
  }

  private static String toJson(Map<String, List<String>> entries) {
    Map<String, Json> members = new LinkedHashMap<>();
    entries.forEach(
        (path, texts) -> members.put(path, Json.of(texts.stream().map(Json::of).toList())));
    return Json.of(members).compact();
  }
}
