package dev.decant.project.entries;

/** Tells a page that {@code decant report} wrote. It names many scripts, and loads none of them. */
public final class ReportMark {
  private static final String MARK = "<meta name=\"generator\" content=\"decant report\"";

  private ReportMark() {}

  public static boolean isIn(String text) {
    return text.lastIndexOf(MARK, 200) >= 0;
  }
}
