package dev.decant.syntax;

import static dev.decant.syntax.EmbeddedCode.endOf;
import static dev.decant.syntax.EmbeddedCode.expressionEnd;

import dev.decant.text.InputException;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the blocks of imports and exports in an MDX file, as micromark-extension-mdxjs-esm does.
 * One starts with {@code import} or {@code export} and a space in the first column, cannot
 * interrupt a paragraph, and ends at the first blank line before which it is complete.
 */
final class MdxDocument {
  /** A block is parsed again for each blank line in it. */
  private static final int MAX_BLANK_LINES = 500;

  private final Source source;
  private final String text;
  private final List<Span> blocks = new ArrayList<>();
  private int position;
  private boolean inParagraph;

  private MdxDocument(Source source) {
    this.source = source;
    this.text = source.text();
  }

  static List<Span> moduleBlocks(Source source) {
    MdxDocument document = new MdxDocument(source);
    document.skipFrontMatter();
    while (document.position < document.text.length()) {
      document.block();
    }
    return document.blocks;
  }

  private void skipFrontMatter() {
    String fence = line().stripTrailing();
    if (fence.equals("---") || fence.equals("+++")) {
      do {
        nextLine();
      } while (position < text.length() && !line().stripTrailing().equals(fence));
      // Without an end, it was a thematic break.
      position = position < text.length() ? endOf(text, "\n", position) : 0;
    }
  }

  private void block() {
    String line = line();
    String content = withoutContainers(line);
    String fence = openingFence(content);
    if (!inParagraph && (line.startsWith("import ") || line.startsWith("export "))) {
      moduleBlock();
    } else if (!fence.isEmpty()) {
      skipFenced(fence);
      inParagraph = false;
    } else {
      boolean hasText = skipInline();
      inParagraph = hasText && !content.isEmpty() && !isHeadingOrRule(content);
    }
  }

  private void moduleBlock() {
    int start = position;
    for (int blankLines = 0; ; blankLines++) {
      do {
        nextLine();
      } while (position < text.length() && !line().strip().isEmpty());
      if (blankLines == 0) {
        blocks.add(new Span(start, position));
      }
      if (isComplete(start, position)) {
        blocks.set(blocks.size() - 1, new Span(start, position));
        return;
      }
      if (position == text.length() || blankLines == MAX_BLANK_LINES) {
        position = text.length(); // The parser reports the block's first part.
        return;
      }
    }
  }

  private boolean isComplete(int from, int to) {
    try {
      new ModuleGrammar(source, /* allowFlow= */ true).script(from, to, Dialect.JAVASCRIPT);
      return true;
    } catch (InputException e) {
      return false;
    }
  }

  /** The marks that open a code fence or a block of mathematics, or empty. */
  private static String openingFence(String content) {
    if (content.isEmpty() || "`~$".indexOf(content.charAt(0)) < 0) {
      return "";
    }
    char mark = content.charAt(0);
    int length = runAt(content, 0);
    boolean isInline = mark != '~' && content.indexOf(mark, length) >= 0;
    return length < (mark == '$' ? 2 : 3) || isInline ? "" : content.substring(0, length);
  }

  /** Only a fence in a block quote is closed by a line that starts with its mark. */
  private void skipFenced(String fence) {
    boolean quoted = line().stripLeading().startsWith(">");
    String content;
    do {
      nextLine();
      content = quoted ? withoutContainers(line()) : line().strip();
    } while (position < text.length()
        && !(content.startsWith(fence) && runAt(content, 0) == content.length()));
    nextLine();
  }

  /**
   * Goes to the start of the next line that is not inside a tag, an expression or a comment, and
   * returns whether there was anything else on the way.
   */
  private boolean skipInline() {
    boolean hasText = false;
    while (position < text.length() && text.charAt(position) != '\n') {
      char c = text.charAt(position);
      if (c == '{') {
        position = expressionEnd(text, position);
      } else if (text.startsWith("<!--", position)) {
        position = endOf(text, "-->", position);
      } else if (c == '<' && startsTag(position + 1)) {
        skipTag();
      } else {
        hasText |= !Chars.isBlank(c);
        position = c == '`' ? codeSpanEnd() : position + (isEscape() ? 2 : 1);
      }
    }
    nextLine();
    return hasText;
  }

  private boolean isEscape() {
    return text.charAt(position) == '\\' && !text.startsWith("\n", position + 1);
  }

  private boolean startsTag(int at) {
    return at < text.length()
        && (Character.isLetter(text.charAt(at)) || "/>".indexOf(text.charAt(at)) >= 0);
  }

  private void skipTag() {
    while (position < text.length() && text.charAt(position) != '>') {
      char c = text.charAt(position);
      if (c == '{') {
        position = expressionEnd(text, position);
      } else if (c == '"' || c == '\'') {
        position = endOf(text, String.valueOf(c), position + 1);
      } else {
        position++;
      }
    }
    position++;
  }

  /** A code span ends at an equal run of backticks in its paragraph, or else is plain text. */
  private int codeSpanEnd() {
    int length = runAt(text, position);
    boolean lineIsBlank = false;
    for (int at = position + length; at < text.length(); at++) {
      char c = text.charAt(at);
      if (c == '`') {
        int run = runAt(text, at);
        if (run == length) {
          return at + run;
        }
        at += run - 1;
      } else if (c == '\n' && lineIsBlank) {
        break;
      }
      lineIsBlank = c == '\n' || (lineIsBlank && Chars.isBlank(c));
    }
    return position + length;
  }

  private static boolean isHeadingOrRule(String content) {
    int run = runAt(content, 0);
    return content.charAt(0) == '#'
        ? run <= 6 && (run == content.length() || Chars.isBlank(content.charAt(run)))
        : run >= 3 && run == content.length() && "-=*_".indexOf(content.charAt(0)) >= 0;
  }

  /** A line without its indentation and the marks of block quotes and list items. */
  private static String withoutContainers(String line) {
    int start = 0;
    for (int at = 0; at < line.length(); at++) {
      char c = line.charAt(at);
      if (c == '>' || Chars.isBlank(c)) {
        start = at + 1;
      } else if (!Character.isDigit(c)
          && !("-+*.)".indexOf(c) >= 0 && line.startsWith(" ", at + 1))) {
        break;
      }
    }
    return line.substring(start).stripTrailing();
  }

  /** How often the character at {@code from} stands in a row. */
  private static int runAt(String text, int from) {
    int end = from;
    while (end < text.length() && text.charAt(end) == text.charAt(from)) {
      end++;
    }
    return end - from;
  }

  private String line() {
    return text.substring(position, endOf(text, "\n", position));
  }

  private void nextLine() {
    position = endOf(text, "\n", position);
  }
}
