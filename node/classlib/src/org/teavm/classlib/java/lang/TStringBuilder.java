package org.teavm.classlib.java.lang;

import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSBody;

/**
 * {@code StringBuilder}, and so every {@code +} on strings, for the npm build. JavaScript joins
 * strings without copying them, where TeaVM's own class fills a typed array one character at a
 * time.
 */
@SuppressWarnings("JdkObsolete") // StringBuffer still has TeaVM's way of spelling a number.
public final class TStringBuilder implements Appendable, CharSequence {
  private String text = "";

  public TStringBuilder() {}

  public TStringBuilder(int capacity) {}

  public TStringBuilder(String text) {
    this.text = text;
  }

  public TStringBuilder(CharSequence text) {
    this.text = text.toString();
  }

  public TStringBuilder append(@Nullable String more) {
    text = text.concat(more == null ? "null" : more);
    return this;
  }

  public TStringBuilder append(@Nullable Object value) {
    return append(String.valueOf(value));
  }

  @Override
  public TStringBuilder append(@Nullable CharSequence more) {
    return append(String.valueOf(more));
  }

  @Override
  public TStringBuilder append(CharSequence more, int start, int end) {
    return append(more.toString().substring(start, end));
  }

  @Override
  public TStringBuilder append(char c) {
    return append(ofCode(c));
  }

  @JSBody(params = "code", script = "return String.fromCharCode(code);")
  private static native String ofCode(int code);

  public TStringBuilder append(char[] chars) {
    return append(new String(chars));
  }

  public TStringBuilder append(char[] chars, int offset, int count) {
    return append(new String(chars, offset, count));
  }

  public TStringBuilder append(boolean value) {
    return append(value ? "true" : "false");
  }

  public TStringBuilder append(int value) {
    return append(Integer.toString(value, 10));
  }

  public TStringBuilder append(long value) {
    return append(new StringBuffer().append(value).toString());
  }

  public TStringBuilder append(float value) {
    return append(new StringBuffer().append(value).toString());
  }

  public TStringBuilder append(double value) {
    return append(new StringBuffer().append(value).toString());
  }

  public TStringBuilder appendCodePoint(int codePoint) {
    return append(Character.toChars(codePoint));
  }

  public TStringBuilder insert(int index, String more) {
    return replace(index, index, more);
  }

  public TStringBuilder insert(int index, char c) {
    return insert(index, String.valueOf(c));
  }

  public TStringBuilder delete(int start, int end) {
    return replace(start, end, "");
  }

  public TStringBuilder deleteCharAt(int index) {
    return delete(index, index + 1);
  }

  public TStringBuilder replace(int start, int end, String more) {
    text = text.substring(0, start).concat(more).concat(text.substring(Math.min(end, length())));
    return this;
  }

  /** Only shortens. */
  public void setLength(int length) {
    text = text.substring(0, length);
  }

  @Override
  public int length() {
    return text.length();
  }

  @Override
  public char charAt(int index) {
    return text.charAt(index);
  }

  public String substring(int start) {
    return text.substring(start);
  }

  public String substring(int start, int end) {
    return text.substring(start, end);
  }

  @Override
  public CharSequence subSequence(int start, int end) {
    return substring(start, end);
  }

  @Override
  public String toString() {
    return flat(text);
  }

  /** V8 keeps a joined string as a tree of its parts, many times its size, until it is read. */
  @JSBody(params = "text", script = "return text.charCodeAt(0) < 0 ? null : text;")
  private static native String flat(String text);
}
