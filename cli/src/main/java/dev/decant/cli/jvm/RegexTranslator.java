package dev.decant.cli.jvm;

import java.util.BitSet;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Parses a JavaScript pattern, with the legacy forms of the specification's Annex B, and writes the
 * Java pattern that means the same. Much that looks alike does not: {@code $}, {@code \s}, {@code
 * \b}, {@code \v}, {@code [^]}, {@code [a&&b]}, <code>a{</code>, {@code a++}.
 *
 * <p>Three differences remain. Java matches whole code points even without the {@code u} flag,
 * keeps a capture from an earlier round of a repeated group, and refuses some unbounded
 * lookbehinds.
 */
final class RegexTranslator {
  private static final String ANY = "[\\s\\S]";
  private static final String NOT_LINE_END = "[^\\n\\r\\u2028\\u2029]";
  private static final String SPACES = "\\t-\\r\\p{Zs}\\u2028\\u2029\\uFEFF";
  private static final String BOUNDARY = "(?:(?<=\\w)(?!\\w)|(?<!\\w)(?=\\w))";
  private static final String SYNTAX_CHARACTERS = "^$\\.*+?()[]{}|/";

  private static final Pattern QUANTIFIER = Pattern.compile("(?:[*+?]|\\{\\d+(?:,\\d*)?})\\??");
  private static final Pattern LOOKAHEAD = Pattern.compile("\\(\\?[=!]");
  private static final Pattern LOOKBEHIND = Pattern.compile("\\(\\?<[=!]");
  private static final Pattern GROUP_NAME = Pattern.compile("<([^>]+)>");
  private static final Pattern GROUP_NUMBER = Pattern.compile("[1-9]\\d{0,8}");
  private static final Pattern PROPERTY = Pattern.compile("([pP])\\{(?:(\\w+)=)?(\\w+)}");
  private static final Pattern CONTROL = Pattern.compile("c([A-Za-z])");
  private static final Pattern HEX = Pattern.compile("x\\p{XDigit}{2}|u\\p{XDigit}{4}");
  private static final Pattern LOW_SURROGATE = Pattern.compile("\\\\u([dD][c-fC-F]\\p{XDigit}{2})");
  private static final Pattern CODE_POINT = Pattern.compile("u\\{0*(\\p{XDigit}{1,6})}");
  private static final Pattern NUL = Pattern.compile("0(?!\\d)");
  private static final Pattern OCTAL = Pattern.compile("[0-3][0-7]{0,2}|[4-7][0-7]?");

  /** The long names of the common categories, which Java knows only by their short ones. */
  private static final Map<String, String> CATEGORIES =
      Map.of(
          "Letter", "L",
          "Uppercase_Letter", "Lu",
          "Lowercase_Letter", "Ll",
          "Mark", "M",
          "Number", "N",
          "Decimal_Number", "Nd",
          "Punctuation", "P",
          "Symbol", "S",
          "Separator", "Z",
          "Other", "C");

  private final String source;
  private final RegexGroups groups;
  private final boolean unicode;
  private final boolean multiline;
  private final boolean dotAll;
  private final BitSet closedGroups = new BitSet();
  private int openedGroups;
  private int at;

  RegexTranslator(String source, String flags, RegexGroups groups) {
    this.source = source;
    this.groups = groups;
    this.unicode = flags.contains("u");
    this.multiline = flags.contains("m");
    this.dotAll = flags.contains("s");
  }

  String translate() {
    String pattern = disjunction();
    require(at == source.length(), "Unmatched ')'");
    return pattern;
  }

  private String disjunction() {
    StringBuilder out = new StringBuilder();
    while (at < source.length() && source.charAt(at) != ')') {
      out.append(eat("|") ? "|" : term());
    }
    return out.toString();
  }

  private String term() {
    String assertion = assertion();
    if (assertion != null) {
      return assertion;
    }
    require(eat(QUANTIFIER) == null, "Nothing to repeat");
    String atom = atom();
    Matcher quantifier = eat(QUANTIFIER);
    return quantifier == null ? atom : atom + quantifier.group();
  }

  private @Nullable String assertion() {
    if (eat("^")) {
      return multiline ? "(?<!" + NOT_LINE_END + ")" : "\\A";
    }
    if (eat("$")) {
      return multiline ? "(?!" + NOT_LINE_END + ")" : "\\z";
    }
    if (eat("\\b")) {
      return BOUNDARY;
    }
    if (eat("\\B")) {
      return "(?!" + BOUNDARY + ")";
    }
    Matcher lookbehind = eat(LOOKBEHIND);
    return lookbehind == null ? null : lookbehind.group() + groupBody() + ")";
  }

  private String atom() {
    Matcher lookahead = eat(LOOKAHEAD);
    if (lookahead != null) {
      return lookahead.group() + groupBody() + ")";
    }
    if (eat("(?:")) {
      return "(?:" + groupBody() + ")";
    }
    int c = next();
    return switch (c) {
      case '(' -> capturingGroup();
      case '[' -> characterClass();
      case '.' -> dotAll ? ANY : NOT_LINE_END;
      case '\\' -> atomEscape();
      default -> {
        require(!unicode || "{}]".indexOf(c) < 0, "Lone quantifier brackets");
        yield literal(c);
      }
    };
  }

  private String groupBody() {
    String body = disjunction();
    require(eat(")"), "Unterminated group");
    return body;
  }

  /** An empty group follows each one, so that a reference can ask whether it took part. */
  private String capturingGroup() {
    if (eat("?")) {
      Matcher name = eat(GROUP_NAME);
      require(name != null && groups.numbers().containsKey(name.group(1)), "Invalid group");
    }
    int number = ++openedGroups;
    String body = groupBody();
    closedGroups.set(number);
    return "(?:(?<" + RegexGroups.javaName(number) + ">" + body + ")(?<took" + number + ">))";
  }

  /** A reference to a group that took no part matches the empty string; in Java it would fail. */
  private String reference(int number) {
    return closedGroups.get(number)
        ? "(?:\\k<" + RegexGroups.javaName(number) + ">|(?!\\k<took" + number + ">))"
        : "(?:)";
  }

  private String atomEscape() {
    int start = at;
    Matcher digits = eat(GROUP_NUMBER);
    if (digits != null && Integer.parseInt(digits.group()) <= groups.count()) {
      return reference(Integer.parseInt(digits.group()));
    }
    at = start;
    if ((unicode || !groups.numbers().isEmpty()) && eat("k")) {
      Matcher name = eat(GROUP_NAME);
      int number = name == null ? 0 : groups.numbers().getOrDefault(name.group(1), 0);
      require(number > 0, "Invalid named reference");
      return reference(number);
    }
    String set = setEscape();
    return set != null ? set : literal(characterEscape());
  }

  private String characterClass() {
    boolean negated = eat("^");
    StringBuilder members = new StringBuilder();
    while (!eat("]")) {
      Member first = member();
      boolean range = !source.startsWith("-]", at) && eat("-");
      members.append(range ? range(first, member()) : first.text());
    }
    if (members.isEmpty()) {
      return negated ? ANY : "(?!)";
    }
    return (negated ? "[^" : "[") + members + "]";
  }

  private String range(Member first, Member last) {
    if (first.isSet() || last.isSet()) {
      require(!unicode, "Invalid character class");
      return first.text() + literal('-') + last.text();
    }
    require(first.codePoint() <= last.codePoint(), "Range out of order in character class");
    return first.text() + "-" + last.text();
  }

  private Member member() {
    require(at < source.length(), "Unterminated character class");
    if (eat("\\b")) {
      return Member.of('\b');
    }
    if (eat("\\-")) {
      return Member.of('-');
    }
    if (!eat("\\")) {
      return Member.of(next());
    }
    String set = setEscape();
    return set != null ? new Member(set, -1) : Member.of(characterEscape());
  }

  /** An escape that stands for many characters, after its backslash. */
  private @Nullable String setEscape() {
    require(at < source.length(), "\\ at end of pattern");
    char c = source.charAt(at);
    if ("dDwWsS".indexOf(c) >= 0) {
      at++;
      return c == 's' ? "[" + SPACES + "]" : c == 'S' ? "[^" + SPACES + "]" : "\\" + c;
    }
    Matcher property = unicode ? eat(PROPERTY) : null;
    if (property == null) {
      return null;
    }
    return "\\" + property.group(1) + "{" + property(property.group(2), property.group(3)) + "}";
  }

  private static String property(@Nullable String key, String value) {
    String name = CATEGORIES.getOrDefault(value, value);
    if (key != null) {
      return key + "=" + name;
    }
    return switch (name) {
      case "Any" -> "all";
      case "ASCII" -> name;
      case "ID_Start" -> "javaUnicodeIdentifierStart";
      case "ID_Continue" -> "javaUnicodeIdentifierPart";
      default -> "Is" + name;
    };
  }

  /** An escape that stands for one character, after its backslash. */
  private int characterEscape() {
    Matcher match;
    if ((match = eat(CONTROL)) != null) {
      return match.group(1).charAt(0) % 32;
    }
    if ((match = eat(HEX)) != null) {
      return withLowSurrogate((char) Integer.parseInt(match.group().substring(1), 16));
    }
    if (unicode && (match = eat(CODE_POINT)) != null) {
      return Integer.parseInt(match.group(1), 16);
    }
    if ((match = eat(unicode ? NUL : OCTAL)) != null) {
      return Integer.parseInt(match.group(), 8);
    }
    if (!unicode && source.startsWith("c", at)) {
      return '\\';
    }
    int c = next();
    int control = "tnvfr".indexOf(c);
    require(control >= 0 || !unicode || SYNTAX_CHARACTERS.indexOf(c) >= 0, "Invalid escape");
    return control >= 0 ? '\t' + control : c;
  }

  private int withLowSurrogate(char unit) {
    Matcher low = Character.isHighSurrogate(unit) ? eat(LOW_SURROGATE) : null;
    return low == null
        ? unit
        : Character.toCodePoint(unit, (char) Integer.parseInt(low.group(1), 16));
  }

  private static String literal(int codePoint) {
    return "\\x{" + Integer.toHexString(codePoint) + "}";
  }

  private int next() {
    int c = source.codePointAt(at);
    at += Character.charCount(c);
    return c;
  }

  private boolean eat(String text) {
    boolean found = source.startsWith(text, at);
    at += found ? text.length() : 0;
    return found;
  }

  private @Nullable Matcher eat(Pattern token) {
    Matcher matcher = token.matcher(source).region(at, source.length());
    if (!matcher.lookingAt()) {
      return null;
    }
    at = matcher.end();
    return matcher;
  }

  private static void require(boolean condition, String cause) {
    if (!condition) {
      throw new IllegalArgumentException(cause);
    }
  }

  /** One character of a class, or a set of them, which has no code point. */
  private record Member(String text, int codePoint) {
    static Member of(int codePoint) {
      return new Member(literal(codePoint), codePoint);
    }

    boolean isSet() {
      return codePoint < 0;
    }
  }
}
