package dev.decant.testing;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.text.Paths;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;

/** A machine whose files are in memory. A folder exists from when something is put in it. */
public final class MemoryHost implements Host, FileSystem {
  private static final int MAX_LINKS = 40;

  private static final class Content {
    final byte[] bytes;
    final int modified;

    Content(byte[] bytes, int modified) {
      this.bytes = bytes;
      this.modified = modified;
    }
  }

  private final Map<String, Content> contents = new TreeMap<>();
  private final Map<String, String> links = new HashMap<>();
  private final Map<String, Map<String, EntryKind>> folders = new HashMap<>();
  private final Map<String, String> variables = new HashMap<>();
  private final Map<String, String> readFailures = new HashMap<>();
  private final Map<String, String> writeFailures = new HashMap<>();
  private final Map<String, Integer> reads = new HashMap<>();
  private final List<String> writes = new ArrayList<>();
  private int clock;

  public MemoryHost() {}

  /** Relative paths start at {@code /}. */
  public MemoryHost(Map<String, String> files) {
    files.forEach(this::put);
  }

  /**
   * The files of a {@link Fixture}, below {@code root}. A heading of the form {@code === name ->
   * target ===} makes a link.
   */
  public static MemoryHost of(String root, String fixture) {
    MemoryHost host = new MemoryHost();
    for (Map.Entry<String, String> file : Fixture.split(fixture).entrySet()) {
      String[] names = file.getKey().split(" -> ", 2);
      if (names.length == 2) {
        host.link(Paths.join(root, names[0]), names[1]);
      } else {
        host.put(Paths.join(root, names[0]), file.getValue());
      }
    }
    return host;
  }

  public MemoryHost put(String path, String text) {
    return put(path, text.getBytes(UTF_8));
  }

  public synchronized MemoryHost put(String path, byte[] bytes) {
    String absolute = Paths.join("/", path);
    contents.put(absolute, new Content(bytes.clone(), ++clock));
    enter(absolute, EntryKind.FILE);
    return this;
  }

  /** Makes a symbolic link. A relative target starts at the link's folder. */
  public synchronized MemoryHost link(String path, String target) {
    links.put(path, target);
    enter(path, EntryKind.SYMLINK);
    return this;
  }

  public synchronized MemoryHost setEnvironment(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  public synchronized MemoryHost failReads(String path, String cause) {
    readFailures.put(path, cause);
    return this;
  }

  /** Makes writing and deleting {@code path} fail. */
  public synchronized MemoryHost failWrites(String path, String cause) {
    writeFailures.put(path, cause);
    return this;
  }

  /** A file's text, or null. This does not count as a read. */
  public synchronized String text(String path) {
    Content content = content(path);
    return content == null ? null : new String(content.bytes, UTF_8);
  }

  /** Every file's text, sorted by path. */
  public synchronized Map<String, String> texts() {
    Map<String, String> texts = new TreeMap<>();
    contents.keySet().forEach(path -> texts.put(path, text(path)));
    return texts;
  }

  /** How often a file was read or a folder listed. */
  public synchronized int reads(String path) {
    return reads.getOrDefault(path, 0);
  }

  public synchronized int reads() {
    return reads.values().stream().mapToInt(Integer::intValue).sum();
  }

  /** The paths written so far, in order. */
  public synchronized List<String> writes() {
    return List.copyOf(writes);
  }

  @Override
  public FileSystem files() {
    return this;
  }

  @Override
  public synchronized String environment(String variable) {
    return variables.get(variable);
  }

  /** The engine's own assets, and not the report's page, which ships with the command. */
  @Override
  public String asset(String name) throws IOException {
    if (name.startsWith("report/")) {
      throw new IOException("this host has no report page");
    }
    return Host.super.asset(name);
  }

  @Override
  public Regex regex(String pattern, String flags) {
    return new JavaRegex(pattern, flags);
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return items.stream().map(work).toList();
  }

  @Override
  public synchronized Map<String, EntryKind> list(String directory) {
    reads.merge(directory, 1, Integer::sum);
    Map<String, EntryKind> entries = folders.get(realPath(directory));
    return entries == null ? null : new HashMap<>(entries);
  }

  @Override
  public synchronized Stat stat(String path) {
    Content content = content(path);
    if (content != null) {
      return new Stat(EntryKind.FILE, content.bytes.length, content.modified);
    }
    return folders.containsKey(realPath(path)) ? new Stat(EntryKind.DIRECTORY, 0, 0) : null;
  }

  @Override
  public synchronized String realPath(String path) {
    return follow(path, MAX_LINKS);
  }

  @Override
  public String readUtf8(String path) throws IOException {
    String text = new String(readBytes(path), UTF_8);
    return text.indexOf('\uFFFD') < 0 ? text : null;
  }

  @Override
  public synchronized byte[] readBytes(String path) throws IOException {
    reads.merge(path, 1, Integer::sum);
    failIfListed(readFailures, path);
    Content content = content(path);
    if (content == null) {
      throw new IOException("no such file");
    }
    return content.bytes.clone();
  }

  @Override
  public synchronized void write(String path, byte[] content) throws IOException {
    failIfListed(writeFailures, path);
    String real = realPath(path);
    put(real == null ? path : real, content);
    writes.add(path);
  }

  @Override
  public synchronized void delete(String path) throws IOException {
    failIfListed(writeFailures, path);
    if (contents.remove(path) == null && links.remove(path) == null) {
      throw new IOException("no such file");
    }
    folders.get(Paths.parent(path)).remove(Paths.name(path));
  }

  private static void failIfListed(Map<String, String> failures, String path) throws IOException {
    if (failures.containsKey(path)) {
      throw new IOException(failures.get(path));
    }
  }

  private Content content(String path) {
    String real = realPath(path);
    return real == null ? null : contents.get(real);
  }

  private void enter(String path, EntryKind kind) {
    if (!Paths.isRoot(path)) {
      String parent = Paths.parent(path);
      folders.computeIfAbsent(parent, unused -> new HashMap<>()).put(Paths.name(path), kind);
      enter(parent, EntryKind.DIRECTORY);
    }
  }

  private String follow(String path, int linksLeft) {
    if (Paths.isRoot(path)) {
      return path;
    }
    String parent = follow(Paths.parent(path), linksLeft);
    if (!folders.getOrDefault(parent, Map.of()).containsKey(Paths.name(path))) {
      return null;
    }
    String entry = Paths.child(parent, Paths.name(path));
    if (!links.containsKey(entry)) {
      return entry;
    }
    return linksLeft == 0 ? null : follow(Paths.join(parent, links.get(entry)), linksLeft - 1);
  }
}
