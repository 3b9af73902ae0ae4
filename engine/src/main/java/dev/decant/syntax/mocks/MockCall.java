package dev.decant.syntax.mocks;

import dev.decant.text.Span;
import java.util.List;

/**
 * A call that changes what some module's importers get.
 *
 * @param specifier the module, as the call names it; {@link #ANY} if that is not fixed
 * @param subject for {@link Action#INJECT}, the module that receives the substitute; else empty
 * @param names for {@link Substitute#PARTIAL}, the only exports that are replaced; for a factory,
 *     those that it is seen to give
 * @param hoisted whether it takes effect before its file loads any module
 */
public record MockCall(
    MockTool tool,
    Action action,
    String specifier,
    String subject,
    Substitute substitute,
    List<String> names,
    boolean hoisted,
    Span call) {

  public static final String ANY = "";

  public enum Action {
    /** Replaces the module for every importer, as {@code jest.mock} does. */
    REPLACE,
    /** Replaces the module for one importer, as proxyquire does. */
    INJECT,
    /** Changes members of the module object, as {@code vi.spyOn} does. */
    PATCH,
    /** Changes members of the default export, which only for CommonJS is the module object. */
    PATCH_DEFAULT,
    /** Takes a mock back, or loads the real module in some other way that no import shows. */
    RESTORE,
    /** Empties the registry of modules, so that each is evaluated again. */
    RESET
  }

  public enum Substitute {
    /** The manual mock in {@code __mocks__}, or else one made from the real module's exports. */
    AUTOMATIC,
    /** A value that is made without loading the real module. */
    FACTORY,
    /** The real module with some exports replaced. */
    PARTIAL,
    /** Anything, for which the real module may be loaded. */
    UNKNOWN
  }

  /** A replacement that a file or a setting makes without any call. */
  public static MockCall standing(MockTool tool, String specifier, Span place) {
    return new MockCall(
        tool,
        Action.REPLACE,
        specifier,
        "",
        Substitute.UNKNOWN,
        List.of(),
        /* hoisted= */ true,
        place);
  }

  /** Whether a tool that is known replaces a module or its members here. */
  public boolean isKnownMock() {
    return tool != MockTool.UNKNOWN && action != Action.RESTORE && action != Action.RESET;
  }
}
