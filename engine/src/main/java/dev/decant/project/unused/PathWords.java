package dev.decant.project.unused;

import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds what may be a specifier or a path in any text, without knowing its language. */
final class PathWords {
  /** What comes before the string in JSDoc types, augmentations, references and script tags. */
  private static final List<String> SCRIPT_LEADS =
      List.of("import(", "@import ", "declare module ", "<reference ", " src=", "Worker(");

  private static final List<String> DOCUMENT_LEADS =
      List.of("from ", "import ", "import(", "require", " src=");

  private static final String QUOTES = "\"'`";
  private static final String SEPARATORS = QUOTES + " \t\r\n=;:<>?|&";

  /** No file system takes a longer path, so this is data. */
  private static final int MAX_LENGTH = 1024;

  private PathWords() {}

  /** The specifiers that a script's comments and types hold. */
  static List<Mention> specifiersInScript(Source source) {
    return after(SCRIPT_LEADS, source);
  }

  static List<Mention> specifiersInDocument(Source source) {
    return after(DOCUMENT_LEADS, source);
  }

  /** Every word that has a slash or a dot, as a path to a file does. */
  static List<Mention> in(Source source) {
    return words(source, /* onlyQuoted= */ false);
  }

  /** As {@link #in}, less the words of a script that no quote precedes on their line. */
  static List<Mention> inStrings(Source source) {
    return words(source, /* onlyQuoted= */ true);
  }

  private static List<Mention> words(Source source, boolean onlyQuoted) {
    String text = source.text();
    List<Mention> words = new ArrayList<>();
    boolean afterQuote = false;
    boolean inTemplate = false;
    for (int at = 0; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '\n' || isQuote(c)) {
        afterQuote = c != '\n';
        inTemplate ^= c == '`';
      } else if ((afterQuote || inTemplate || !onlyQuoted) && !isSeparator(c)) {
        int end = endOfWord(text, at);
        if (end - at <= MAX_LENGTH) {
          add(words, new Place(source, new Span(at, end)));
        }
        // What is substituted may hold strings of its own.
        int substitution = text.substring(at, end).indexOf("${");
        at = substitution < 0 ? Math.max(at, end - 1) : at + substitution + 1;
      }
    }
    return words;
  }

  /** Commas and closing brackets end a word, but not those of {@code {a,b}} or {@code (group)}. */
  private static int endOfWord(String text, int start) {
    int depth = 0;
    for (int at = start; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '$' && text.startsWith("{", at + 1)) {
        at = endOfSubstitution(text, at) - 1;
      } else if (c == '{' || c == '[' || c == '(') {
        if (at == start || (c == '(' && "/@+".indexOf(text.charAt(at - 1)) < 0)) {
          return at;
        }
        depth++;
      } else if (c == '}' || c == ']' || c == ')') {
        if (--depth < 0) {
          return at;
        }
      } else if ((c == ',' || c == '|') ? depth == 0 : isSeparator(c)) {
        return at;
      }
    }
    return text.length();
  }

  private static int endOfSubstitution(String text, int start) {
    int limit = Math.min(text.length(), start + MAX_LENGTH);
    for (int at = start; at < limit && text.charAt(at) != '\n'; at++) {
      if (text.charAt(at) == '}') {
        return at + 1;
      }
    }
    return start + 2;
  }

  private static void add(List<Mention> words, Place place) {
    String word = place.source().slice(place.span());
    if (word.indexOf('/') < 0 && word.indexOf('\\') < 0 && word.indexOf('.') <= 0) {
      return;
    }
    for (int at = word.indexOf("${"); at >= 0; at = word.indexOf("${", at)) {
      word = word.substring(0, at) + "*" + word.substring(endOfSubstitution(word, at));
    }
    words.add(new Mention(word, place, false));
  }

  /** The first string on the same line after each lead. */
  private static List<Mention> after(List<String> leads, Source source) {
    String text = source.text();
    List<Mention> strings = new ArrayList<>();
    for (String lead : leads) {
      for (int at = text.indexOf(lead); at >= 0; at = text.indexOf(lead, at + 1)) {
        int open = quoteOrLineEnd(text, at);
        at = quoteOrLineEnd(text, open + 1);
        if (at < text.length()
            && text.charAt(open) != '\n'
            && text.charAt(open) == text.charAt(at)) {
          Span span = new Span(open + 1, at);
          strings.add(new Mention(source.slice(span), new Place(source, span), false));
        } else {
          at = open;
        }
      }
    }
    return strings;
  }

  private static int quoteOrLineEnd(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) != '\n' && !isQuote(text.charAt(at))) {
      at++;
    }
    return at;
  }

  private static boolean isQuote(char c) {
    return c == '"' || c == '\'' || c == '`';
  }

  private static boolean isSeparator(char c) {
    return SEPARATORS.indexOf(c) >= 0;
  }
}
