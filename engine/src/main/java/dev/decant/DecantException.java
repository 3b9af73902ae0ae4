package dev.decant;

/** A path or the configuration is wrong, so that the run did not start and nothing was written. */
public final class DecantException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message problem;

  DecantException(Message problem, String directory) {
    super(problem.render(directory, /* colour= */ false).stripTrailing());
    this.problem = problem;
  }

  public Message problem() {
    return problem;
  }
}
