package dev.decant.syntax.mocks;

import static dev.decant.syntax.mocks.MockTool.BUN;
import static dev.decant.syntax.mocks.MockTool.ESMOCK;
import static dev.decant.syntax.mocks.MockTool.JEST;
import static dev.decant.syntax.mocks.MockTool.NODE_TEST;
import static dev.decant.syntax.mocks.MockTool.PROXYQUIRE;
import static dev.decant.syntax.mocks.MockTool.REQUIRE_CACHE;
import static dev.decant.syntax.mocks.MockTool.REWIRE;
import static dev.decant.syntax.mocks.MockTool.RSTEST;
import static dev.decant.syntax.mocks.MockTool.SINON;
import static dev.decant.syntax.mocks.MockTool.STORYBOOK;
import static dev.decant.syntax.mocks.MockTool.TAP;
import static dev.decant.syntax.mocks.MockTool.TESTDOUBLE;
import static dev.decant.syntax.mocks.MockTool.VITEST;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The mocking tools, and what each of their functions does with its arguments. */
public final class MockApis {
  public enum Signature {
    /** {@code (specifier, factory?)}, which the compiler moves above the imports. */
    HOISTED_MOCK,
    /** {@code (specifier, factory?)}, which takes effect when it runs. */
    MOCK,
    /** {@code (specifier, exports)}. */
    SET_EXPORTS,
    /** {@code (subject, {specifier: exports}, ...)}. */
    LOAD_WITH_STUBS,
    /** {@code (subject)}, whose top-level variables can then be set. */
    LOAD_OPEN,
    /** {@code subject.method(variable, value)}. */
    SET_VARIABLE,
    /** {@code (object, name?)}. */
    SPY,
    /** testdouble's {@code replace}, which is {@link #SET_EXPORTS} or {@link #SPY}. */
    SET_OR_SPY,
    /** {@code (specifier)}, giving the real module. */
    LOAD_ACTUAL,
    /** {@code (specifier)}, giving its mock. */
    LOAD_MOCK,
    UNMOCK,
    RESET_MODULES,
    MOCK_EVERYTHING
  }

  public record Api(MockTool tool, Signature signature) {
    /** Whether the first argument names a module that the call does not replace. */
    public boolean refersToModule() {
      return signature == Signature.LOAD_ACTUAL
          || signature == Signature.LOAD_MOCK
          || signature == Signature.UNMOCK;
    }
  }

  private static final Map<String, MockTool> BY_PACKAGE =
      Map.ofEntries(
          Map.entry("@jest/globals", JEST),
          Map.entry("vitest", VITEST),
          Map.entry("@rstest/core", RSTEST),
          Map.entry("bun:test", BUN),
          Map.entry("node:test", NODE_TEST),
          Map.entry("tap", TAP),
          Map.entry("storybook/test", STORYBOOK),
          Map.entry("@storybook/test", STORYBOOK),
          Map.entry("proxyquire", PROXYQUIRE),
          Map.entry("proxyquireify", PROXYQUIRE),
          Map.entry("esmock", ESMOCK),
          Map.entry("rewire", REWIRE),
          Map.entry("testdouble", TESTDOUBLE),
          Map.entry("quibble", TESTDOUBLE),
          Map.entry("sinon", SINON),
          Map.entry("mock-require", REQUIRE_CACHE),
          Map.entry("mockery", REQUIRE_CACHE),
          Map.entry("rewiremock", REQUIRE_CACHE));

  /** For a tool that is a global, or that a project's own helper passes on. */
  private static final Map<String, MockTool> BY_NAME =
      Map.ofEntries(
          Map.entry("jest", JEST),
          Map.entry("vi", VITEST),
          Map.entry("vitest", VITEST),
          Map.entry("rs", RSTEST),
          Map.entry("rstest", RSTEST),
          Map.entry("sb", STORYBOOK),
          Map.entry("proxyquire", PROXYQUIRE),
          Map.entry("esmock", ESMOCK),
          Map.entry("rewire", REWIRE),
          Map.entry("td", TESTDOUBLE),
          Map.entry("sinon", SINON));

  /** Every call of a known tool, and every use of the cache, has one of these in its file. */
  private static final List<String> TELLTALES =
      List.of(
          "mock",
          "Mock",
          "spyOn",
          "replaceProperty",
          "sinon",
          "proxyquire",
          "rewire",
          "Rewire",
          "__set__",
          "testdouble",
          "td.replace",
          "quibble",
          "require.cache",
          "stub",
          "Stub");

