package dev.decant.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;

/** Short texts and edits, dense in line ends and in edits that touch. */
final class RandomEdits {
  private static final List<String> PIECES =
      List.of("a", "bc", " ", ";", "\n", "\n", "\r\n", "é", "上");

  private RandomEdits() {}

  static String text(Random random, int maxPieces) {
    StringBuilder text = new StringBuilder();
    for (int i = random.nextInt(maxPieces + 1); i > 0; i--) {
      text.append(PIECES.get(random.nextInt(PIECES.size())));
    }
    return text.toString();
  }

  static List<Edit> edits(Random random, String text) {
    List<Edit> edits = new ArrayList<>();
    int stride = random.nextBoolean() ? 4 : 40;
    for (int at = random.nextInt(stride); at <= text.length(); at += random.nextInt(stride)) {
      int end = Math.min(text.length(), at + random.nextInt(4));
      edits.add(new Edit(new Span(at, end), text(random, 3)));
      at = end;
    }
    return edits;
  }
}
