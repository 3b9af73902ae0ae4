package dev.decant.cli;

import dev.decant.analysis.load.Edge;
import dev.decant.analysis.why.Chain;
import dev.decant.analysis.why.ImportExplanation;
import dev.decant.barrels.Blocker;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.syntax.facts.Export;
import dev.decant.text.Diagnostic;
import dev.decant.text.Ink;
import dev.decant.text.Json;
import dev.decant.text.Place;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.List;

/** The answers of {@code why}, for people. */
final class WhyText {
  private static final int MAX_EXCERPT = 80;

  private final Printer out;

  WhyText(Printer out) {
    this.out = out;
  }

  void print(List<ImportExplanation> stories) {
    if (stories.isEmpty()) {
      out.line("This file imports nothing.");
    }
    for (int i = 0; i < stories.size(); i++) {
      if (i > 0 && !(isBrief(stories.get(i)) && isBrief(stories.get(i - 1)))) {
        out.line("");
      }
      print(stories.get(i));
    }
  }

  void print(Chain chain, String file, String target) {
    out.add(Ink.BOLD, file)
        .line(
            switch (chain.now()) {
              case STATIC ->
                  chain.edges().isEmpty()
                      ? " is, or lies in, " + target + "."
                      : " loads " + target + ":";
              case LAZY -> " loads " + target + " lazily:";
              case NEVER -> " does not load " + target + ".";
            });
    for (Edge edge : chain.edges()) {
      out.add(Ink.PLAIN, "  " + out.where(edge.place()) + "  ").add(Ink.DIM, excerpt(edge.place()));
      out.line(edge.isLazy() ? "  (lazy)" : "");
    }
    if (!chain.edges().isEmpty()) {
      out.line("  " + out.show(chain.edges().get(chain.edges().size() - 1).to().path()));
    }
    if (chain.afterFix() != chain.now()) {
      out.add(Ink.GREEN, "After \"decant fix\"")
          .line(
              switch (chain.afterFix()) {
                case STATIC -> " it loads it statically.";
                case LAZY -> " it loads it only lazily.";
                case NEVER -> " it no longer does.";
              });
    }
  }

  private void print(ImportExplanation story) {
    Link link = story.link();
    out.add(Ink.BOLD, out.where(link.place()) + ": ")
        .add(Ink.PLAIN, link.request().specifier() + " ");
    out.add(inkOf(story.verdict()), verdict(story)).line("");
    if (isBrief(story)) {
      return;
    }
    story.names().forEach(name -> print(name, link.target()));
    Blocker blocker = story.blocker();
    if (blocker != null) {
      out.add(Ink.YELLOW, "  stopped by the rule " + Json.quote(Setting.spell(blocker.rule())))
          .line(":");
      out.diagnostic(
          "  ",
          new Diagnostic(
              Diagnostic.Severity.NOTE,
              blocker.place().path(),
              blocker.place(),
              blocker.cause(),
              blocker.remedy()));
    }
  }

  private static boolean isBrief(ImportExplanation story) {
    return story.blocker() == null
        && story.names().stream()
            .noneMatch(name -> name.passesBarrel() || name.isMissing(story.link().target()));
  }

  private void print(ImportExplanation.Name name, Module target) {
    out.add(Ink.CYAN, "  " + name.name()).line("");
    Route route = name.route();
    if (!name.rivals().isEmpty()) {
      List<String> paths = new ArrayList<>();
      name.rivals().forEach(rival -> paths.add(out.show(rival.path())));
      out.line("    is ambiguous: stars offer it from " + String.join(" and ", paths));
    } else if (route == null) {
      out.line("    is not seen among the exports of " + out.show(target.path()));
    } else {
      for (Route.Hop hop : route.hops()) {
        out.add(Ink.PLAIN, "    via " + out.where(hop.place()) + "  ")
            .add(Ink.DIM, excerpt(hop.link().place()))
            .line("");
      }
      Export.Own export = route.export();
      Module origin = route.origin();
      out.line(
          "    from "
              + (export == null ? out.show(origin) : out.where(origin.place(export.span()))));
    }
    if (name.specifier() != null) {
      out.add(Ink.GREEN, "    fix imports it from " + Json.quote(name.specifier())).line("");
    }
  }

  private String verdict(ImportExplanation story) {
    String target = out.show(story.link().target());
    return switch (story.verdict()) {
      case REWRITTEN -> "is a barrel, which fix goes past";
      case PARTLY_REWRITTEN -> "is a barrel, which fix goes past in part";
      case BLOCKED -> "is a barrel, and the import stays";
      case DIRECT -> "leads straight to " + target;
      case BARE -> "only runs " + target;
      case ERASED -> "gives no value, so it loads nothing";
      case EXPORT_LIST -> "is part of this barrel's own exports, which stay";
      case PACKAGE_ENTRY -> "is as deep as fix goes in this package";
      case EXEMPT -> "is a barrel, but the configuration or the import's form keeps fix away";
      case UNRESOLVED ->
          "does not resolve" + (story.problem() == null ? "" : ": " + story.problem());
    };
  }

  private static Ink inkOf(ImportExplanation.Verdict verdict) {
    return switch (verdict) {
      case REWRITTEN -> Ink.GREEN;
      case PARTLY_REWRITTEN, BLOCKED, UNRESOLVED -> Ink.YELLOW;
      default -> Ink.DIM;
    };
  }

  /** The code on one short line. Its end, where the specifier is, says the most. */
  private static String excerpt(Place place) {
    StringBuilder line = new StringBuilder();
    for (char c : place.source().slice(place.span()).toCharArray()) {
      if (c > ' ' || (line.length() > 0 && line.charAt(line.length() - 1) != ' ')) {
        line.append(c > ' ' ? c : ' ');
      }
    }
    int length = line.length();
    return length <= MAX_EXCERPT
        ? line.toString()
        : line.substring(0, MAX_EXCERPT / 3) + "…" + line.substring(length - 2 * MAX_EXCERPT / 3);
  }
}
