package dev.decant.analysis.load;

import dev.decant.graph.Contents;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.Request;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import dev.decant.text.Urls;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Finds the project's scripts that an HTML page starts. */
final class HtmlPage {
  private final ModuleGraph graph;
  private final Module page;
  private final String text;
  private final Set<String> roots = new LinkedHashSet<>();

  private HtmlPage(ModuleGraph graph, String path) {
    this.graph = graph;
    this.page = graph.module(path);
    this.text = TextFile.read(graph.host().files(), path).source().text();
  }

  static boolean isPage(String path) {
    return path.endsWith(".html") || path.endsWith(".htm");
  }

  /**
   * The files that its script tags name or import. A page that cannot be read has none.
   *
   * @param classicToo whether a script that is no module counts
   */
  static List<String> scripts(ModuleGraph graph, String path, boolean classicToo) {
    try {
      return new HtmlPage(graph, path).scan(classicToo);
    } catch (InputException e) {
      return List.of();
    }
  }

  private List<String> scan(boolean classicToo) {
    for (int at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) {
      if (text.startsWith("<!--", at)) {
        at = find("-->", at);
      } else if (text.regionMatches(true, at, "<script", 0, "<script".length())) {
        int tagEnd = find(">", at);
        Map<String, String> attributes = attributes(text.substring(at, tagEnd));
        at = find("</script", tagEnd);
        if (classicToo || "module".equals(attributes.get("type"))) {
          addScript(attributes.get("src"), text.substring(Math.min(tagEnd + 1, at), at));
        }
      }
    }
    return new ArrayList<>(roots);
  }

  private void addScript(@Nullable String src, String content) {
    if (src != null) {
      String path = Urls.decode(src.substring(0, (src + "?").indexOf('?')));
      add(path.startsWith("/") || Urls.hasScheme(path) ? path : "./" + path);
      return;
    }
    for (Request request : Contents.parse(new Source("inline.js", content)).facts().requests()) {
      if (request.isStatement()) {
        add(request.specifier());
      }
    }
  }

  /** The root of the site is the page's folder or, for a page in a subfolder, one above it. */
  private void add(String specifier) {
    if (!specifier.startsWith("/")) {
      addIfFound(specifier);
      return;
    }
    PackageJson manifest = graph.resolver().packageOf(page.path());
    String folder = Paths.parent(page.path());
    String top = manifest == null ? folder : manifest.directory();
    while (!addIfFound(Paths.join(folder, "." + specifier)) && folder.length() > top.length()) {
      folder = Paths.parent(folder);
    }
  }

  private boolean addIfFound(String specifier) {
    Module target = graph.resolve(specifier, page, Resolver.Mode.IMPORT);
    if (target.isFile()) {
      roots.add(target.path());
    }
    return target.isFile();
  }

  private static Map<String, String> attributes(String tag) {
    Map<String, String> values = new HashMap<>();
    for (int equals = tag.indexOf('='); equals >= 0; equals = tag.indexOf('=', equals + 1)) {
      String before = tag.substring(0, equals).trim();
      int name = before.length();
      while (name > 0 && before.charAt(name - 1) > ' ') {
        name--;
      }
      values.putIfAbsent(
          before.substring(name).toLowerCase(Locale.ROOT),
          valueOf(tag.substring(equals + 1).trim()));
    }
    return values;
  }

  private static String valueOf(String rest) {
    boolean quoted = rest.startsWith("\"") || rest.startsWith("'");
    int end = quoted ? 1 : 0;
    while (end < rest.length()
        && (quoted ? rest.charAt(end) != rest.charAt(0) : rest.charAt(end) > ' ')) {
      end++;
    }
    return rest.substring(quoted ? 1 : 0, end);
  }

  private int find(String mark, int from) {
    int found = text.indexOf(mark, from);
    return found < 0 ? text.length() : found;
  }
}
