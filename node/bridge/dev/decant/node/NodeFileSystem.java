package dev.decant.node;

import dev.decant.host.FileSystem;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;
import org.teavm.jso.core.JSArrayReader;
import org.teavm.jso.typedarrays.Int8Array;

/** The engine's view of {@code files.ts}. Strings and bytes cross without being copied. */
final class NodeFileSystem implements FileSystem {
  interface Js extends JSObject {
    @Nullable JSArrayReader<JsEntry> list(String directory);

    @Nullable JsStats stat(String path);

    @Nullable String realPath(String path);

    @Nullable String readUtf8(String path, int maxBytes);

    Int8Array readBytes(String path, int maxBytes);

    void write(String path, Int8Array content);

    void remove(String path);
  }

  /** What Node's {@code Dirent} and {@code Stats} share. */
  interface JsFileType extends JSObject {
    boolean isFile();

    boolean isDirectory();

    boolean isSymbolicLink();
  }

  interface JsEntry extends JsFileType {
    @JSProperty
    String getName();
  }

  interface JsStats extends JsFileType {
    @JSProperty
    double getSize();

    @JSProperty
    double getMtimeMs();
  }

  private final Js js;

  NodeFileSystem(Js js) {
    this.js = js;
  }

  @Override
  public @Nullable Map<String, EntryKind> list(String directory) {
    JSArrayReader<JsEntry> listing = js.list(directory);
    if (listing == null) {
      return null;
    }
    Map<String, EntryKind> entries = new HashMap<>();
    for (int i = 0; i < listing.getLength(); i++) {
      JsEntry entry = listing.get(i);
      EntryKind kind = kindOf(entry);
      if (kind != null) {
        entries.put(entry.getName(), kind);
      }
    }
    return entries;
  }

  @Override
  public @Nullable Stat stat(String path) {
    JsStats stats = js.stat(path);
    if (stats == null) {
      return null;
    }
    EntryKind kind = kindOf(stats);
    return kind == null ? null : new Stat(kind, stats.getSize(), stats.getMtimeMs());
  }

  @Override
  public @Nullable String realPath(String path) {
    return js.realPath(path);
  }

  @Override
  public @Nullable String readUtf8(String path) throws IOException {
    try {
      return js.readUtf8(path, TextFile.MAX_BYTES);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    try {
      return js.readBytes(path, TextFile.MAX_BYTES).toJavaArray();
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    try {
      js.write(path, Int8Array.fromJavaArray(content));
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public void delete(String path) throws IOException {
    try {
      js.remove(path);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  /** Pipes, sockets and devices have no kind, since reading one may never end. */
  private static @Nullable EntryKind kindOf(JsFileType type) {
    if (type.isFile()) {
      return EntryKind.FILE;
    }
    if (type.isDirectory()) {
      return EntryKind.DIRECTORY;
    }
    return type.isSymbolicLink() ? EntryKind.SYMLINK : null;
  }
}
