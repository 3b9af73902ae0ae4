package dev.decant.cli.jvm;

import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;
import static java.nio.file.StandardOpenOption.CREATE_NEW;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFileAttributes;
import java.util.Objects;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Writes beside a file and renames over it, so that it is always wholly old or wholly new. */
final class AtomicWrite {
  private AtomicWrite() {}

  static void write(Path path, byte[] content) throws IOException {
    if (!Files.exists(path)) {
      Path folder = Objects.requireNonNull(path.getParent());
      if (!Files.isDirectory(folder)) {
        Files.createDirectories(folder);
      }
      replace(path, content, null);
      return;
    }
    Path target = path.toRealPath();
    PosixFileAttributeView view = Files.getFileAttributeView(target, PosixFileAttributeView.class);
    PosixFileAttributes old = view == null ? null : view.readAttributes();
    // A rename ignores the file's own mode, so the system is asked first.
    if (!Files.isWritable(target)) {
      throw new IOException("it is read-only");
    }
    replace(target, content, old);
  }

  private static void replace(Path target, byte[] content, @Nullable PosixFileAttributes old)
      throws IOException {
    String unique = Long.toHexString(ThreadLocalRandom.current().nextLong());
    Path temporary = target.resolveSibling(".decant-" + unique + ".tmp");
    OutputStream out = Files.newOutputStream(temporary, CREATE_NEW);
    try {
      try (out) {
        if (old != null) {
          copyAccess(old, temporary);
        }
        out.write(content);
      }
      Files.move(temporary, target, ATOMIC_MOVE);
    } catch (IOException e) {
      Files.deleteIfExists(temporary);
      throw e;
    }
  }

  private static void copyAccess(PosixFileAttributes old, Path file) throws IOException {
    PosixFileAttributeView view = Files.getFileAttributeView(file, PosixFileAttributeView.class);
    view.setPermissions(old.permissions());
    try {
      view.setGroup(old.group());
      view.setOwner(old.owner());
    } catch (FileSystemException notPermitted) {
      // Only root may give a file away; for others it becomes theirs, as with any editor.
    }
  }
}
