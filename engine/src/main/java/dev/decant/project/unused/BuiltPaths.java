package dev.decant.project.unused;

import dev.decant.graph.Module;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;

/**
 * Finds the paths that a script puts together from pieces, as {@code join(__dirname, 'plugins',
 * name, 'index.js')} does. What is unknown becomes a star.
 */
final class BuiltPaths {
  /** A script with none of these is not parsed again. */
  private static final List<String> SIGNS =
      List.of(
          "__dirname",
          "import.meta.url",
          "import.meta.dirname",
          "cwd()",
          "Worker(",
          "'/index",
          "\"/index");

  private static final List<String> PATH_MODULES =
      List.of("path", "node:path", "path/posix", "node:path/posix", "pathe", "upath");

  private static final String UNKNOWN = "*";
  private static final String OWN_FOLDER = ".";

  /** Constants may be defined by one another, many times over. */
  private static final int MAX_STEPS = 200;

  private final Source source;
  private int steps;
  private boolean startsAtOwnFolder;

  private BuiltPaths(Source source) {
    this.source = source;
  }

  static List<Mention> in(Module script) {
    Source source = script.source();
    List<Mention> paths = new ArrayList<>();
    if (script.contents().opaque() || !mayBuildPaths(script)) {
      return paths;
    }
    Parser.parse(source)
        .root()
        .walk(
            node -> {
              if (isJoin(node)
                  || isUrl(node)
                  || (isText(node) && !isConcatenation(node.parent()))) {
                BuiltPaths reader = new BuiltPaths(source);
                String path = reader.pathOf(node);
                paths.add(new Mention(path, script.place(node.span()), reader.isLoaded(node)));
              }
              return true;
            });
    return paths;
  }

  private static boolean mayBuildPaths(Module script) {
    return SIGNS.stream().anyMatch(script.source().text()::contains)
        || script.facts().requests().stream()
            .anyMatch(request -> PATH_MODULES.contains(request.specifier()));
  }

  /** A piece is judged as a part of the whole. */
  private boolean isLoaded(Node path) {
    return startsAtOwnFolder && !isJoin(path.parent());
  }

  private String pathOf(Node expression) {
    Node node = expression.withoutTypes();
    String value = node.stringValue();
    if (value != null || ++steps > MAX_STEPS) {
      return value != null ? value : UNKNOWN;
    }
    if (isOwnFolder(node)) {
      startsAtOwnFolder = true;
      return OWN_FOLDER;
    }
    if (isConcatenation(node)) {
      return concat(pathOf(node.left()), pathOf(node.right()));
    }
    if (isJoin(node)) {
      List<String> parts = new ArrayList<>();
      node.items().forEach(item -> parts.add(pathOf(item)));
      return String.join("/", parts);
    }
    if (isUrl(node)) {
      startsAtOwnFolder = true;
      return OWN_FOLDER + "/" + pathOf(node.items().get(0));
    }
    return switch (node.kind()) {
      case TEMPLATE -> templateOf(node);
      case IDENTIFIER -> constantOf(node);
      case CALL -> calls(node, "fileURLToPath") ? pathOf(node.items().get(0)) : UNKNOWN;
      default -> UNKNOWN;
    };
  }

  private String templateOf(Node template) {
    String text = source.text();
    String path = "";
    int from = template.start() + 1;
    for (Node substitution : template.items()) {
      path = concat(path + text.substring(from, text.indexOf("${", from)), pathOf(substitution));
      from = text.indexOf('}', substitution.outerSpan().end()) + 1;
    }
    return path + text.substring(from, template.end() - 1);
  }

  private String constantOf(Node identifier) {
    Binding binding = identifier.binding();
    if (binding == null || binding.isReassigned() || binding.declarations().isEmpty()) {
      return UNKNOWN;
    }
    Node declaration = binding.declarations().get(0).parent();
    Node value = declaration.is(Kind.DECLARATOR) ? declaration.init() : null;
    return value == null ? UNKNOWN : pathOf(value);
  }

  private static String concat(String left, String right) {
    return left.endsWith(UNKNOWN) && right.equals(UNKNOWN) ? left : left + right;
  }

  private boolean isOwnFolder(Node node) {
    return (node.is(Kind.IDENTIFIER) && node.text().equals("__dirname"))
        || (isMeta(node) && "dirname".equals(node.keyName()))
        || (calls(node, "dirname") && source.slice(node.span()).contains("import.meta.url"));
  }

  private static boolean isMeta(Node node) {
    return node.is(Kind.MEMBER) && node.object().is(Kind.IMPORT_META);
  }

  private static boolean isUrl(Node node) {
    return node.is(Kind.NEW)
        && node.callee().isGlobal("URL")
        && node.items().size() == 2
        && isMeta(node.items().get(1));
  }

  private static boolean isJoin(Node node) {
    return calls(node, "join") || calls(node, "resolve");
  }

  private static boolean isText(Node node) {
    return isConcatenation(node) || (node.is(Kind.TEMPLATE) && node.firstChild() != null);
  }

  private static boolean isConcatenation(Node node) {
    return node.is(Kind.BINARY) && node.text().equals("+");
  }

  /** Whether it calls a function or method of this name with at least one argument. */
  private static boolean calls(Node node, String name) {
    if (!node.is(Kind.CALL)) {
      return false;
    }
    Node callee = node.callee();
    return name.equals(callee.is(Kind.MEMBER) ? callee.keyName() : callee.text())
        && !node.items().isEmpty();
  }
}
