package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Parser;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockTool;
import java.util.ArrayList;
import java.util.List;

/**
 * Storybook's aliases are set by code, in {@code viteFinal} or {@code webpackFinal}. So any of the
 * project's modules that such a configuration names may be one that it replaces.
 */
final class StorybookAliases {
  private StorybookAliases() {}

  static boolean isConfiguration(String path) {
    return path.contains("/.storybook/main.");
  }

  static List<Mock> in(Module file, TestResolver resolver) {
    if (!isConfiguration(file.path())
        || file.contents().opaque()
        || !file.source().text().contains("alias")) {
      return List.of();
    }
    List<Mock> mocks = new ArrayList<>();
    Parser.parse(file.source())
        .root()
        .walk(
            node -> {
              String text = node.is(Kind.STRING) ? node.text() : "";
              String specifier = text.endsWith("$") ? text.substring(0, text.length() - 1) : text;
              if (specifier.length() > 1) {
                MockCall call = MockCall.standing(MockTool.STORYBOOK, specifier, node.span());
                for (Module target : resolver.resolve(specifier, file)) {
                  mocks.add(new Mock(file, call, target));
                }
              }
              return !node.is(Kind.IMPORT);
            });
    return mocks;
  }
}
