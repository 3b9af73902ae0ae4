package dev.decant.index;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.IndexMarker;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Parser;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** How the authors of a project write modules, as the files nearest to a path show it. */
public final class Conventions {
  private static final int ENOUGH_FILES = 12;
  private static final int ENOUGH_SPECIFIERS = 12;
  private static final int MAX_FILES = 300;
  private static final int USUAL_WIDTH = 80;

  /** What a file says about itself outweighs all its neighbours. */
  private static final int OWN_WEIGHT = 1000;

  /** A vote between a habit and its opposite. */
  private static final class Vote {
    int lead;
    int cast;

    void add(boolean inFavour, int weight) {
      lead += inFavour ? weight : -weight;
      cast += weight;
    }

    boolean result(boolean tie) {
      return lead == 0 ? tie : lead > 0;
    }
  }

  private final ModuleGraph graph;
  private final String path;
  private final Vote singleQuotes = new Vote();
  private final Vote semicolons = new Vote();
  private final Vote crlf = new Vote();
  private final Vote hyphens = new Vote();
  private final Vote typeScript = new Vote();
  private final Vote extensions = new Vote();
  private final Vote typeScriptExtensions = new Vote();
  private @Nullable Style sample;

  /**
   * @param path the file to be written, which need not exist
   * @param scripts the project's
   */
  public Conventions(ModuleGraph graph, String path, List<String> scripts) {
    this.graph = graph;
    this.path = path;
    int read = 0;
    for (String neighbour : nearestFirst(scripts)) {
      if (read >= MAX_FILES || (read >= ENOUGH_FILES && extensions.cast >= ENOUGH_SPECIFIERS)) {
        break;
      }
      Module module = graph.module(neighbour);
      if (!module.contents().opaque() && !IndexMarker.isIn(module.source())) {
        int weight = neighbour.equals(path) ? OWN_WEIGHT : 1;
        readSpecifiers(module, weight);
        if (read++ < ENOUGH_FILES) {
          readName(neighbour, weight);
          readCode(module.source(), weight);
        }
      }
    }
  }

  public Style style() {
    return new Style(
        singleQuotes.result(true) ? '\'' : '"',
        semicolons.result(true) ? ";" : "",
        sample == null || sample.padded(),
        /* multiline= */ false,
        sample == null ? "  " : sample.indent(),
        sample == null || sample.trailingComma(),
        crlf.result(false) ? "\r\n" : "\n",
        USUAL_WIDTH);
  }

  /** Whether files are named like {@code date-picker}, not {@code datePicker}. */
  public boolean hyphenatesNames() {
    return hyphens.result(false);
  }

  boolean prefersTypeScript() {
    return typeScript.result(graph.resolver().tsconfigOf(path).path() != null);
  }

  /** Where Node may run the file as it is, one use of an extension nearby outweighs a majority. */
  private boolean writesExtensions() {
    boolean typeModule = graph.resolver().isTypeModule(path);
    if (!FileKinds.isTypeScript(path)) {
      boolean used = extensions.lead > -extensions.cast && extensions.cast < OWN_WEIGHT;
      return path.endsWith(".mjs") || (typeModule && used) || extensions.result(true);
    }
    String module = graph.resolver().tsconfigOf(path).module();
    return extensions.result(module.startsWith("node") || (module.isEmpty() && typeModule));
  }

  /** The relative specifier by which {@code importer} names {@code target}. */
  public String specifier(String importer, String target) {
    String relative = relative(importer, target);
    String extension = Paths.extension(target);
    String stem = Paths.withoutExtension(relative);
    if (mayOmit(extension) && !writesExtensions()) {
      return stem;
    }
    if (!FileKinds.isTypeScript(target) || typeScriptExtensions.result(false)) {
      return relative;
    }
    return stem + (extension.equals(".tsx") ? ".js" : extension.replace('t', 'j'));
  }

  static String relative(String importer, String target) {
    String relative = Paths.relative(Paths.parent(importer), target);
    return relative.startsWith("../") ? relative : "./" + relative;
  }

  private static boolean mayOmit(String extension) {
    return List.of(".js", ".jsx", ".ts", ".tsx").contains(extension);
  }

  private List<String> nearestFirst(List<String> scripts) {
    Set<String> ordered = new LinkedHashSet<>();
    for (String around = path; ordered.size() < MAX_FILES; around = Paths.parent(around)) {
      List<String> deeper = new ArrayList<>();
      for (String script : scripts) {
        if (Paths.isInside(around, script) && !FileKinds.isDeclaration(script)) {
          (Paths.parent(script).equals(around) ? ordered : deeper).add(script);
        }
      }
      ordered.addAll(deeper);
      if (Paths.isRoot(around)) {
        break;
      }
    }
    return new ArrayList<>(ordered);
  }

  private void readName(String file, int weight) {
    String name = Paths.name(file);
    if (name.contains("-") || !name.equals(name.toLowerCase(Locale.ROOT))) {
      hyphens.add(name.contains("-"), weight);
    }
    if (!FileKinds.isComponent(file)) {
      typeScript.add(FileKinds.isTypeScript(file), weight);
    }
  }

  private void readSpecifiers(Module module, int weight) {
    List<Request> requests = module.facts().requests();
    for (int i = 0; i < requests.size(); i++) {
      Request request = requests.get(i);
      if (!request.isStatement()) {
        continue;
      }
      if (sample == null && module.source().slice(request.span()).contains("{")) {
        sample = Style.of(module.source(), request);
      }
      String target = request.specifier().startsWith(".") ? module.link(i).target().path() : "";
      if (mayOmit(Paths.extension(target)) && resolvesAlike(module)) {
        String written = Paths.extension(request.specifier());
        extensions.add(mayOmit(written), weight);
        if (mayOmit(written) && FileKinds.isTypeScript(target)) {
          typeScriptExtensions.add(written.equals(Paths.extension(target)), weight);
        }
      }
    }
  }

  /** What TypeScript lets its files omit says nothing of what JavaScript may. */
  private boolean resolvesAlike(Module neighbour) {
    return FileKinds.isTypeScript(path) || !FileKinds.isTypeScript(neighbour.path());
  }

  private void readCode(Source source, int weight) {
    String text = source.text();
    crlf.add(source.lineEnding(0).equals("\r\n"), weight);
    Parser.parse(source)
        .root()
        .walk(
            node -> {
              switch (node.kind()) {
                case STRING -> singleQuotes.add(text.charAt(node.start()) == '\'', weight);
                case VARIABLES, EXPRESSION_STATEMENT, RETURN, IMPORT, EXPORT_NAMED, EXPORT_ALL ->
                    semicolons.add(text.charAt(node.end() - 1) == ';', weight);
                default -> {}
              }
              return !node.is(Kind.JSX_ATTRIBUTE);
            });
  }
}