  /** Functions that are often handed a path or a module object, and replace nothing. */
  private static final Set<String> READERS =
      Set.of(
          ("require resolve resolveWeak join dirname relative normalize glob describe it test expect"
                  + " mocked keys values entries getOwnPropertyNames hasOwn freeze stringify log"
                  + " readFile readFileSync existsSync startsWith endsWith includes navigate"
                  + " toBe toEqual toStrictEqual toContain equal strictEqual deepEqual"
                  + " deepStrictEqual __exportStar __export __reExport __importStar __importDefault"
                  + " __toESM _interopRequireDefault _interopRequireWildcard _export_star"
                  + " _interop_require_default _interop_require_wildcard __createBinding")
              .split(" ", -1));

  private MockApis() {}

  /** Whether a text may use a known tool, which is far cheaper to tell than to parse it. */
  public static boolean mayBeUsedIn(String text) {
    return TELLTALES.stream().anyMatch(text::contains);
  }

  public static boolean isToolPackage(String specifier) {
    return BY_PACKAGE.containsKey(specifier);
  }

  static boolean onlyReadsArguments(String function) {
    return READERS.contains(function);
  }

  /** What a call is, if it belongs to a known tool. */
  public static @Nullable Api of(Node call) {
    Node callee = call.callee().withoutTypes();
    String name = Provenance.nameOf(callee);
    boolean isMethod = callee.is(Kind.MEMBER);
    if (name.equals("__set__") || name.equals("__Rewire__") || name.equals("__with__")) {
      return isMethod ? new Api(REWIRE, Signature.SET_VARIABLE) : null;
    }
    MockTool tool = toolOf(callee);
    // These two may hang on a test's context, which is a parameter.
    if (isMethod && tool != RSTEST && (name.equals("mockRequire") || name.equals("mockImport"))) {
      return new Api(TAP, Signature.LOAD_WITH_STUBS);
    }
    if (isMethod && Provenance.nameOf(callee.object()).equals("mock")) {
      return ofMockTracker(tool == BUN ? BUN : NODE_TEST, name);
    }
    if (tool == null) {
      return name.equals("spyOn") ? new Api(MockTool.UNKNOWN, Signature.SPY) : null;
    }
    Signature signature =
        switch (tool) {
          case JEST, VITEST, RSTEST, BUN, STORYBOOK ->
              isMethod || name.equals("spyOn") ? jestSignature(name) : null;
          case PROXYQUIRE, ESMOCK -> Signature.LOAD_WITH_STUBS;
          case REWIRE -> Signature.LOAD_OPEN;
          case TESTDOUBLE -> Signature.SET_OR_SPY;
          case SINON -> Signature.SPY;
          case REQUIRE_CACHE -> Signature.SET_EXPORTS;
          case NODE_TEST, TAP, UNKNOWN -> null;
        };
    return signature == null ? null : new Api(tool, signature);
  }

  private static @Nullable MockTool toolOf(Node callee) {
    Provenance root = Provenance.ofChain(callee);
    MockTool tool = BY_PACKAGE.get(root.module());
    return tool != null ? tool : BY_NAME.get(root.name());
  }

  /** The {@code mock} object of {@code node:test} and Bun. */
  private static @Nullable Api ofMockTracker(MockTool tool, String method) {
    return switch (method) {
      case "module" -> new Api(tool, Signature.SET_EXPORTS);
      case "method", "getter", "setter", "property" -> new Api(tool, Signature.SPY);
      default -> null;
    };
  }

  private static @Nullable Signature jestSignature(String method) {
    return switch (method) {
      case "mock", "mockRequire" -> Signature.HOISTED_MOCK;
      case "doMock", "doMockRequire", "unstable_mockModule" -> Signature.MOCK;
      case "setMock" -> Signature.SET_EXPORTS;
      case "spyOn", "replaceProperty" -> Signature.SPY;
      case "requireActual", "importActual" -> Signature.LOAD_ACTUAL;
      case "requireMock", "importMock", "createMockFromModule", "genMockFromModule" ->
          Signature.LOAD_MOCK;
      case "unmock", "doUnmock", "dontMock", "deepUnmock", "unstable_unmockModule" ->
          Signature.UNMOCK;
      case "resetModules", "isolateModules", "isolateModulesAsync" -> Signature.RESET_MODULES;
      case "enableAutomock", "autoMockOn" -> Signature.MOCK_EVERYTHING;
      default -> null;
    };
  }
}
