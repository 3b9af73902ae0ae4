package dev.decant.plugin;

import dev.decant.graph.Contents;
import dev.decant.host.FileSystem;
import dev.decant.mocks.MockSources;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The modules that a project's files mock. Every process of a test run needs them before its first
 * rewrite, so they are kept on disk, and a file is opened again only when it has changed.
 */
final class MockIndex {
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
      if (entry.size() > 1 || MockSources.actsByItsPlace(path)) {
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
   * The files that may replace a module.
   *
   * @param isModule tells whether a specifier in a file may mean a script
   */
  List<String> mockingFiles(BiPredicate<String, String> isModule) {
    List<String> files = new ArrayList<>();
    mocks.forEach(
        (path, specifiers) -> {
          if (MockSources.actsByItsPlace(path)
              || specifiers.stream()
                  .anyMatch(each -> each.equals(MockCall.ANY) || isModule.test(each, path))) {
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
      if (MockSources.mayMock(path, source.text())) {
        Contents.parse(source).facts().mocks().forEach(call -> entry.add(concernOf(call)));
      }
    } catch (InputException e) {
      // The test runner cannot read it either.
    }
    return entry;
  }

  /** A call that names no module, or an importer's, may concern any. */
  private static String concernOf(MockCall call) {
    return call.action() == MockCall.Action.INJECT ? MockCall.ANY : call.specifier();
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
