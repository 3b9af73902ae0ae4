package dev.decant.plugin;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.JavaScript;
import dev.decant.host.Regex;
import dev.decant.resolve.FileCache;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** A host that notes all that is asked of it as inputs of one dependent. */
final class WatchedHost implements Host, FileSystem, FileCache.Watcher {
  private final Host host;
  private final Adapter adapter;
  private final Input dependent;

  WatchedHost(Host host, Adapter adapter, Input dependent) {
    this.host = host;
    this.adapter = adapter;
    this.dependent = dependent;
  }

  private void note(Input.Kind kind, String name) {
    adapter.depends(dependent, new Input(kind, name));
  }

  @Override
  public void read(String file) {
    note(Input.Kind.TEXT, file);
  }

  @Override
  public void followed(String link) {
    note(Input.Kind.LINK, link);
  }

  @Override
  public void missed(String path) {
    note(Input.Kind.ABSENCE, path);
  }

  @Override
  public FileSystem files() {
    return this;
  }

  @Override
  public @Nullable String environment(String variable) {
    note(Input.Kind.VARIABLE, variable);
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
  public @Nullable JavaScript javaScript() {
    note(Input.Kind.PROCESS, "");
    return host.javaScript();
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return host.map(items, work);
  }

  @Override
  public @Nullable Map<String, EntryKind> list(String directory) {
    note(Input.Kind.LISTING, directory);
    return host.files().list(directory);
  }

  @Override
  public @Nullable Stat stat(String path) {
    Stat stat = host.files().stat(path);
    if (stat == null) {
      missed(path);
    } else {
      note(stat.kind() == EntryKind.FILE ? Input.Kind.TEXT : Input.Kind.PRESENCE, path);
    }
    return stat;
  }

  @Override
  public @Nullable String realPath(String path) {
    followed(path);
    return host.files().realPath(path);
  }

  @Override
  public @Nullable String readUtf8(String path) throws IOException {
    read(path);
    return host.files().readUtf8(path);
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    read(path);
    return host.files().readBytes(path);
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    host.files().write(path, content);
    read(path);
  }

  @Override
  public void delete(String path) throws IOException {
    host.files().delete(path);
  }
}
