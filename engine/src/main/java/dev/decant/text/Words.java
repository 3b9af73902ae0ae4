package dev.decant.text;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;

/** Numbers and lists in English sentences. */
public final class Words {
  private static final int MAX_LISTED = 3;

  private Words() {}

  /** With thousands separators, whatever the locale. */
  public static String number(int number) {
    return number < 1000
        ? Integer.toString(number)
        : number(number / 1000) + "," + Integer.toString(1000 + number % 1000).substring(1);
  }

  /** Such as "1 file" and "1,200 files". */
  public static String count(int count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }

  /** Such as "980 B", "1.2 kB" and "340 MB". */
  public static String bytes(double bytes) {
    if (bytes < 1000) {
      return (int) bytes + " B";
    }
    boolean mega = bytes >= 999_500;
    double amount = bytes / (mega ? 1e6 : 1e3);
    int tenths = (int) (10 * amount + 0.5);
    String digits = tenths < 100 ? tenths / 10 + "." + tenths % 10 : number((int) (amount + 0.5));
    return digits + (mega ? " MB" : " kB");
  }

  /** The first few in quotes, and how many more there are. */
  public static String some(Collection<String> texts) {
    List<String> listed = new ArrayList<>();
    for (String text : texts) {
      if (listed.size() < MAX_LISTED) {
        listed.add(Json.quote(text));
      }
    }
    int more = texts.size() - listed.size();
    return String.join(", ", listed) + (more == 0 ? "" : " and " + number(more) + " more");
  }
}
