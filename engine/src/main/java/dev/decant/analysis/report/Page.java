package dev.decant.analysis.report;

import dev.decant.graph.Contents;
import dev.decant.host.Host;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.io.IOException;
import java.util.HashSet;
import java.util.Set;

/** Makes one file of the page's sources, which ship as assets, and of a report's data. */
final class Page {
  private final Host host;
  private final Set<String> linked = new HashSet<>();

  private Page(Host host) {
    this.host = host;
  }

  static String render(Host host, Json data) {
    Page page = new Page(host);
    String html = page.asset("index.html");
    html = fill(html, "/* style.css */", page.asset("style.css"));
    html =
        fill(
            html,
            "/* d3 */",
            "/*! d3-hierarchy\n"
                + page.asset("d3/LICENSE")
                + "*/\n"
                + page.asset("d3/dist/d3-hierarchy.min.js"));
    html = fill(html, "/* main.js */", page.link("main.js"));
    // The data goes in last, so that no user's text is taken for a slot. Without `<` it cannot end
    // its element.
    return fill(html, "/* data */", data.compact().replace("<", "\\u003c"));
  }

  private static String fill(String html, String slot, String content) {
    int at = html.indexOf(slot);
    return html.substring(0, at) + content + html.substring(at + slot.length());
  }

  /**
   * A script after those that it imports. They all share one scope, so none renames an import or
   * repeats another's top-level name, and d3 is a global.
   */
  private String link(String name) {
    if (!linked.add(name)) {
      return "";
    }
    Source source = new Source(name, asset(name));
    String dependencies = "";
    int body = 0;
    for (Request request : Contents.parse(source).facts().requests()) {
      if (request.specifier().startsWith("./")) {
        dependencies += link(request.specifier().substring("./".length()));
      }
      body = request.span().end();
    }
    return dependencies + source.text().substring(body);
  }

  private String asset(String name) {
    try {
      return host.asset("report/" + name);
    } catch (IOException e) {
      throw new InputException(
          Diagnostic.fileError(
              name,
              "cannot read this part of the report's page: " + e.getMessage(),
              "install Decant again"));
    }
  }
}
