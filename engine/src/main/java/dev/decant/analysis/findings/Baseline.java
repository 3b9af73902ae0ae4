package dev.decant.analysis.findings;

import dev.decant.host.FileSystem;
import dev.decant.text.Diagnostic;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;

/**
 * The findings that a project has accepted for now. One is known by its file, its kind and its
 * subject, so it stays known when lines move; one more of the same is new.
 */
public final class Baseline {
  public static final String DEFAULT_NAME = "decant-baseline.json";
  private static final int VERSION = 1;
  private static final String REWRITE = "write it anew with \"decant check --write-baseline\"";

  private final String path;

  /** Subjects, by the id of their kind, by the file's path from the baseline's folder. */
  private final Map<String, Map<String, List<String>>> files = new TreeMap<>();

  /** One that knows nothing yet, and is to be kept at {@code path}. */
  public Baseline(String path) {
    this.path = path;
  }

  /** Reads the file, or throws an {@link InputException}. */
  public static Baseline read(FileSystem disk, String path) {
    if (disk.stat(path) == null) {
      throw new InputException(
          Diagnostic.fileError(
              path, "no such baseline", "write one with \"decant check --write-baseline\""));
    }
    Source source = TextFile.read(disk, path).source();
    Json json = Json.parse(source);
    requireVersion(source, json);
    Baseline baseline = new Baseline(path);
    baseline.files.putAll(
        Setting.parsed(source, json)
            .object(
                keys -> {
                  keys.get("version");
                  return keys.get("findings").map(file -> file.map(Setting::strings));
                }));
    return baseline;
  }

  /**
   * The baseline to add to. One that a merge has broken, or in another format, can be replaced as a
   * whole, but any other file is not ours to overwrite.
   *
   * @param whole whether all of the project is checked, so that nothing of the old one is needed
   */
  public static Baseline toUpdate(FileSystem disk, String path, boolean whole) {
    String text = disk.stat(path) == null ? "" : TextFile.read(disk, path).source().text();
    if (text.strip().isEmpty()) {
      return new Baseline(path);
    }
    try {
      return read(disk, path);
    } catch (InputException e) {
      if (!text.contains("\"version\"")
          || !text.contains("\"findings\"")
          || Paths.name(path).equals("package.json")) {
        throw new InputException(
            Diagnostic.fileError(
                path, "not a baseline, so it is not overwritten", "name another file"));
      }
      if (whole) {
        return new Baseline(path);
      }
      throw e;
    }
  }

  private static void requireVersion(Source source, Json json) {
    if (!(json.get("version") instanceof Json.Num version)) {
      throw new InputException(
          Diagnostic.fileError(
              source.path(), "not a baseline, as it has no format version", REWRITE));
    }
    if (version.value() != VERSION) {
      throw new InputException(
          Diagnostic.error(
              new Place(source, version.span()),
              "this baseline is in format "
                  + version.compact()
                  + ", and this Decant reads format "
                  + VERSION,
              "upgrade Decant, or " + REWRITE));
    }
  }

  public String path() {
    return path;
  }

  /**
   * The findings that it does not know. Of several that look alike, the last in the file are new.
   */
  public List<Finding> newAmong(List<Finding> findings) {
    Map<List<String>, Integer> allowance = new HashMap<>();
    files.forEach(
        (file, kinds) ->
            kinds.forEach(
                (id, subjects) ->
                    subjects.forEach(
                        subject -> allowance.merge(List.of(file, id, subject), 1, Integer::sum))));
    Set<Finding> known = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Finding> inSourceOrder = new ArrayList<>(allowance.isEmpty() ? List.of() : findings);
    inSourceOrder.sort(Comparator.comparingInt(finding -> finding.place().span().start()));
    for (Finding finding : inSourceOrder) {
      List<String> key = List.of(fileOf(finding), finding.kind().id(), finding.subject());
      if (accepts(finding) && allowance.merge(key, -1, Integer::sum) >= 0) {
        known.add(finding);
      }
    }
    List<Finding> fresh = new ArrayList<>(findings);
    fresh.removeIf(known::contains);
    return fresh;
  }

  /**
   * A baseline of these findings, and of what this one knows about files that were not {@code
   * covered}.
   */
  public Baseline updated(List<Finding> findings, Predicate<String> covered) {
    Baseline next = new Baseline(path);
    for (Finding finding : findings) {
      if (accepts(finding)) {
        next.files
            .computeIfAbsent(fileOf(finding), file -> new TreeMap<>())
            .computeIfAbsent(finding.kind().id(), id -> new ArrayList<>())
            .add(finding.subject());
      }
    }
    files.forEach(
        (file, kinds) -> {
          if (!covered.test(Paths.join(Paths.parent(path), file))) {
            Map<String, List<String>> kept =
                next.files.computeIfAbsent(file, key -> new TreeMap<>());
            kinds.forEach((id, subjects) -> kept.merge(id, subjects, Baseline::union));
          }
        });
    return next;
  }

  private static List<String> union(List<String> found, List<String> known) {
    List<String> all = new ArrayList<>(found);
    known.forEach(all::remove);
    all.addAll(known);
    return all;
  }

  /** Replaces the file, or throws an {@link InputException}. */
  public void write(FileSystem disk) {
    try {
      disk.write(path, Encoding.UTF_8.encode(text()));
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.fileError(path, "cannot be written: " + e.getMessage(), null));
    }
  }

  /** Sorted, and a line to each source file, so that branches merge. */
  private String text() {
    List<String> lines = new ArrayList<>();
    files.forEach(
        (file, kinds) -> lines.add("\n    " + Json.quote(file) + ": " + json(kinds).compact()));
    return "{\n  \"version\": "
        + VERSION
        + ",\n  \"findings\": {"
        + String.join(",", lines)
        + "\n  }\n}\n";
  }

  private static Json json(Map<String, List<String>> kinds) {
    Map<String, Json> members = new TreeMap<>();
    kinds.forEach(
        (id, subjects) -> {
          List<Json.Str> items = new ArrayList<>();
          subjects.forEach(subject -> items.add(Json.of(subject)));
          items.sort(Comparator.comparing(Json.Str::value));
          members.put(id, Json.of(items));
        });
    return Json.of(members);
  }

  /** An entry that was once accepted as over its budget could grow without end. */
  private static boolean accepts(Finding finding) {
    return finding.kind() != FindingKind.OVER_BUDGET;
  }

  private String fileOf(Finding finding) {
    return finding.kind().isProjectWide()
        ? "."
        : Paths.relative(Paths.parent(path), finding.place().path());
  }
}
