package dev.decant.analysis.findings;

import dev.decant.graph.FileKinds;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Reads a Babel configuration, as JSON or as code, without running it. */
final class BabelConfig {
  private static final Set<String> TARGETS = Set.of("commonjs", "cjs");

  private BabelConfig() {}

  static boolean mayBeIn(String path) {
    String name = Paths.name(path);
    return name.startsWith(".babelrc")
        || name.startsWith("babel.config.")
        || name.equals("package.json");
  }

  /** Where it asks for CommonJS whatever the environment; null if it is not seen to. */
  static @Nullable Span commonJsSetting(Source source) {
    if (TARGETS.stream().noneMatch(source.text()::contains)) {
      return null;
    }
    try {
      if (FileKinds.isScript(source.path())) {
        return search(Parser.parse(source).root(), false);
      }
      // As an expression, JSON5 is JavaScript.
      Node root = Parser.parse(new Source("babel.js", "(" + source.text() + "\n)")).root();
      Span span = search(root, Paths.name(source.path()).equals("package.json"));
      return span == null ? null : new Span(span.start() - 1, span.end() - 1);
    } catch (InputException e) {
      return null; // That is for Babel to report.
    }
  }

  private static @Nullable Span search(Node root, boolean inManifest) {
    List<Span> found = new ArrayList<>();
    root.walk(
        node -> {
          if (asksForCommonJs(node) && (!inManifest || isUnder(node, "babel"))) {
            found.add(node.span());
          }
          return !isConditional(node);
        });
    return found.isEmpty() ? null : found.get(0);
  }

  private static boolean asksForCommonJs(Node node) {
    String text = node.is(Kind.STRING) ? node.text() : "";
    if (TARGETS.contains(text)) {
      return isProperty(node.parent(), "modules") && isUnder(node, "presets");
    }
    return text.endsWith("-modules-commonjs") && isUnder(node, "plugins");
  }

  /** What only some environments get is most often meant for tests, or for a second build. */
  private static boolean isConditional(Node node) {
    return switch (node.kind()) {
      case IF, SWITCH, CONDITIONAL, LOGICAL -> true;
      case PROPERTY ->
          isProperty(node, "overrides")
              || (isUnder(node, "env")
                  && isProperty(node.parent().parent(), "env")
                  && !isProperty(node, "production"));
      default -> false;
    };
  }

  private static boolean isUnder(Node node, String key) {
    for (Node outer = node.parent(); !outer.is(Kind.PROGRAM); outer = outer.parent()) {
      if (isProperty(outer, key)) {
        return true;
      }
    }
    return false;
  }

  private static boolean isProperty(Node node, String key) {
    return node.is(Kind.PROPERTY) && key.equals(node.keyName());
  }
}
