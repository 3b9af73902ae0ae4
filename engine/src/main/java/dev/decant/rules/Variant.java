package dev.decant.rules;

import org.jspecify.annotations.Nullable;

/**
 * What the rules are run for.
 *
 * @param inPlace whether the result replaces the source, which only the rules that keep behaviour
 *     may do
 * @param profile the one that the user named
 * @param mode the host's, which picks the profile if the user named none
 * @param copy the tree that is being written, if one is
 */
public record Variant(
    boolean inPlace, @Nullable String profile, @Nullable String mode, @Nullable Copy copy) {
  /** A folder, and the one that its transformed copy goes to. */
  public record Copy(String from, String to) {}

  /** For {@code fix} and {@code check}. */
  public static final Variant SOURCE = new Variant(true, null, null, null);

  public static Variant build(@Nullable String profile, @Nullable String mode) {
    return new Variant(false, profile, mode, null);
  }

  public Variant copying(String from, String to) {
    return new Variant(inPlace, profile, mode, new Copy(from, to));
  }
}
