package dev.decant.cli;

import dev.decant.analysis.why.Chain;
import dev.decant.analysis.why.ImportExplanation;
import dev.decant.barrels.Blocker;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import java.util.List;

/** The answers of {@code why}, for programs. */
final class WhyJson {
  private final Printer printer;
  private final JsonReport report;

  WhyJson(Printer printer) {
    this.printer = printer;
    this.report = new JsonReport(printer);
  }

  Json stories(List<ImportExplanation> stories) {
    return Json.Obj.EMPTY.with("imports", JsonReport.list(stories, this::story));
  }

  Json chain(Chain chain) {
    return Json.Obj.EMPTY
        .with("loads", Json.of(Setting.spell(chain.now())))
        .with("afterFix", Json.of(Setting.spell(chain.afterFix())))
        .with(
            "chain",
            JsonReport.list(
                chain.edges(),
                edge ->
                    report
                        .at(edge.place())
                        .with("target", path(edge.to()))
                        .with("lazy", Json.of(edge.isLazy()))));
  }

  private Json story(ImportExplanation story) {
    Link link = story.link();
    Blocker blocker = story.blocker();
    return report
        .at(link.place())
        .with("specifier", Json.of(link.request().specifier()))
        .with(
            "target",
            story.verdict() == ImportExplanation.Verdict.UNRESOLVED
                ? Json.NULL
                : path(link.target()))
        .with("verdict", Json.of(Setting.spell(story.verdict())))
        .with("names", JsonReport.list(story.names(), this::name))
        .with("reason", blocker == null ? Json.NULL : reason(blocker));
  }

  private Json name(ImportExplanation.Name name) {
    Route route = name.route();
    return Json.Obj.EMPTY
        .with("name", Json.of(name.name()))
        .with(
            "hops",
            JsonReport.list(
                route == null ? List.<Route.Hop>of() : route.hops(), hop -> report.at(hop.place())))
        .with("origin", route == null ? Json.NULL : path(route.origin()))
        .with("specifier", JsonReport.orNull(name.specifier()));
  }

  private Json reason(Blocker blocker) {
    return report
        .at(blocker.place())
        .with("rule", Json.of(Setting.spell(blocker.rule())))
        .with("cause", Json.of(blocker.cause()))
        .with("remedy", JsonReport.orNull(blocker.remedy()));
  }

  private Json path(Module module) {
    return Json.of(printer.show(module));
  }
}
