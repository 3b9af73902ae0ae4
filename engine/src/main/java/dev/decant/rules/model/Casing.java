package dev.decant.rules.model;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Ways to respell a name. Tools disagree on where a word ends, so some come in two dialects. */
public enum Casing {
  LOWER,
  UPPER,
  /** As lodash: digits are words, and accents and symbols are dropped. */
  KEBAB,
  SNAKE,
  CAMEL,
  PASCAL,
  /** As babel-plugin-import: only a capital starts a word, so {@code Grid2} is {@code grid2}. */
  DASH,
  UNDERSCORE,
  /** As SWC: digits are words, and accents and symbols stay. */
  SWC_KEBAB,
  SWC_CAMEL;

  private static final String ACCENTED = "àáâãäåçèéêëìíîïðñòóôõöøùúûüýÿ";
  private static final String PLAIN = "aaaaaaceeeeiiiidnoooooouuuuyy";

  public String apply(String name) {
    return switch (this) {
      case LOWER -> name.toLowerCase(Locale.ROOT);
      case UPPER -> name.toUpperCase(Locale.ROOT);
      case KEBAB -> String.join("-", words(lettersAndDigits(name)));
      case SNAKE -> String.join("_", words(lettersAndDigits(name)));
      case CAMEL -> capitalize(words(lettersAndDigits(name)), 1);
      case PASCAL -> capitalize(words(lettersAndDigits(name)), 0);
      case DASH -> atCapitals(name, '-');
      case UNDERSCORE -> atCapitals(name, '_');
      case SWC_KEBAB -> String.join("-", words(name));
      case SWC_CAMEL -> capitalize(words(name), 1);
    };
  }

  private static String lettersAndDigits(String name) {
    StringBuilder plain = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      int accent = ACCENTED.indexOf(Character.toLowerCase(c));
      if (accent < 0) {
        plain.append(Character.isLetterOrDigit(c) ? c : ' ');
      } else {
        char letter = PLAIN.charAt(accent);
        plain.append(Character.isUpperCase(c) ? Character.toUpperCase(letter) : letter);
      }
    }
    return plain.toString();
  }

  private static List<String> words(String name) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i <= name.length(); i++) {
      boolean separator = i == name.length() || "_- ".indexOf(name.charAt(i)) >= 0;
      if (i > start && (separator || startsWord(name, i))) {
        words.add(LOWER.apply(name.substring(start, i)));
        start = i;
      }
      start = separator ? i + 1 : start;
    }
    return words;
  }

  private static boolean startsWord(String name, int at) {
    char previous = name.charAt(at - 1);
    char c = name.charAt(at);
    return Character.isLetterOrDigit(previous)
        && Character.isLetterOrDigit(c)
        && (Character.isDigit(previous) != Character.isDigit(c) || isLeadingCapital(name, at));
  }

  /** The P of both {@code datePicker} and {@code HTMLParser}. */
  private static boolean isLeadingCapital(String name, int at) {
    return Character.isUpperCase(name.charAt(at))
        && (!Character.isUpperCase(name.charAt(at - 1))
            || (at + 1 < name.length() && Character.isLowerCase(name.charAt(at + 1))));
  }

  private static String atCapitals(String name, char separator) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      if (i > 0 && isLeadingCapital(name, i)) {
        text.setLength(name.charAt(i - 1) == '_' ? text.length() - 1 : text.length());
        text.append(separator);
      }
      text.append(Character.toLowerCase(name.charAt(i)));
    }
    return text.toString();
  }

  private static String capitalize(List<String> words, int from) {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < words.size(); i++) {
      String word = words.get(i);
      text.append(i < from ? word : Character.toUpperCase(word.charAt(0)) + word.substring(1));
    }
    return text.toString();
  }
}
