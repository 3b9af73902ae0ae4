package dev.decant.cli.jvm;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.LinkOption.NOFOLLOW_LINKS;

import dev.decant.host.FileSystem;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Real files. Pipes, sockets and devices count as absent, since reading one may never end. */
final class DiskFileSystem implements FileSystem {
  @Override
  public @Nullable Map<String, EntryKind> list(String directory) {
    try (DirectoryStream<Path> stream = Files.newDirectoryStream(NativeNames.toPath(directory))) {
      Map<String, EntryKind> entries = new HashMap<>();
      for (Path entry : stream) {
        Stat stat = statOf(entry, NOFOLLOW_LINKS);
        if (stat != null) {
          entries.put(NativeNames.fileName(entry), stat.kind());
        }
      }
      return entries;
    } catch (IOException | DirectoryIteratorException | InvalidPathException e) {
      return null;
    }
  }

  @Override
  public @Nullable Stat stat(String path) {
    try {
      return statOf(NativeNames.toPath(path));
    } catch (InvalidPathException e) {
      return null;
    }
  }

  @Override
  public @Nullable String realPath(String path) {
    try {
      return NativeNames.fromPath(NativeNames.toPath(path).toRealPath());
    } catch (IOException | InvalidPathException e) {
      return null;
    }
  }

  @Override
  public @Nullable String readUtf8(String path) throws IOException {
    // Malformed bytes decode to U+FFFD, and looking for that in Latin-1 text costs nothing.
    String text = new String(readBytes(path), UTF_8);
    return text.indexOf(0xFFFD) < 0 ? text : null;
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    try (FileChannel channel = FileChannel.open(NativeNames.toPath(path))) {
      long size = channel.size();
      if (size > TextFile.MAX_BYTES) {
        throw new IOException("it is larger than " + (TextFile.MAX_BYTES >> 20) + " MB");
      }
      ByteBuffer buffer = ByteBuffer.allocate((int) size);
      while (buffer.hasRemaining()) {
        if (channel.read(buffer) < 0) {
          return Arrays.copyOf(buffer.array(), buffer.position());
        }
      }
      return buffer.array();
    } catch (IOException | InvalidPathException e) {
      throw new IOException(causeOf(e), e);
    }
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    try {
      AtomicWrite.write(NativeNames.toPath(path), content);
    } catch (IOException | InvalidPathException e) {
      throw new IOException(causeOf(e), e);
    }
  }

  @Override
  public void delete(String path) throws IOException {
    try {
      Files.delete(NativeNames.toPath(path));
    } catch (IOException | InvalidPathException e) {
      throw new IOException(causeOf(e), e);
    }
  }

  /** The system's words for a failure, without the path. */
  static String causeOf(Exception failure) {
    if (failure instanceof NoSuchFileException) {
      return "no such file or directory";
    }
    if (failure instanceof AccessDeniedException) {
      return "permission denied";
    }
    if (failure instanceof FileAlreadyExistsException) {
      return "not a directory";
    }
    String reason =
        failure instanceof FileSystemException system ? system.getReason() : failure.getMessage();
    return reason == null || reason.isEmpty()
        ? "i/o error"
        : reason.substring(0, 1).toLowerCase(Locale.ROOT) + reason.substring(1);
  }

  private static @Nullable Stat statOf(Path path, LinkOption... options) {
    BasicFileAttributes attributes;
    try {
      attributes = Files.readAttributes(path, BasicFileAttributes.class, options);
    } catch (IOException e) {
      return null;
    }
    EntryKind kind = kindOf(attributes);
    if (kind == null) {
      return null;
    }
    return new Stat(
        kind, (double) attributes.size(), (double) attributes.lastModifiedTime().toMillis());
  }

  private static @Nullable EntryKind kindOf(BasicFileAttributes attributes) {
    // A Windows junction, which npm and pnpm link with, is both a directory and "other".
    if (attributes.isSymbolicLink() || (attributes.isDirectory() && attributes.isOther())) {
      return EntryKind.SYMLINK;
    }
    if (attributes.isDirectory()) {
      return EntryKind.DIRECTORY;
    }
    return attributes.isRegularFile() ? EntryKind.FILE : null;
  }
}
