package dev.decant.host;

import java.io.IOException;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Files, by absolute paths with forward slashes ({@code /app/a.js}, {@code C:/app/a.js}). Nothing
 * here is cached, and every method may be called from several threads. An {@link IOException}'s
 * message is a cause that a user can read, such as "permission denied".
 */
public interface FileSystem {
  enum EntryKind {
    FILE,
    DIRECTORY,
    SYMLINK
  }

  /** Size and time are doubles because {@code long} is slow in JavaScript. */
  record Stat(EntryKind kind, double size, double modifiedMillis) {}

  /** A folder's entries in no particular order, or null if it cannot be listed. */
  @Nullable Map<String, EntryKind> list(String directory);

  /** Follows links; null if there is nothing at the end. */
  @Nullable Stat stat(String path);

  /** The path with every link followed, or null if it dangles or loops. */
  @Nullable String realPath(String path);

  /**
   * The fast way to read: the text, byte-order mark included, or null if the file may not be
   * well-formed UTF-8 and must be read as bytes.
   */
  @Nullable String readUtf8(String path) throws IOException;

  byte[] readBytes(String path) throws IOException;

  /**
   * Creates or replaces a file atomically, making its folders if needed. An existing file keeps its
   * mode, and one that the user may not write is refused.
   */
  void write(String path, byte[] content) throws IOException;

  void delete(String path) throws IOException;
}
