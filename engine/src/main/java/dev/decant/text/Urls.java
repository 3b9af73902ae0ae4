package dev.decant.text;

import java.util.Arrays;
import java.util.Locale;

/** File paths as relative URLs, and back. */
public final class Urls {
  private Urls() {}

  /** Whether it starts like {@code https:} or {@code webpack:}. A drive letter is no scheme. */
  public static boolean hasScheme(String url) {
    int colon = url.indexOf(':');
    return colon > 1 && url.lastIndexOf('/', colon) < 0;
  }

  /** Escapes what would end a URL, or the comment that holds it. */
  public static String encodePath(String path) {
    StringBuilder url = new StringBuilder();
    for (int i = 0; i < path.length(); i++) {
      char c = path.charAt(i);
      if (c <= ' ' || c == 0x2028 || c == 0x2029 || "%#?\\\"'".indexOf(c) >= 0) {
        for (byte b : Encoding.UTF_8.encode(String.valueOf(c))) {
          url.append('%')
              .append(
                  Integer.toHexString(0x100 | (b & 0xFF)).substring(1).toUpperCase(Locale.ROOT));
        }
      } else {
        url.append(c);
      }
    }
    return url.toString();
  }

  /** Undoes percent escapes. A percent sign that starts none stands for itself. */
  public static String decode(String url) {
    return decode(url, "");
  }

  /** Leaves the escapes of the {@code kept} characters as they are. */
  public static String decode(String url, String kept) {
    byte[] bytes = Encoding.UTF_8.encode(url);
    int count = 0;
    for (int at = 0; at < bytes.length; count++) {
      int escaped = bytes[at] == '%' && at + 2 < bytes.length ? hexPair(bytes, at + 1) : -1;
      boolean decodes = escaped >= 0 && kept.indexOf(escaped) < 0;
      bytes[count] = decodes ? (byte) escaped : bytes[at];
      at += decodes ? 3 : 1;
    }
    return Encoding.UTF_8.decode(Arrays.copyOf(bytes, count));
  }

  private static int hexPair(byte[] bytes, int at) {
    int high = Character.digit(bytes[at] & 0xFF, 16);
    int low = Character.digit(bytes[at + 1] & 0xFF, 16);
    return high < 0 || low < 0 ? -1 : high * 16 + low;
  }
}
