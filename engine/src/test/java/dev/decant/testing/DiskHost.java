package dev.decant.testing;

import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.Regex;
import dev.decant.text.Paths;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;

/** The real disk, read-only, for tests on installed packages. */
public final class DiskHost implements Host, FileSystem {
  @Override
  public FileSystem files() {
    return this;
  }

  @Override
  public String environment(String variable) {
    return null;
  }

  @Override
  public Regex regex(String pattern, String flags) {
    return new JavaRegex(pattern, flags);
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return items.parallelStream().map(work).toList();
  }

  @Override
  public Map<String, EntryKind> list(String directory) {
    Map<String, EntryKind> entries = new HashMap<>();
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(Path.of(directory))) {
      for (Path entry : stream) {
        entries.put(
            entry.getFileName().toString(),
            kind(Files.readAttributes(entry, BasicFileAttributes.class, NOFOLLOW_LINKS)));
      }
      return entries;
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public Stat stat(String path) {
    try {
      BasicFileAttributes file = Files.readAttributes(Path.of(path), BasicFileAttributes.class);
      return new Stat(
          kind(file), (double) file.size(), (double) file.lastModifiedTime().toMillis());
    } catch (IOException e) {
      return null;
    }
  }

  @Override
  public String realPath(String path) {
    try {
      return Paths.normalize(Path.of(path).toRealPath().toString());
    } catch (IOException e) {
      return null;
    }
  }

  /** Always leaves the decoding to the caller. */
  @Override
  public String readUtf8(String path) {
    return null;
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    return Files.readAllBytes(Path.of(path));
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    throw new IOException("read-only file system");
  }

  @Override
  public void delete(String path) throws IOException {
    throw new IOException("read-only file system");
  }

  private static EntryKind kind(BasicFileAttributes file) {
    if (file.isSymbolicLink()) {
      return EntryKind.SYMLINK;
    }
    return file.isDirectory() ? EntryKind.DIRECTORY : EntryKind.FILE;
  }
}
