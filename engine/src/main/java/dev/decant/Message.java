package dev.decant;

import dev.decant.text.Diagnostic;
import dev.decant.text.DiagnosticPrinter;
import org.jspecify.annotations.Nullable;

/**
 * Something that the user should know.
 *
 * @param path the file concerned, if any
 * @param location where in that file, if known
 * @param remedy what to do about it, if there is anything to say
 */
public record Message(
    Severity severity,
    @Nullable String path,
    @Nullable Location location,
    String cause,
    @Nullable String remedy) {

  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Message of(Diagnostic diagnostic) {
    return new Message(
        Severity.valueOf(diagnostic.severity().name()),
        diagnostic.path(),
        diagnostic.place() == null ? null : new Location(diagnostic.place()),
        diagnostic.cause(),
        diagnostic.remedy());
  }

  /** The lines that the command line prints, with paths relative to {@code directory}. */
  public String render(String directory, boolean colour) {
    Diagnostic.Severity level = Diagnostic.Severity.valueOf(severity.name());
    return new DiagnosticPrinter(directory, colour)
        .print(
            new Diagnostic(level, path, location == null ? null : location.place, cause, remedy));
  }
}
