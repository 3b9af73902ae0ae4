package dev.decant.text;

import org.jspecify.annotations.Nullable;

/** What users see of a bug of ours, in place of a stack trace. */
public final class InternalFault {
  private InternalFault() {}

  /** The message for a fault that was met while working on {@code path}. */
  public static Diagnostic describe(@Nullable String path, Throwable fault) {
    String detail = fault.getMessage() == null ? "" : " (" + fault.getMessage() + ")";
    return new Diagnostic(
        Diagnostic.Severity.ERROR,
        path,
        null,
        "internal fault" + detail,
        "this is a bug in Decant; please report it");
  }
}
