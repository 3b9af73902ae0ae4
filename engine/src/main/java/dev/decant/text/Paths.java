package dev.decant.text;

/**
 * Paths as strings with forward slashes. A root is {@code /}, {@code C:/} or {@code
 * //server/share/}, and only a root ends in a slash. Nothing here touches a file system.
 */
public final class Paths {
  private Paths() {}

  public static boolean isAbsolute(String path) {
    return path.startsWith("/") || hasDrive(path);
  }

  public static boolean isRoot(String path) {
    return !path.isEmpty() && rootLength(path) == path.length();
  }

  /** The folder that holds {@code path}. A root is its own parent. */
  public static String parent(String path) {
    return path.substring(0, Math.max(path.lastIndexOf('/'), rootLength(path)));
  }

  /** The last segment, which is empty for a root. */
  public static String name(String path) {
    return path.substring(path.lastIndexOf('/') + 1);
  }

  /** The last extension with its dot, or empty. A name's leading dot starts none. */
  public static String extension(String path) {
    int dot = path.lastIndexOf('.');
    return dot > path.lastIndexOf('/') + 1 ? path.substring(dot) : "";
  }

  public static String withoutExtension(String path) {
    return path.substring(0, path.length() - extension(path).length());
  }

  /** The entry {@code name} of a folder: a {@link #join} that has nothing to normalise. */
  public static String child(String directory, String name) {
    return directory.endsWith("/") ? directory.concat(name) : directory.concat("/").concat(name);
  }

  /** Where {@code path}, relative or absolute, leads from {@code directory}. */
  public static String join(String directory, String path) {
    String slashed = isWindows(directory) ? path.replace('\\', '/') : path;
    if (!isAbsolute(slashed)) {
      return append(directory, slashed, 0);
    }
    boolean onSameRoot = isWindows(directory) && rootLength(slashed) == 1;
    return onSameRoot
        ? append(directory.substring(0, rootLength(directory)), slashed, 1)
        : normalize(slashed);
  }

  /**
   * Removes {@code .}, {@code ..} and spare slashes. A Windows path gets forward slashes and a
   * capital drive letter; elsewhere a backslash is part of a name.
   */
  public static String normalize(String path) {
    boolean windows = hasDrive(path) || path.startsWith("\\\\");
    String slashed = windows ? path.replace('\\', '/') : path;
    int rootLength = rootLength(slashed);
    String root = slashed.substring(0, rootLength);
    if (hasDrive(root)) {
      root = Character.toUpperCase(root.charAt(0)) + ":/";
    } else if (rootLength > 0 && !root.endsWith("/")) {
      root += "/";
    }
    String normal = append(root, slashed, rootLength);
    return normal.isEmpty() ? "." : normal;
  }

  /**
   * The way from {@code directory} to {@code path}, with no leading {@code ./}. It is empty if they
   * are the same, and absolute if they have different roots.
   */
  public static String relative(String directory, String path) {
    String common = directory;
    String up = "";
    while (!isInside(common, path)) {
      String parent = parent(common);
      if (parent.length() == common.length()) {
        return path;
      }
      common = parent;
      up = up.isEmpty() ? ".." : up + "/..";
    }
    if (path.length() == common.length()) {
      return up;
    }
    String down = path.substring(common.endsWith("/") ? common.length() : common.length() + 1);
    return up.isEmpty() ? down : up + "/" + down;
  }

  /** Whether {@code path} is {@code directory} or lies anywhere below it. */
  public static boolean isInside(String directory, String path) {
    return path.startsWith(directory)
        && (path.length() == directory.length()
            || directory.endsWith("/")
            || path.charAt(directory.length()) == '/');
  }

  private static String append(String directory, String path, int from) {
    int end = path.endsWith("/") ? path.length() - 1 : path.length();
    int normalFrom = normalFrom(path, from, end);
    String result = directory;
    int start = from;
    while (start < normalFrom) {
      int slash = path.indexOf('/', start);
      int stop = slash < 0 ? end : slash;
      result = step(result, path.substring(start, stop));
      start = stop + 1;
    }
    if (start >= end) {
      return result;
    }
    String rest = path.substring(start, end);
    return result.isEmpty() ? rest : child(result, rest);
  }

  /** An offset within the last segment that may need care; mostly only the leading dots do. */
  private static int normalFrom(String path, int from, int end) {
    for (int at = Math.min(end, path.length() - 1); at >= from; at--) {
      char c = path.charAt(at);
      if ((c == '/' || c == '.') && (at == from || path.charAt(at - 1) == '/')) {
        return at + 1;
      }
    }
    return from;
  }

  private static String step(String directory, String segment) {
    if (segment.isEmpty() || segment.equals(".")) {
      return directory;
    }
    if (directory.isEmpty()) {
      return segment;
    }
    boolean goesUp = segment.equals("..") && !name(directory).equals("..");
    return goesUp ? parent(directory) : child(directory, segment);
  }

  private static int rootLength(String path) {
    if (!path.startsWith("/")) {
      return hasDrive(path) ? 3 : 0;
    }
    int serverEnd = path.startsWith("//") ? path.indexOf('/', 2) : -1;
    if (serverEnd <= 2) {
      return 1;
    }
    int shareEnd = path.indexOf('/', serverEnd + 1);
    return shareEnd < 0 ? path.length() : shareEnd + 1;
  }

  private static boolean isWindows(String path) {
    return rootLength(path) > 1;
  }

  private static boolean hasDrive(String path) {
    if (path.length() < 3 || path.charAt(1) != ':') {
      return false;
    }
    int letter = path.charAt(0) | 0x20;
    return letter >= 'a' && letter <= 'z' && (path.charAt(2) == '/' || path.charAt(2) == '\\');
  }
}
