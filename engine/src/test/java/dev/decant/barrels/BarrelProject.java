package dev.decant.barrels;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.plan.Barrels;
import dev.decant.graph.FileKinds;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.ResolverOptions;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * A fixture's project. Lines before its first file may set {@code mode:}, {@code audience:}, {@code
 * host:}, {@code deep:}, {@code pure:}, {@code mocks:} and {@code ignore:}.
 */
final class BarrelProject {
  private static final String ROOT = "/app/";

  final MemoryHost host;
  private final String settings;
  private final String ending;

  BarrelProject(String fixture) {
    this.host = MemoryHost.of("/app", fixture);
    this.settings = fixture.substring(0, fixture.indexOf("=== "));
    this.ending = fixture.contains("\r\n") ? "\r\n" : "\n";
  }

  /** Rewrites the project, and gives each changed file and then each import that stays. */
  String fix() {
    List<String> files = new ArrayList<>(host.texts().keySet());
    files.removeIf(path -> !FileKinds.isScript(path) || Resolver.isInstalled(path));
    List<String> writable = files.stream().filter(path -> !FileKinds.isDeclaration(path)).toList();
    ModuleGraph graph = graph();
    graph.load(files).forEach(module -> assertThat(module.problem()).isNull());
    List<FileRewrite> rewrites = new Barrels(graph, options()).rewriteProject(writable, files);
    rewrites.sort(Comparator.comparing(rewrite -> rewrite.source().path()));
    StringBuilder notes = new StringBuilder();
    StringBuilder changed = new StringBuilder();
    for (FileRewrite rewrite : rewrites) {
      String path = rewrite.source().path();
      if (!rewrite.edits().isEmpty()) {
        host.put(path, Edits.apply(rewrite.source().text(), rewrite.edits()));
        changed.append("=== " + path.substring(ROOT.length()) + " ===" + ending + host.text(path));
      }
      for (Outcome outcome : rewrite.outcomes()) {
        Blocker blocker = outcome.blocker();
        if (blocker != null) {
          notes.append(at(outcome.place()) + (outcome.rewritten() ? " stops" : " stays"));
          notes.append(" for " + at(blocker.place()) + ": " + blocker.cause() + ending);
          if (options().movesMocks() && blocker.rule() == Blocker.Rule.MOCK) {
            notes.append(blocker.remedy() + ending);
          }
        }
      }
    }
    return changed.append(notes).toString();
  }

  /** What a plugin makes of one file. */
  String transform(String file) {
    ModuleGraph graph = graph();
    FileRewrite rewrite = new Barrels(graph, options()).rewriteFile(graph.module(ROOT + file));
    return Edits.apply(rewrite.source().text(), rewrite.edits());
  }

  private ModuleGraph graph() {
    return new ModuleGraph(
        host, new Resolver(host, new FileCache(host), ResolverOptions.defaults()));
  }

  private BarrelOptions options() {
    String pure = setting("pure", "");
    String tool = setting("host", "");
    BarrelOptions options =
        new BarrelOptions(
            SideEffectsMode.valueOf(setting("mode", "analyze").toUpperCase(Locale.ROOT)),
            Audience.valueOf(setting("audience", "source").toUpperCase(Locale.ROOT)),
            (ROOT + setting("ignore", ""))::equals,
            specifier -> false,
            pure.isEmpty() ? List.of() : List.of(pure),
            (ROOT + pure)::equals,
            List.of(setting("deep", "").split(",", -1))::contains,
            setting("mocks", "keep").equals("move"));
    return tool.isEmpty() ? options : options.builtBy(new BuildHost("/app", tool.equals("tests")));
  }

  private String setting(String key, String fallback) {
    Matcher matcher = Pattern.compile("(?m)^" + key + ": (\\S+)").matcher(settings);
    return matcher.find() ? matcher.group(1) : fallback;
  }

  private static String at(Place place) {
    return place.path().substring(ROOT.length()) + ":" + place.line();
  }
}
