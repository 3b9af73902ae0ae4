package dev.decant.syntax;

import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Yields one token at a time. It never guesses at context: the grammar asks for regular
 * expressions, the text of templates and JSX where it knows them to be.
 */
abstract class Lexer extends LiteralScanner {
  final List<Span> comments = new ArrayList<>();

  /** {@link Flag#PURE} and {@link Flag#NO_SIDE_EFFECTS}, from the comments before the token. */
  int annotations;

  /** Whether HTML's comment marks open line comments, as they do in scripts. */
  boolean htmlComments;

  /** Whether the code ends at a fence of three dashes, as Astro's front matter does. */
  boolean fenced;

  private final WordTable words;

  Lexer(Source source) {
    super(source);
    this.words = new WordTable(text);
  }

  /** Reads the first token of a stretch of code. */
  final void begin(int from, int to) {
    position = from;
    limit = to;
    int first = at(from) == 0xFEFF ? from + 1 : from;
    if (at(first) == '#' && at(first + 1) == '!') {
      position = lineEnd(first);
    }
    previousEnd = position;
    scan(true);
  }

  final void next() {
    previousEnd = position;
    scan(false);
  }

  private void scan(boolean atLineStart) {
    newlineBefore = atLineStart;
    annotations = 0;
    int i = position;
    while (i < limit) {
      int c = text.charAt(i);
      if (c == ' ' || c == '\t') {
        i++;
      } else if (c == '\n' || c == '\r') {
        newlineBefore = true;
        i++;
      } else {
        start = i;
        if ((c >= 'a' && c <= 'z') || (c >= 'A' && c <= 'Z') || c == '_' || c == '$') {
          scanWord(i);
          return;
        }
        position = i + 1;
        if (scanSymbol(c)) {
          return;
        }
        i = position;
      }
    }
    token = Token.END;
    start = limit;
    position = limit;
  }

  private void scanWord(int from) {
    int hash = 0;
    int end = from;
    int c = 0;
    for (; end < limit; end++) {
      c = text.charAt(end);
      if ((c < 'a' || c > 'z')
          && (c < 'A' || c > 'Z')
          && (c < '0' || c > '9')
          && c != '_'
          && c != '$') {
        break;
      }
      hash = (hash << 5) - hash + c;
    }
    if (c == '\\' || (c >= 0x80 && Chars.isWordPart(c))) {
      scanUnusualWord(end);
      return;
    }
    WordTable.Word word = words.find(start, end, hash);
    token = word.token;
    value = word.text;
    position = end;
  }

  /** Scans the rest of a word that has escapes or letters beyond ASCII, and so is no keyword. */
  private void scanUnusualWord(int from) {
    int end = from;
    while (Chars.isWordPart(at(end)) || (at(end) == '\\' && at(end + 1) == 'u')) {
      boolean braced = at(end) == '\\' && at(end + 2) == '{';
      end = braced ? Math.max(end + 3, Math.min(text.indexOf('}', end) + 1, limit)) : end + 1;
    }
    if (end == from) {
      fail(from, from + 1, "this character cannot stand outside a string or comment");
      return;
    }
    token = Token.IDENTIFIER;
    position = end;
    value = decode(start, end);
    for (int i = at(start) == '#' ? 1 : 0; i < value.length(); i++) {
      if (!Chars.isWordPart(value.charAt(i))) {
        fail(start, end, "this escape sequence cannot be part of a name");
      }
    }
  }

  /** Scans what starts with {@code c}. Returns false if that was a comment or a space. */
  private boolean scanSymbol(int c) {
    token = c;
    switch (c) {
      case '(', ')', '{', '}', '[', ']', ',', ';', ':', '`', '@' -> {}
      case '\'', '"' -> scanString(c);
      case '0', '1', '2', '3', '4', '5', '6', '7', '8', '9' -> scanNumber();
      case '.' -> scanDot();
      case '=' -> scanEquals();
      case '!' -> scanExclamation();
      case '?' -> scanQuestion();
      case '+' -> scanDoubling("+", "+=", Token.UPDATE, "++", "");
      case '*' -> scanDoubling("*", "*=", Token.POWER, "**", "**=");
      case '&' -> scanDoubling("&", "&=", Token.AND, "&&", "&&=");
      case '|' -> scanDoubling("|", "|=", Token.OR, "||", "||=");
      case '%' -> scanOperator("%", "%=");
      case '^' -> scanOperator("^", "^=");
      case '~' -> value = "~";
      case '>' -> value = ">";
      case '#' -> scanPrivateName();
      case '/' -> {
        return scanSlash();
      }
      case '-' -> {
        return scanMinus();
      }
      case '<' -> {
        value = "<";
        return !(htmlComments && at(position) == '!' && skipLineCommentAt("<!--"));
      }
      default -> {
        if (Chars.isBlank(c)) {
          newlineBefore |= Chars.isLineBreak(c);
          return false;
        }
        scanUnusualWord(start);
      }
    }
    return true;
  }

