package dev.decant.cli;

/** Numbers in English sentences. */
final class Words {
  private Words() {}

  /** With thousands separators, whatever the locale. */
  static String number(int number) {
    return number < 1000
        ? Integer.toString(number)
        : number(number / 1000) + "," + Integer.toString(1000 + number % 1000).substring(1);
  }

  /** Such as "1 file" and "1,200 files". */
  static String count(int count, String noun) {
    return number(count) + " " + noun + (count == 1 ? "" : "s");
  }
}
