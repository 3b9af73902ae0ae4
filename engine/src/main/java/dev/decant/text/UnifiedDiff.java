package dev.decant.text;

import java.util.ArrayList;
import java.util.List;

/**
 * Edits as a patch for {@code git apply} and {@code patch -p1}.
 *
 * <p>A patch is about bytes: a line ends only at LF, and the result must be written with {@link
 * Encoding#UTF_8}, which restores the bytes that were not UTF-8. There is no {@code diff --git}
 * line, since git takes the paths under one to start at the top of the repository, and silently
 * skips them in a subfolder.
 */
public final class UnifiedDiff {
  private static final int CONTEXT = 3;

  /** Lines {@code from} up to {@code to} of the old text give way to {@code added}. */
  private record Change(int from, int to, List<String> added) {}

  private final List<String> lines;
  private final List<String> output = new ArrayList<>();

  private UnifiedDiff(String text) {
    this.lines = split(text);
  }

  /**
   * The patch that makes {@code edits} in {@code file}, which it calls {@code name}. An empty file
   * is taken to be new.
   */
  public static String ofEdits(String name, TextFile file, List<Edit> edits) {
    if (file.source().text().isEmpty() && !edits.isEmpty()) {
      return ofCreation(name, asBytes(file.encoding(), Edits.apply("", edits)));
    }
    String text = asBytes(file.encoding(), file.source().text());
    List<Edit> onBytes = file.encoding() == Encoding.UTF_8 ? edits : widen(file.encoding(), edits);
    UnifiedDiff diff = new UnifiedDiff(text);
    return diff.print(header("a/" + name), header("b/" + name), diff.changes(text, onBytes));
  }

  public static String ofDeletion(String name, TextFile file) {
    UnifiedDiff diff = new UnifiedDiff(asBytes(file.encoding(), file.source().text()));
    Change all = new Change(0, diff.lines.size(), List.of());
    return diff.print(header("a/" + name), "/dev/null", List.of(all));
  }

  public static String ofCreation(String name, String text) {
    Change all = new Change(0, 0, split(text));
    return new UnifiedDiff("").print("/dev/null", header("b/" + name), List.of(all));
  }

  private static String asBytes(Encoding encoding, String text) {
    return encoding == Encoding.UTF_8 ? text : Encoding.byteByByte(encoding.encode(text));
  }

  private static List<Edit> widen(Encoding utf16, List<Edit> edits) {
    List<Edit> widened = new ArrayList<>();
    for (Edit edit : edits) {
      Span span = new Span(2 * edit.span().start(), 2 * edit.span().end());
      widened.add(new Edit(span, asBytes(utf16, edit.replacement())));
    }
    return widened;
  }

  private List<Change> changes(String text, List<Edit> edits) {
    List<Change> changes = new ArrayList<>();
    int line = 0;
    int offset = 0;
    for (int next = 0; next < edits.size(); ) {
      int first = next;
      int start = text.lastIndexOf('\n', edits.get(first).span().start() - 1) + 1;
      int end;
      do {
        int lineFeed = text.indexOf('\n', edits.get(next++).span().end());
        end = lineFeed < 0 ? text.length() : lineFeed + 1;
      } while (next < edits.size()
          && (edits.get(next).span().start() < end || end == text.length()));
      while (offset < start) {
        offset += lines.get(line++).length();
      }
      int from = line;
      while (offset < end) {
        offset += lines.get(line++).length();
      }
      String after = Edits.apply(text, new Span(start, end), edits.subList(first, next));
      add(changes, trim(from, line, split(after)));
    }
    return changes;
  }

  /** Drops the lines at either end that stay the same. */
  private Change trim(int from, int to, List<String> added) {
    int most = Math.min(to - from, added.size());
    int head = 0;
    while (head < most && lines.get(from + head).equals(added.get(head))) {
      head++;
    }
    int tail = 0;
    while (head + tail < most
        && lines.get(to - 1 - tail).equals(added.get(added.size() - 1 - tail))) {
      tail++;
    }
    return new Change(
        from + head, to - tail, new ArrayList<>(added.subList(head, added.size() - tail)));
  }

  private static void add(List<Change> changes, Change change) {
    int last = changes.size() - 1;
    if (last >= 0 && changes.get(last).to() == change.from()) {
      Change previous = changes.get(last);
      previous.added().addAll(change.added());
      changes.set(last, new Change(previous.from(), change.to(), previous.added()));
    } else if (change.from() < change.to() || !change.added().isEmpty()) {
      changes.add(change);
    }
  }

  private String print(String oldName, String newName, List<Change> changes) {
    if (changes.isEmpty()) {
      return "";
    }
    output.add("--- " + oldName + "\n+++ " + newName + "\n");
    int shift = 0;
    int first = 0;
    for (int next = 1; next <= changes.size(); next++) {
      if (next == changes.size()
          || changes.get(next).from() - changes.get(next - 1).to() > 2 * CONTEXT) {
        shift += printHunk(changes.subList(first, next), shift);
        first = next;
      }
    }
    return Edits.concatenate(output);
  }

  /** Returns the number of lines that the file gains. */
  private int printHunk(List<Change> changes, int shift) {
    int from = Math.max(0, changes.get(0).from() - CONTEXT);
    int to = Math.min(lines.size(), changes.get(changes.size() - 1).to() + CONTEXT);
    int growth = 0;
    for (Change change : changes) {
      growth += change.added().size() - (change.to() - change.from());
    }
    output.add(
        "@@ -" + range(from, to - from) + " +" + range(from + shift, to - from + growth) + " @@\n");
    int line = from;
    for (Change change : changes) {
      printLines(" ", lines.subList(line, change.from()));
      printLines("-", lines.subList(change.from(), change.to()));
      printLines("+", change.added());
      line = change.to();
    }
    printLines(" ", lines.subList(line, to));
    return growth;
  }

  private void printLines(String mark, List<String> texts) {
    for (String text : texts) {
      output.add(mark);
      output.add(text.endsWith("\n") ? text : text + "\n\\ No newline at end of file\n");
    }
  }

  private static String range(int from, int count) {
    return (count == 0 ? from : from + 1) + "," + count;
  }

  /** Quotes a name as git does. A tab marks the end of one with spaces. */
  private static String header(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '"' || c == '\\' || isControl(c)) {
        return quoted(name);
      }
    }
    return name.indexOf(' ') < 0 ? name : name + "\t";
  }

  private static boolean isControl(char c) {
    return c < ' ' || c == 0x7F;
  }

  private static String quoted(String name) {
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      if (c == '"' || c == '\\') {
        escaped.append('\\').append(c);
      } else if (isControl(c)) {
        escaped.append('\\').append(c >> 6).append((c >> 3) & 7).append(c & 7);
      } else {
        escaped.append(c);
      }
    }
    return "\"" + escaped + "\"";
  }

  /** Each line keeps its line feed. */
  private static List<String> split(String text) {
    List<String> lines = new ArrayList<>();
    for (int start = 0; start < text.length(); ) {
      int lineFeed = text.indexOf('\n', start);
      int end = lineFeed < 0 ? text.length() : lineFeed + 1;
      lines.add(text.substring(start, end));
      start = end;
    }
    return lines;
  }
}
