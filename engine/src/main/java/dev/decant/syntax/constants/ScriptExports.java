package dev.decant.syntax.constants;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The files that a configuration consists of, and what each exports. */
final class ScriptExports implements EvaluatorContext {
  private static final List<String> SCRIPTS = List.of(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts");
  private static final int MAX_REEXPORTS = 4;

  private final String directory;
  private final ConfigValue.Imports imports;
  private final Map<String, Optional<Term>> namespaces = new HashMap<>();

  /** The statements that are being followed. */
  private final Set<String> reexports = new HashSet<>();

  ScriptExports(String directory, ConfigValue.Imports imports) {
    this.directory = directory;
    this.imports = imports;
  }

  static boolean isModuleExports(Node node) {
    return node.is(Kind.MEMBER)
        && "exports".equals(node.keyName())
        && node.object().isGlobal("module");
  }

  /** Any file that is no script is read as JSON5, which is a JavaScript expression. */
  static Term parse(Source source) {
    Node root =
        isScript(source) ? Parser.parse(source).root() : Parser.parseExpression(source).parent();
    return new Term(source, root, null);
  }

  private static boolean isScript(Source source) {
    return SCRIPTS.contains(Paths.extension(source.path()));
  }

  @Override
  public String workingDirectory() {
    return directory;
  }

  @Override
  public @Nullable Term module(String specifier, Source importer) {
    Source source = imports.open(specifier, importer.path());
    return source == null
        ? null
        : namespaces.computeIfAbsent(source.path(), path -> tryToParse(source)).orElse(null);
  }

  private static Optional<Term> tryToParse(Source source) {
    try {
      return Optional.of(parse(source));
    } catch (InputException e) {
      return Optional.empty(); // Its values are unknown, and the fault is for its tool to report.
    }
  }

  @Override
  public @Nullable Term exported(Term module, String name) {
    boolean whole = name.equals("default") || name.equals(MODULE_EXPORTS);
    if (!isScript(module.source())) {
      Node document = module.node().items().get(0);
      return whole ? module.at(document) : propertyOf(module.at(document), name);
    }
    Term found = null;
    for (Node statement : module.node().items()) {
      Term value = exportedBy(module.at(statement), name, whole);
      found = value == null || (found != null && statement.is(Kind.EXPORT_ALL)) ? found : value;
    }
    // Without `module.exports =`, what `require` gives is the namespace.
    return found == null && name.equals(MODULE_EXPORTS) ? module : found;
  }

  private @Nullable Term exportedBy(Term statement, String name, boolean whole) {
    Node node = statement.node();
    return switch (node.kind()) {
      case EXPORT_DEFAULT -> name.equals("default") ? statement.at(node.declaration()) : null;
      case EXPORT_ASSIGNMENT -> whole ? statement.at(node.expression()) : null;
      case EXPORT_DECLARATION -> declared(statement, name);
      case EXPORT_NAMED -> listed(statement, name);
      case EXPORT_ALL -> whole || node.exported() != null ? null : reexported(statement, name);
      case EXPRESSION_STATEMENT -> assigned(statement.at(node.expression()), name, whole);
      default -> null;
    };
  }

  private static @Nullable Term declared(Term statement, String name) {
    Binding binding = statement.node().parent().scope().own(name);
    Node declaration = binding == null ? null : binding.declarations().get(0);
    return declaration != null && statement.node().span().encloses(declaration.span())
        ? statement.at(declaration)
        : null;
  }

  private @Nullable Term listed(Term statement, String name) {
    for (Node item : statement.node().items()) {
      Node exported = item.exported();
      if (exported != null && exported.text().equals(name)) {
        return statement.node().source() == null
            ? statement.at(item.local())
            : reexported(statement, item.local().text());
      }
    }
    return null;
  }

  private @Nullable Term reexported(Term statement, String name) {
    Node source = statement.node().source();
    Term module = source == null ? null : module(source.text(), statement.source());
    String step = statement.source().path() + ":" + statement.node().start();
    if (module == null || reexports.size() == MAX_REEXPORTS || !reexports.add(step)) {
      return null;
    }
    Term found = exported(module, name);
    reexports.remove(step);
    return found;
  }

  private static @Nullable Term assigned(Term expression, String name, boolean whole) {
    Node node = expression.node();
    if (!node.is(Kind.ASSIGNMENT) || !node.left().is(Kind.MEMBER)) {
      return null;
    }
    Term value = expression.at(node.right());
    if (isModuleExports(node.left())) {
      return whole ? value : propertyOf(value, name);
    }
    Node owner = node.left().object();
    boolean isExport = owner.isGlobal("exports") || isModuleExports(owner);
    return isExport && name.equals(node.left().keyName()) ? value : null;
  }

  private static @Nullable Term propertyOf(Term object, String name) {
    Term found = null;
    for (Node item : object.is(Kind.OBJECT) ? object.node().items() : List.<Node>of()) {
      Node value = name.equals(item.keyName()) ? item.value() : null;
      found = value != null ? object.at(value) : item.is(Kind.SPREAD) ? null : found;
    }
    return found;
  }
}
