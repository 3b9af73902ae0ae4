package dev.decant.text;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;

/**
 * Lossless conversions between bytes and text: encoding what was decoded gives the same bytes.
 *
 * <p>A byte that is not part of well-formed UTF-8, as in a Latin-1 comment, becomes the lone
 * surrogate {@code U+DC00 + byte}, which no well-formed text holds.
 */
public enum Encoding {
  UTF_8,
  UTF_16LE,
  UTF_16BE;

  private static final int STRAY_BYTE_BASE = 0xDC00;

  /** UTF-16 shows in its byte-order mark or, lacking one, in the zero half of an ASCII letter. */
  static Encoding detect(byte[] bytes) {
    if (bytes.length < 2) {
      return UTF_8;
    }
    int first = bytes[0] & 0xFF;
    int second = bytes[1] & 0xFF;
    if ((first == 0xFF && second == 0xFE) || (first != 0 && second == 0)) {
      return UTF_16LE;
    }
    return (first == 0xFE && second == 0xFF) || (first == 0 && second != 0) ? UTF_16BE : UTF_8;
  }

  public String decode(byte[] bytes) {
    return this == UTF_8 ? decodeUtf8(bytes) : decodeUtf16(bytes);
  }

  public byte[] encode(String text) {
    return this == UTF_8 ? encodeUtf8(text) : encodeUtf16(text);
  }

  /** Whether some character stands for a byte that was not UTF-8. */
  public static boolean hasStrayBytes(String text) {
    return nextStrayByte(text, 0) < text.length();
  }

  private static boolean isStrayByte(String text, int index) {
    char c = text.charAt(index);
    return c >= STRAY_BYTE_BASE + 0x80
        && c <= STRAY_BYTE_BASE + 0xFF
        && (index == 0 || !Character.isHighSurrogate(text.charAt(index - 1)));
  }

  /** Text with one character for each byte, which {@link #UTF_8} encodes as those bytes. */
  static String byteByByte(byte[] bytes) {
    char[] chars = new char[bytes.length];
    for (int i = 0; i < bytes.length; i++) {
      chars[i] = (char) (bytes[i] >= 0 ? bytes[i] : STRAY_BYTE_BASE + (bytes[i] & 0xFF));
    }
    return new String(chars);
  }

  private String decodeUtf16(byte[] bytes) {
    int high = this == UTF_16BE ? 0 : 1;
    char[] chars = new char[bytes.length / 2];
    for (int i = 0; i < chars.length; i++) {
      chars[i] = (char) (((bytes[2 * i + high] & 0xFF) << 8) | (bytes[2 * i + 1 - high] & 0xFF));
    }
    return new String(chars);
  }

  private byte[] encodeUtf16(String text) {
    int high = this == UTF_16BE ? 0 : 1;
    byte[] bytes = new byte[text.length() * 2];
    for (int i = 0; i < text.length(); i++) {
      bytes[2 * i + high] = (byte) (text.charAt(i) >> 8);
      bytes[2 * i + 1 - high] = (byte) text.charAt(i);
    }
    return bytes;
  }

  private static String decodeUtf8(byte[] bytes) {
    char[] chars = new char[bytes.length];
    int count = 0;
    int at = 0;
    while (at < bytes.length) {
      int lead = bytes[at] & 0xFF;
      int codePoint = lead < 0x80 ? lead : multiByteCodePoint(bytes, at);
      if (codePoint < 0) {
        chars[count++] = (char) (STRAY_BYTE_BASE + lead);
        at++;
      } else {
        count += Character.toChars(codePoint, chars, count);
        at += utf8Length(codePoint);
      }
    }
    return new String(chars, 0, count);
  }

  /** The code point that starts at {@code at}, or -1 if the sequence is not well-formed. */
  private static int multiByteCodePoint(byte[] bytes, int at) {
    int lead = bytes[at] & 0xFF;
    int length = lead >= 0xF0 ? 4 : lead >= 0xE0 ? 3 : 2;
    if (lead < 0xC2 || lead > 0xF4 || at + length > bytes.length) {
      return -1;
    }
    int codePoint = lead & (0x7F >> length);
    for (int i = 1; i < length; i++) {
      if ((bytes[at + i] & 0xC0) != 0x80) {
        return -1;
      }
      codePoint = (codePoint << 6) | (bytes[at + i] & 0x3F);
    }
    boolean surrogate = codePoint >= 0xD800 && codePoint <= 0xDFFF;
    boolean shortest = utf8Length(codePoint) == length;
    return shortest && !surrogate && codePoint <= Character.MAX_CODE_POINT ? codePoint : -1;
  }

  private static int utf8Length(int codePoint) {
    return codePoint < 0x80 ? 1 : codePoint < 0x800 ? 2 : codePoint < 0x10000 ? 3 : 4;
  }

  private static byte[] encodeUtf8(String text) {
    int stray = nextStrayByte(text, 0);
    if (stray == text.length()) {
      return text.getBytes(StandardCharsets.UTF_8);
    }
    byte[] bytes = new byte[text.length() * 3];
    int count = 0;
    for (int from = 0; from < text.length(); from = stray + 1) {
      stray = nextStrayByte(text, from);
      byte[] run = text.substring(from, stray).getBytes(StandardCharsets.UTF_8);
      System.arraycopy(run, 0, bytes, count, run.length);
      count += run.length;
      if (stray < text.length()) {
        bytes[count++] = (byte) text.charAt(stray);
      }
    }
    return Arrays.copyOf(bytes, count);
  }

  private static int nextStrayByte(String text, int from) {
    int at = from;
    while (at < text.length() && !isStrayByte(text, at)) {
      at++;
    }
    return at;
  }
}
