package dev.decant.syntax.edit;

import java.util.Set;

/** Spells names and strings so that any text stays text. */
public final class Literals {
  private static final Set<String> RESERVED =
      Set.of(
          ("arguments await break case catch class const continue debugger default delete do else"
                  + " enum eval export extends false finally for function if implements import in"
                  + " instanceof interface let new null package private protected public return"
                  + " static super switch this throw true try typeof undefined var void while with"
                  + " yield")
              .split(" ", -1));

  private Literals() {}

  /** A string literal between the given quotes, which may be backticks. */
  public static String string(String text, char quote) {
    StringBuilder literal = new StringBuilder().append(quote);
    int copied = 0;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == quote || c == '\\' || (c == '$' && quote == '`')) {
        literal.append(text, copied, i).append('\\');
        copied = i;
      } else if (c < ' ' || c == 0x2028 || c == 0x2029 || (c == '<' && text.startsWith("</", i))) {
        // "</" could close the script block of a component file.
        literal
            .append(text, copied, i)
            .append("\\u")
            .append(Integer.toHexString(0x10000 | c).substring(1));
        copied = i + 1;
      }
    }
    return literal.append(text, copied, text.length()).append(quote).toString();
  }

  /** A property key or an exported name: bare if it can be, else a string. */
  public static String key(String name, char quote) {
    return isName(name) ? name : string(name, quote == '`' ? '\'' : quote);
  }

  /** {@code .name} or {@code ['name']}. */
  public static String accessor(String name, char quote) {
    return isName(name) ? "." + name : "[" + string(name, quote) + "]";
  }

  /** Whether the text can name a variable in a module. */
  public static boolean isIdentifier(String text) {
    return isName(text) && !RESERVED.contains(text);
  }

  /** Whether the text can follow a dot. */
  public static boolean isName(String text) {
    for (int i = 0; i < text.length(); i++) {
      if (!isNamePart(text.charAt(i))) {
        return false;
      }
    }
    return !text.isEmpty() && !Character.isDigit(text.charAt(0));
  }

  public static boolean isNamePart(char c) {
    if (c < 0x80) {
      return (c >= 'a' && c <= 'z')
          || (c >= 'A' && c <= 'Z')
          || (c >= '0' && c <= '9')
          || c == '_'
          || c == '$';
    }
    return Character.isLetterOrDigit(c);
  }
}
