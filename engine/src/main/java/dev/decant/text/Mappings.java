package dev.decant.text;

import java.util.Arrays;

/** The segments of a source map, in the order of the generated text. All counts start at 0. */
final class Mappings {
  /** The source or name of a segment that has none. */
  static final int NONE = -1;

  private static final String DIGITS =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";

  // A segment is a row of one flat array, since a large file has a million of them.
  private static final int LINE = 0;
  private static final int COLUMN = 1;
  private static final int SOURCE = 2;
  private static final int SOURCE_LINE = 3;
  private static final int SOURCE_COLUMN = 4;
  private static final int NAME = 5;
  private static final int ROW = 6;

  /** Five numbers of seven digits, and a comma. */
  private static final int LONGEST_SEGMENT = 36;

  private int[] rows = new int[256 * ROW];
  private int size;

  void add(int line, int column, int source, int sourceLine, int sourceColumn, int name) {
    if (size == rows.length) {
      rows = Arrays.copyOf(rows, size * 2);
    }
    rows[size + LINE] = line;
    rows[size + COLUMN] = column;
    rows[size + SOURCE] = source;
    rows[size + SOURCE_LINE] = sourceLine;
    rows[size + SOURCE_COLUMN] = sourceColumn;
    rows[size + NAME] = name;
    size += ROW;
  }

  /** These segments, led on to where {@code earlier} says that their source came from. */
  Mappings through(Mappings earlier) {
    Mappings chained = new Mappings();
    int[] old = earlier.rows;
    for (int row = 0; row < size; row += ROW) {
      int line = rows[row + LINE];
      int column = rows[row + COLUMN];
      int found = earlier.find(rows[row + SOURCE_LINE], rows[row + SOURCE_COLUMN]);
      if (found == NONE) {
        chained.add(line, column, NONE, 0, 0, NONE);
      } else {
        chained.add(
            line,
            column,
            old[found + SOURCE],
            old[found + SOURCE_LINE],
            old[found + SOURCE_COLUMN],
            old[found + NAME]);
      }
    }
    return chained;
  }

  /** The row that covers a generated position: the last one of its line that is not after it. */
  private int find(int line, int column) {
    int low = 0;
    int high = size / ROW;
    while (low < high) {
      int middle = (low + high) >>> 1;
      int rowLine = rows[middle * ROW + LINE];
      if (rowLine < line || (rowLine == line && rows[middle * ROW + COLUMN] <= column)) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low > 0 && rows[(low - 1) * ROW + LINE] == line ? (low - 1) * ROW : NONE;
  }

  String encode() {
    char[] out = new char[size];
    int length = 0;
    int[] previous = new int[ROW];
    for (int row = 0; row < size; row += ROW) {
      int newLines = rows[row + LINE] - previous[LINE];
      if (length + newLines + LONGEST_SEGMENT > out.length) {
        out = Arrays.copyOf(out, 2 * (length + newLines + LONGEST_SEGMENT));
      }
      if (newLines > 0) {
        Arrays.fill(out, length, length + newLines, ';');
        length += newLines;
        previous[LINE] += newLines;
        previous[COLUMN] = 0;
      } else if (row > 0) {
        out[length++] = ',';
      }
      int last =
          rows[row + SOURCE] == NONE ? COLUMN : rows[row + NAME] == NONE ? SOURCE_COLUMN : NAME;
      for (int field = COLUMN; field <= last; field++) {
        length = writeNumber(out, length, rows[row + field] - previous[field]);
        previous[field] = rows[row + field];
      }
    }
    return new String(out, 0, length);
  }

  private static int writeNumber(char[] out, int from, int number) {
    int at = from;
    int bits = number < 0 ? (-number << 1) | 1 : number << 1;
    do {
      int digit = bits & 31;
      bits >>>= 5;
      out[at++] = DIGITS.charAt(bits == 0 ? digit : digit | 32);
    } while (bits != 0);
    return at;
  }

  /**
   * Reads the {@code mappings} of a source map.
   *
   * @throws IllegalArgumentException if they are malformed
   */
  static Mappings decode(String text) {
    Mappings mappings = new Mappings();
    int[] row = new int[ROW];
    for (int at = 0; at < text.length(); at++) {
      int field = COLUMN;
      while (at < text.length() && text.charAt(at) != ',' && text.charAt(at) != ';') {
        at = readNumber(text, at, row, field++);
      }
      if (field > COLUMN) {
        int source = field > SOURCE_COLUMN ? row[SOURCE] : NONE;
        int name = field > NAME ? row[NAME] : NONE;
        mappings.add(row[LINE], row[COLUMN], source, row[SOURCE_LINE], row[SOURCE_COLUMN], name);
      }
      if (text.startsWith(";", at)) {
        row[LINE]++;
        row[COLUMN] = 0;
      }
    }
    return mappings;
  }

  /** Adds the number at {@code from} to a field of the row, and returns where it ends. */
  private static int readNumber(String text, int from, int[] row, int field) {
    int at = from;
    int bits = 0;
    int digit;
    do {
      digit = at < text.length() ? DIGITS.indexOf(text.charAt(at)) : -1;
      if (digit < 0 || field >= ROW) {
        throw new IllegalArgumentException("its mappings are malformed");
      }
      bits |= (digit & 31) << (5 * (at++ - from));
    } while (digit >= 32);
    row[field] += (bits & 1) == 0 ? bits >>> 1 : -(bits >>> 1);
    return at;
  }
}
