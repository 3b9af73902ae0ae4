package dev.decant.text;

import org.jspecify.annotations.Nullable;

/**
 * A message for the user.
 *
 * @param path the file concerned, if any
 * @param place where in that file, if known
 * @param cause what is wrong, in lower case and without a full stop
 * @param remedy what to do about it, if there is anything to say
 */
public record Diagnostic(
    Severity severity,
    @Nullable String path,
    @Nullable Place place,
    String cause,
    @Nullable String remedy) {

  public enum Severity {
    ERROR,
    WARNING,
    NOTE
  }

  public static Diagnostic error(Place place, String cause, @Nullable String remedy) {
    return new Diagnostic(Severity.ERROR, place.path(), place, cause, remedy);
  }

  public static Diagnostic warning(Place place, String cause, @Nullable String remedy) {
    return new Diagnostic(Severity.WARNING, place.path(), place, cause, remedy);
  }

  public static Diagnostic fileError(String path, String cause, @Nullable String remedy) {
    return new Diagnostic(Severity.ERROR, path, null, cause, remedy);
  }
}
