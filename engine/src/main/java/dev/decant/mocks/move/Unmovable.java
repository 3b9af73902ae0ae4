package dev.decant.mocks.move;

/** Ends the attempt to move a mock. The message completes "it cannot be moved, since". */
final class Unmovable extends RuntimeException {
  private static final long serialVersionUID = 1;

  final String reason;

  Unmovable(String reason) {
    super(reason);
    this.reason = reason;
  }

  @Override
  public synchronized Throwable fillInStackTrace() {
    return this;
  }
}
