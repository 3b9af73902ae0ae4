package dev.decant.cli;

import dev.decant.Options;
import dev.decant.text.Words;

/** One line of a terminal that is written over as a run goes on, and wiped at its end. */
final class ProgressLine implements Options.Listener {
  private static final String WIPE = "\r\033[K";

  private final Terminal.Stream stream;
  private final boolean enabled;
  private boolean showing;

  ProgressLine(Terminal.Stream stream, boolean wanted) {
    this.stream = stream;
    this.enabled = wanted && stream.isTty();
  }

  @Override
  public void progress(String activity, int done, int total) {
    if (enabled) {
      String count =
          done == 0 ? "" : " " + Words.number(done) + " of " + Words.count(total, "file");
      stream.write(WIPE + activity + count + "…");
      showing = true;
    }
  }

  void wipe() {
    if (showing) {
      stream.write(WIPE);
      showing = false;
    }
  }
}
