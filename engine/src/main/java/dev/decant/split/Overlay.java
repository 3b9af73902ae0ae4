package dev.decant.split;

import dev.decant.graph.Contents;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The machine as it would be with some files written. Only a resolver may use it. */
final class Overlay implements Host, FileSystem {
  private final Host host;
  private final FileSystem files;
  private final Set<String> added;

  private Overlay(Host host, Set<String> added) {
    this.host = host;
    this.files = host.files();
    this.added = added;
  }

  /** The program with these texts, by path, in files old or new. */
  static ModuleGraph graphWith(ModuleGraph graph, Map<String, String> texts) {
    Overlay overlay = new Overlay(graph.host(), texts.keySet());
    Resolver resolver = new Resolver(overlay, new FileCache(overlay), graph.resolver().options());
    return new ModuleGraph(
        overlay,
        resolver,
        path -> {
          String text = texts.get(path);
          return text == null
              ? graph.module(path).contents()
              : Contents.parse(new Source(path, text));
        });
  }

  @Override
  public FileSystem files() {
    return this;
  }

  @Override
  public @Nullable String environment(String variable) {
    return host.environment(variable);
  }

  @Override
  public String asset(String name) throws IOException {
    return host.asset(name);
  }

  @Override
  public Regex regex(String pattern, String flags) {
    return host.regex(pattern, flags);
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return host.map(items, work);
  }

  @Override
  public @Nullable Map<String, EntryKind> list(String directory) {
    Map<String, EntryKind> real = files.list(directory);
    Map<String, EntryKind> entries = new HashMap<>(real == null ? Map.of() : real);
    for (String path : added) {
      String folder = Paths.parent(path);
      if (folder.equals(directory)) {
        entries.put(Paths.name(path), EntryKind.FILE);
      } else if (Paths.parent(folder).equals(directory)) {
        entries.putIfAbsent(Paths.name(folder), EntryKind.DIRECTORY);
      }
    }
    return real == null && entries.isEmpty() ? null : entries;
  }

  @Override
  public @Nullable Stat stat(String path) {
    if (!isAdded(path)) {
      return files.stat(path);
    }
    return new Stat(added.contains(path) ? EntryKind.FILE : EntryKind.DIRECTORY, 0, 0);
  }

  @Override
  public @Nullable String realPath(String path) {
    return isAdded(path) ? path : files.realPath(path);
  }

  private boolean isAdded(String path) {
    return added.contains(path) || added.stream().anyMatch(file -> Paths.parent(file).equals(path));
  }

  @Override
  public @Nullable String readUtf8(String path) throws IOException {
    return files.readUtf8(path);
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    return files.readBytes(path);
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    throw new IOException("a trial writes nothing");
  }

  @Override
  public void delete(String path) throws IOException {
    throw new IOException("a trial writes nothing");
  }
}
