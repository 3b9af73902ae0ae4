package dev.decant.rules.model;

import org.jspecify.annotations.Nullable;

/** Why a rule cannot do what it must with an import. Whoever catches it knows the place. */
public final class Refusal extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final String complaint;
  private final @Nullable String remedy;

  public Refusal(String complaint, @Nullable String remedy) {
    super(complaint);
    this.complaint = complaint;
    this.remedy = remedy;
  }

  public String complaint() {
    return complaint;
  }

  public @Nullable String remedy() {
    return remedy;
  }
}