  private void operator(int kind, String spelling) {
    token = kind;
    value = spelling;
    position = start + spelling.length();
  }

  private void scanOperator(String plain, String assigning) {
    if (at(position) == '=') {
      operator(Token.COMPOUND_ASSIGNMENT, assigning);
    } else {
      value = plain;
    }
  }

  private void scanDoubling(
      String plain, String assigning, int doubledKind, String doubled, String doubledAssigning) {
    if (at(position) != token) {
      scanOperator(plain, assigning);
    } else if (at(position + 1) == '=' && doubledKind != Token.UPDATE) {
      operator(Token.COMPOUND_ASSIGNMENT, doubledAssigning);
    } else {
      operator(doubledKind, doubled);
    }
  }

  private void scanDot() {
    int following = at(position);
    if (following == '.' && at(position + 1) == '.') {
      operator(Token.ELLIPSIS, "...");
    } else if (Chars.isDigit(following)) {
      scanNumber();
    }
  }

  private void scanEquals() {
    int following = at(position);
    if (following == '>') {
      operator(Token.ARROW, "=>");
    } else if (following == '=') {
      operator(Token.EQUALITY, at(position + 1) == '=' ? "===" : "==");
    } else {
      value = "=";
    }
  }

  private void scanExclamation() {
    if (at(position) == '=') {
      operator(Token.EQUALITY, at(position + 1) == '=' ? "!==" : "!=");
    } else {
      value = "!";
    }
  }

  private void scanQuestion() {
    if (at(position) == '?') {
      scanDoubling("?", "", Token.NULLISH, "??", "??=");
    } else if (at(position) == '.' && !Chars.isDigit(at(position + 1))) {
      operator(Token.QUESTION_DOT, "?.");
    }
  }

  private void scanPrivateName() {
    scanWord(position);
    if (position == start + 1) {
      fail(start, position, "a name must follow `#`");
    } else if (!guessFailed) {
      token = Token.PRIVATE_NAME;
    }
  }

  private boolean scanMinus() {
    if (htmlComments && newlineBefore && skipLineCommentAt("-->")) {
      return false;
    }
    if (fenced && text.startsWith("---", start) && !Chars.isWordPart(at(start + 3))) {
      limit = start;
      return false;
    }
    scanDoubling("-", "-=", Token.UPDATE, "--", "");
    return true;
  }

  private boolean scanSlash() {
    int following = at(position);
    if (following == '/') {
      endComment(lineEnd(position));
    } else if (following == '*') {
      skipBlockComment();
    } else {
      scanOperator("/", "/=");
      return true;
    }
    return false;
  }

  /** Joins the current {@code <} or {@code >} with what follows it into one operator. */
  final void joinAngles() {
    boolean less = token == '<';
    if (at(position) == '=') {
      operator(Token.COMPARISON, less ? "<=" : ">=");
    } else if (at(position) == token) {
      boolean triple = !less && at(position + 1) == '>';
      if (at(position + (triple ? 2 : 1)) == '=') {
        operator(Token.COMPOUND_ASSIGNMENT, less ? "<<=" : triple ? ">>>=" : ">>=");
      } else {
        operator(Token.SHIFT, less ? "<<" : triple ? ">>>" : ">>");
      }
    }
  }

  private boolean skipLineCommentAt(String opener) {
    boolean found = text.startsWith(opener, start);
    if (found) {
      endComment(lineEnd(start));
    }
    return found;
  }

  private int lineEnd(int from) {
    int i = from;
    for (; i < limit; i++) {
      int c = text.charAt(i);
      if (c == '\n' || c == '\r' || (c | 1) == 0x2029) {
        break;
      } else if (c == '_') {
        noteAnnotation(i);
      }
    }
    return i;
  }

  private void skipBlockComment() {
    for (int i = start + 2; i < limit; i++) {
      int c = text.charAt(i);
      if (c == '*' && at(i + 1) == '/') {
        endComment(i + 2);
        return;
      } else if (c == '\n' || c == '\r' || (c | 1) == 0x2029) {
        newlineBefore = true;
      } else if (c == '_') {
        noteAnnotation(i);
      }
    }
    fail(start, start + 2, "this comment is never closed");
  }

  private void noteAnnotation(int underscore) {
    int sigil = at(underscore - 1);
    if (sigil == '#' || sigil == '@') {
      if (text.startsWith("__PURE__", underscore)) {
        annotations |= Flag.PURE;
      } else if (text.startsWith("__NO_SIDE_EFFECTS__", underscore)) {
        annotations |= Flag.NO_SIDE_EFFECTS;
      }
    }
  }

  private void endComment(int end) {
    comments.add(new Span(start, end));
    position = end;
  }
}
