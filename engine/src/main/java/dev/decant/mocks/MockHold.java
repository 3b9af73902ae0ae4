package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import org.jspecify.annotations.Nullable;

/**
 * Why a test keeps an import as it is, in the words that users read.
 *
 * @param cause in lower case and without a full stop
 */
public record MockHold(Place place, String cause, @Nullable String remedy) {
  private static final String MOCK_BEHIND = "mock the modules behind the barrel instead";

  public static MockHold missed(Mock mock) {
    MockCall call = mock.call();
    String barrel = name(mock.target());
    if (!call.isKnownMock()) {
      return new MockHold(
          mock.place(),
          "may replace what " + barrel + " exports, and a direct import would miss that",
          "pass on only the names that are needed, or name the module behind the barrel");
    }
    return new MockHold(
        mock.place(), "mocks " + barrel + ", and a direct import would miss the mock", MOCK_BEHIND);
  }

  static MockHold ofAnyModule(Place place) {
    return new MockHold(
        place,
        "may mock any module, and a direct import could miss the mock",
        "name each mocked module by a fixed specifier");
  }

  static MockHold injected(Mock mock, Module importer) {
    return new MockHold(
        mock.place(),
        "replaces what " + name(importer) + " imports, going by how that file names it",
        "change the import and this call together");
  }

  static MockHold hidden(Mock mock, Module barrel) {
    return new MockHold(
        mock.place(),
        "mocks "
            + name(mock.target())
            + " too late for "
            + name(barrel)
            + ", and a direct import would begin to get the mock",
        null);
  }

  static MockHold shadowing(Mock mock, String name, Module barrel) {
    return new MockHold(
        mock.place(),
        "gives " + name + " to " + name(barrel) + ", though another module exports it",
        "mock " + name + " in the module that exports it");
  }

  static MockHold losesEffect(Mock mock, Module effectful) {
    return new MockHold(
        mock.place(),
        "mocks "
            + name(mock.target())
            + ", so only the barrel loads "
            + name(effectful)
            + " in this test, and that has an effect",
        "import " + name(effectful) + " in the test");
  }

  static MockHold mapped(Place mapping, String specifier) {
    return new MockHold(
        mapping,
        "the test runner maps '" + specifier + "', and a direct import would load something else",
        "map the modules behind the barrel alike");
  }

  /** The file's name, with its folder's if the name alone says little. */
  public static String name(Module module) {
    String name = Paths.name(module.path());
    return name.startsWith("index.") ? Paths.name(Paths.parent(module.path())) + "/" + name : name;
  }
}
