package dev.decant.rules.model;

import dev.decant.host.FileSystem;
import dev.decant.text.Paths;
import java.io.IOException;
import java.nio.charset.StandardCharsets;

/**
 * Gives files to modules that have none. They are named by their content, so that builds running
 * side by side agree. The folder is outside node_modules, where hosts compile nothing.
 *
 * @param seenAt the folder that importers are pointed at
 * @param writtenTo where that folder will be once they have been built
 */
public record GeneratedModules(FileSystem files, String seenAt, String writtenTo) {
  public static final String FOLDER = ".decant";

  /** Returns the path to import. */
  public String put(String name, String extension, String text) {
    String file = slug(name) + "-" + digest(text) + extension;
    try {
      if (seenAt.equals(writtenTo)) {
        writeIfNew(".gitignore", "*\n");
      }
      writeIfNew(file, text);
    } catch (IOException e) {
      throw new Refusal("cannot write to " + writtenTo + ": " + e.getMessage(), null);
    }
    return Paths.child(seenAt, file);
  }

  private void writeIfNew(String name, String text) throws IOException {
    String path = Paths.child(writtenTo, name);
    if (files.stat(path) == null || !text.equals(files.readUtf8(path))) {
      files.write(path, text.getBytes(StandardCharsets.UTF_8));
    }
  }

  private static String slug(String name) {
    return Casing.KEBAB.apply(name);
  }

  /** Two independent 32-bit hashes, as {@code long} is slow in JavaScript. */
  private static String digest(String text) {
    int fnv = 0x811c9dc5;
    for (int i = 0; i < text.length(); i++) {
      fnv = (fnv ^ text.charAt(i)) * 0x01000193;
    }
    return Integer.toHexString(fnv) + Integer.toHexString(text.hashCode());
  }
}
