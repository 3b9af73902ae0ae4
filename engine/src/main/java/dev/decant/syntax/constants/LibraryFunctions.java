package dev.decant.syntax.constants;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Paths;
import dev.decant.text.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The strings that Node and the usual helpers of configuration files make, paths above all. */
final class LibraryFunctions {
  private static final String FILE = "file://";
  private static final List<String> PATH_MODULES =
      List.of("<path>.posix.", "<path>.", "<path/posix>.", "<pathe>.", "<upath>.");

  private final ConstantEvaluator evaluator;

  LibraryFunctions(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** Tools offer {@code defineConfig} and its like only to give the argument a type. */
  static boolean returnsArgument(String name) {
    String last = name.substring(name.lastIndexOf('.') + 1);
    return name.equals("Object.freeze")
        || (last.startsWith("define")
            && (last.endsWith("Config") || last.endsWith("Project") || last.endsWith("Workspace")));
  }

  /** A variable or a property, whose {@linkplain ExternalNames name} is given if it has one. */
  @Nullable String variable(@Nullable String name, Term term) {
    if (evaluator.externals.workingDirectory() == null) {
      return null;
    }
    String file = term.source().path();
    return switch (name == null ? "" : name) {
      case "__dirname", "import.meta.dirname" -> Paths.parent(file);
      case "__filename", "import.meta.filename" -> file;
      case "import.meta.url" -> toUrl(file);
      case "<path>.sep" -> "/";
      default -> term.is(Kind.MEMBER) ? partOfUrl(term) : null;
    };
  }

  @Nullable String call(Term call) {
    String directory = evaluator.externals.workingDirectory();
    if (directory == null) {
      return null;
    }
    String name = evaluator.names.of(call.at(call.node().callee()));
    if (name == null) {
      return method(call);
    }
    List<Term> given = call.items();
    if (name.equals("<url>.fileURLToPath")) {
      return given.isEmpty() ? null : toPath(url(given.get(0)));
    }
    List<String> arguments = strings(given);
    if (arguments == null) {
      return null;
    }
    for (String module : PATH_MODULES) {
      if (name.startsWith(module)) {
        return pathFunction(name.substring(module.length()), arguments, directory);
      }
    }
    String first = arguments.isEmpty() ? null : arguments.get(0);
    return switch (name) {
      case "process.cwd" -> directory;
      case ExternalNames.NUXT_RESOLVER + ".resolve" ->
          pathFunction("resolve", arguments, Paths.parent(call.source().path()));
      case "<fs>.realpathSync", "<vite>.normalizePath", "<slash>" -> first;
      // A package's name is kept, as it leads to the same file.
      case "require.resolve" ->
          first != null && first.startsWith(".") ? besideFile(call, first) : first;
      case "import.meta.resolve" ->
          first != null && first.startsWith(".") ? toUrl(besideFile(call, first)) : null;
      default -> null;
    };
  }

  private static String besideFile(Term term, String relative) {
    return Paths.join(Paths.parent(term.source().path()), relative);
  }

  private static @Nullable String pathFunction(String name, List<String> parts, String directory) {
    return switch (name) {
      case "resolve" -> {
        String path = directory;
        for (String part : parts) {
          path = Paths.join(path, part);
        }
        yield path;
      }
      case "join", "normalize" -> {
        String joined = String.join("/", parts.stream().filter(part -> !part.isEmpty()).toList());
        String path = Paths.normalize(joined);
        yield joined.endsWith("/") && !path.endsWith("/") ? path + "/" : path;
      }
      case "dirname" ->
          parts.size() == 1 && Paths.isAbsolute(parts.get(0))
              ? Paths.parent(Paths.normalize(parts.get(0)))
              : null;
      default -> null;
    };
  }

  /** {@code list.join('|')}, {@code url.toString()} and {@code path.replace(/\\/g, '/')}. */
  private @Nullable String method(Term call) {
    Node callee = call.node().callee();
    if (!callee.is(Kind.MEMBER)) {
      return null;
    }
    Term receiver = call.at(callee.object());
    if ("toString".equals(callee.keyName())) {
      return url(receiver);
    }
    if (replacesBackslashes(call)) {
      String path = evaluator.string(receiver);
      return path == null || path.contains("\\") ? null : path;
    }
    List<String> separator = "join".equals(callee.keyName()) ? strings(call.items()) : null;
    if (separator == null || !evaluator.value(receiver).is(Kind.ARRAY)) {
      return null;
    }
    List<String> parts = strings(evaluator.elements(receiver));
    return parts == null ? null : String.join(separator.isEmpty() ? "," : separator.get(0), parts);
  }

  private boolean replacesBackslashes(Term call) {
    List<Term> arguments = call.items();
    if (arguments.size() != 2 || !List.of("replace", "replaceAll").contains(call.targetName())) {
      return false;
    }
    Term pattern = evaluator.value(arguments.get(0));
    return pattern.is(Kind.REGEX)
        ? pattern.node().text().equals("/\\\\/g")
        : "\\".equals(evaluator.string(pattern));
  }

  private @Nullable String partOfUrl(Term member) {
    String key = member.node().keyName();
    if (!"pathname".equals(key) && !"href".equals(key)) {
      return null;
    }
    String url = url(member.at(member.node().object()));
    return url == null || "href".equals(key) ? url : toPath(url);
  }

  /** A {@code file:} URL, given as a string or as {@code new URL(relative, base)}. */
  private @Nullable String url(Term term) {
    Term value = evaluator.value(term);
    if (!value.is(Kind.NEW)) {
      String text = evaluator.string(value);
      return text != null && text.startsWith(FILE) ? text : null;
    }
    String type = evaluator.names.of(value.at(value.node().callee()));
    List<Term> arguments = value.items();
    if (arguments.isEmpty() || !("URL".equals(type) || "<url>.URL".equals(type))) {
      return null;
    }
    String relative = evaluator.string(arguments.get(0));
    if (relative == null || Urls.hasScheme(relative) || arguments.size() == 1) {
      return relative != null && relative.startsWith(FILE) ? relative : null;
    }
    if (!evaluator.enter()) {
      return null;
    }
    String base = toPath(url(arguments.get(1)));
    evaluator.leave();
    return base == null ? null : toUrl(resolveUrlPath(base, Urls.decode(relative)));
  }

  private static String resolveUrlPath(String base, String relative) {
    if (relative.isEmpty()) {
      return base;
    }
    String path =
        Paths.join(Paths.normalize(base.substring(0, base.lastIndexOf('/') + 1)), relative);
    boolean isFolder = List.of("", ".", "..").contains(Paths.name(relative));
    return isFolder && !path.endsWith("/") ? path + "/" : path;
  }

  private static String toUrl(String path) {
    return FILE + (path.startsWith("/") ? "" : "/") + path.replace("%", "%25");
  }

  private static @Nullable String toPath(@Nullable String url) {
    if (url == null) {
      return null;
    }
    String path = Urls.decode(url.substring(FILE.length()));
    boolean hasDrive = path.startsWith(":/", 2);
    return hasDrive ? path.substring(1) : path;
  }

  private @Nullable List<String> strings(List<Term> terms) {
    List<String> strings = new ArrayList<>();
    for (Term term : terms) {
      boolean spreads = term.is(Kind.SPREAD);
      for (Term part :
          spreads ? evaluator.elements(term.at(term.node().expression())) : List.of(term)) {
        String text = evaluator.string(part);
        if (text == null) {
          return null;
        }
        strings.add(text);
      }
    }
    return strings;
  }
}
