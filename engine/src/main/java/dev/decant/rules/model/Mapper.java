package dev.decant.rules.model;

import org.jspecify.annotations.Nullable;

/** Works out a specifier, or a part of one. */
public interface Mapper {
  /** Returns null for no answer, and may throw a {@link Refusal}. */
  @Nullable String map(Subject subject);
}
