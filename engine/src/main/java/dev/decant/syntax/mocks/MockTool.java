package dev.decant.syntax.mocks;

/** A library that replaces modules or their members. */
public enum MockTool {
  JEST,
  VITEST,
  RSTEST,
  BUN,
  NODE_TEST,
  TAP,
  STORYBOOK,
  PROXYQUIRE,
  ESMOCK,
  REWIRE,
  TESTDOUBLE,
  SINON,
  /** mock-require, mockery, rewiremock, and writes to {@code require.cache}. */
  REQUIRE_CACHE,
  /** A function that is not known to leave its arguments alone. */
  UNKNOWN;

  /** Whether its test files usually share one process, so that a mock may outlive its file. */
  public boolean sharesModulesAmongTests() {
    return this == BUN || this == TESTDOUBLE || this == SINON || this == REQUIRE_CACHE;
  }

  /** Whether it has Jest's {@code mock}, with a factory, an automock or a manual mock. */
  public boolean isJestLike() {
    return this == JEST || this == VITEST || this == RSTEST;
  }
}
