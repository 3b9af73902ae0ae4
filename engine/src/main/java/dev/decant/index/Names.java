package dev.decant.index;

import dev.decant.syntax.edit.Literals;

/** Turns the names of files and of variables into each other. */
public final class Names {
  private Names() {}

  /** {@code date-picker} gives {@code datePicker}. Letters keep their case otherwise. */
  public static String camelCase(String text) {
    StringBuilder name = new StringBuilder();
    boolean startsWord = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (Literals.isNamePart(c)) {
        name.append(startsWord ? Character.toUpperCase(c) : c);
      }
      startsWord = !Literals.isNamePart(c) && name.length() > 0;
    }
    return name.toString();
  }

  /** {@code parseHTMLPage} gives {@code parse-html-page}, and {@code MAX_SIZE} {@code max-size}. */
  public static String kebabCase(String name) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (Character.isLetterOrDigit(name.charAt(i))) {
        text.append(text.length() > 0 && startsWord(name, i) ? "-" : "");
        text.append(Character.toLowerCase(name.charAt(i)));
      }
    }
    return text.toString();
  }

  private static boolean startsWord(String name, int at) {
    char before = name.charAt(at - 1);
    boolean lowerFollows = at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1));
    return !Character.isLetterOrDigit(before)
        || (Character.isUpperCase(name.charAt(at))
            && (Character.isLowerCase(before) || lowerFollows));
  }

  /**
   * A valid name for the default export of a file or folder.
   *
   * @param declared the name that the export has in its file, or empty
   */
  static String ofDefault(String stem, String declared, boolean component) {
    String name = camelCase(stem);
    if (Literals.isIdentifier(stem)) {
      return stem;
    }
    if (name.equalsIgnoreCase(declared) && !declared.isEmpty()) {
      return declared;
    }
    if (component && !name.isEmpty()) {
      name = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    }
    return Literals.isIdentifier(name) ? name : "_" + name;
  }
}
