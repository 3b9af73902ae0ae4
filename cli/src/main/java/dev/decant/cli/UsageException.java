package dev.decant.cli;

import dev.decant.Message;

/** A command line that makes no sense. */
final class UsageException extends RuntimeException {
  private static final long serialVersionUID = 1;

  private final transient Message problem;

  UsageException(String cause, String remedy) {
    super(cause);
    this.problem = new Message(Message.Severity.ERROR, null, null, cause, remedy);
  }

  Message problem() {
    return problem;
  }
}
