package dev.decant.analysis.load;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolver;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import dev.decant.text.Urls;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Follows the {@code @import} rules and {@code url()} values of a stylesheet. */
final class Stylesheets {
  private static final List<String> RULES = List.of("@import", "@use", "@forward");

  private final Module sheet;
  private final ModuleGraph graph;
  private final Source source;
  private final String text;
  private final List<Edge> edges = new ArrayList<>();

  private Stylesheets(Module sheet, ModuleGraph graph) {
    this.sheet = sheet;
    this.graph = graph;
    this.source = TextFile.read(graph.host().files(), sheet.path()).source();
    this.text = source.text();
  }

  /** One that cannot be read refers to nothing. */
  static List<Edge> edgesOf(Module sheet, ModuleGraph graph) {
    try {
      return new Stylesheets(sheet, graph).scan();
    } catch (InputException e) {
      return List.of();
    }
  }

  private List<Edge> scan() {
    boolean hasLineComments = !sheet.path().endsWith(".css");
    int at = 0;
    while (at < text.length()) {
      at =
          switch (text.charAt(at)) {
            case '/' ->
                text.startsWith("/*", at)
                    ? after("*/", at + 2)
                    : hasLineComments && text.startsWith("//", at) ? after("\n", at) : at + 1;
            case '"', '\'' -> after(text.substring(at, at + 1), at + 1);
            case '\\' -> at + 2;
            case '@' -> rule(at);
            case 'u' ->
                text.startsWith("url(", at) ? reference(at, at + "url(".length(), true) : at + 1;
            default -> at + 1;
          };
    }
    return edges;
  }

  private int rule(int start) {
    for (String rule : RULES) {
      if (text.startsWith(rule, start)) {
        return reference(start, start + rule.length(), false);
      }
    }
    return start + 1;
  }

  /** Reads the address at {@code from}, and returns where it ends. */
  private int reference(int start, int from, boolean mayBeBare) {
    int at = from;
    while (at < text.length() && text.charAt(at) <= ' ') {
      at++;
    }
    boolean quoted = text.startsWith("\"", at) || text.startsWith("'", at);
    if (!quoted && !mayBeBare) {
      return at;
    }
    int first = quoted ? at + 1 : at;
    int end = after(quoted ? text.substring(at, first) : ")", first);
    Module target = resolve(text.substring(first, Math.max(first, end - 1)).trim());
    if (target != null) {
      edges.add(
          new Edge(sheet, target, Edge.Timing.LOAD, new Place(source, new Span(start, end)), null));
    }
    return end;
  }

  /** An address is relative first and a package's second. Sass leaves out more of a name. */
  private @Nullable Module resolve(String address) {
    if (address.isEmpty()
        || address.startsWith("#")
        || address.startsWith("/")
        || Urls.hasScheme(address)) {
      return null;
    }
    String name =
        address.startsWith("~") && !address.startsWith("~/") ? address.substring(1) : address;
    String extension = Paths.extension(sheet.path());
    int slash = name.lastIndexOf('/') + 1;
    String partial = name.substring(0, slash) + "_" + name.substring(slash) + extension;
    for (String spelling : List.of(name + extension, partial, name, name + "/_index" + extension)) {
      for (String specifier : List.of("./" + spelling, spelling)) {
        Module target = graph.resolve(specifier, sheet, Resolver.Mode.IMPORT);
        if (target.isFile() && target.kind() != Module.Kind.SCRIPT) {
          return target;
        }
      }
    }
    return null;
  }

  private int after(String closer, int from) {
    int found = text.indexOf(closer, from);
    return found < 0 ? text.length() : found + closer.length();
  }
}
