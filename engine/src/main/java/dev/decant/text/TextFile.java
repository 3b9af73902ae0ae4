package dev.decant.text;

import dev.decant.host.FileSystem;
import java.io.IOException;

/** A file's text, with what it takes to write it back so that untouched bytes stay the same. */
public record TextFile(Source source, Encoding encoding) {
  /** Seven times the size of TypeScript's compiler, which is one file. */
  public static final int MAX_BYTES = 64 << 20;

  /**
   * Reads a file in whatever encoding it was saved in.
   *
   * @throws InputException if it cannot be read, is too large or is not text
   */
  public static TextFile read(FileSystem files, String path) {
    try {
      String text = files.readUtf8(path);
      if (text != null && !startsLikeUtf16(text)) {
        checkSize(path, text.length());
        return new TextFile(new Source(path, text), Encoding.UTF_8);
      }
      return decode(path, files.readBytes(path));
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.fileError(path, "cannot read the file: " + e.getMessage(), null));
    }
  }

  /** The bytes that this file would have with {@code newText} as its text. */
  public byte[] encode(String newText) {
    return encoding.encode(newText);
  }

  private static boolean startsLikeUtf16(String text) {
    return text.length() >= 2 && (text.charAt(0) == 0 || text.charAt(1) == 0);
  }

  private static TextFile decode(String path, byte[] bytes) {
    checkSize(path, bytes.length);
    Encoding encoding = Encoding.detect(bytes);
    String text = encoding.decode(bytes);
    // UTF-32 and binary data show as zeros whichever way they are decoded.
    if (startsLikeUtf16(text) || (encoding != Encoding.UTF_8 && bytes.length % 2 != 0)) {
      throw new InputException(
          Diagnostic.fileError(path, "the file is neither UTF-8 nor UTF-16", "save it as UTF-8"));
    }
    return new TextFile(new Source(path, text), encoding);
  }

  private static void checkSize(String path, int size) {
    if (size > MAX_BYTES) {
      throw new InputException(
          Diagnostic.fileError(
              path,
              "the file is larger than " + (MAX_BYTES >> 20) + " MB",
              "list it under \"exclude\" in the configuration"));
    }
  }
}
