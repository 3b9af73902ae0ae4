package dev.decant.project;

import dev.decant.barrels.BarrelOptions;
import dev.decant.barrels.BarrelOptions.Audience;
import dev.decant.barrels.BuildHost;
import dev.decant.barrels.FileRewrite;
import dev.decant.barrels.ImportSelection;
import dev.decant.barrels.Outcome;
import dev.decant.barrels.ProjectContext;
import dev.decant.barrels.SideEffectsMode;
import dev.decant.barrels.plan.Barrels;
import dev.decant.config.Config;
import dev.decant.graph.Contents;
import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.Host;
import dev.decant.mocks.MockSources;
import dev.decant.resolve.FileCache;
import dev.decant.resolve.Resolver;
import dev.decant.rules.RuleRunner;
import dev.decant.rules.Variant;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.InternalFault;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** One run's view of a project: its configuration, files and graph. It plans, and never writes. */
public final class Project {
  private final Layout layout;
  private final Progress progress;
  private final RunOptions run;
  private final SourceReader reader;
  private final ModuleGraph graph;
  private @Nullable ProjectFiles files;
  private @Nullable BarrelSelection selection;

  public Project(Host host, Layout layout, Progress progress) {
    this(host, layout, progress, RunOptions.DEFAULT);
  }

  public Project(Host host, Layout layout, Progress progress, RunOptions run) {
    this.run = run;
    this.layout = layout;
    this.progress = progress;
    this.reader = new SourceReader(host.files());
    Resolver resolver = new Resolver(host, new FileCache(host.files()), layout.config().resolve());
    this.graph =
        new ModuleGraph(
            host, resolver, path -> reader.read(path, source -> Contents.parse(source, resolver)));
  }

  /** The same project, with nothing read yet. */
  Project reopen() {
    return new Project(graph.host(), layout, progress, run);
  }

  public Layout layout() {
    return layout;
  }

  public Config config() {
    return layout.config();
  }

  public ModuleGraph graph() {
    return graph;
  }

  public Progress progress() {
    return progress;
  }

  public RunOptions run() {
    return run;
  }

  public BarrelSelection selection() {
    if (selection == null) {
      selection = BarrelSelection.of(this, run);
    }
    return selection;
  }

  /** Rewrites some imports of a later version of the project's source. */
  public Barrels barrelsOf(ModuleGraph version, SideEffectsMode mode, ImportSelection imports) {
    BarrelOptions options = options(mode, Audience.SOURCE).selecting(imports);
    return new Barrels(version, options, ProjectContext.of(version, files().scripts()));
  }

  /** Walks the project on first use. */
  public ProjectFiles files() {
    if (files == null) {
      progress.report("Finding files", 0, 0);
      files = ProjectFiles.find(graph.host(), graph.resolver().cache(), layout);
    }
    return files;
  }

  /** Plans the rewriting of the selected files in place, with the whole project in view. */
  public Plan plan(SideEffectsMode mode) {
    return plan(files().selected(), mode, Variant.SOURCE);
  }

  /** As {@link #plan(SideEffectsMode)}, for every file that the configuration lets be rewritten. */
  public Plan planAll(SideEffectsMode mode) {
    List<String> paths = new ArrayList<>(files().scripts());
    paths.removeIf(path -> FileKinds.isDeclaration(path) || !config().selects(path));
    return plan(paths, mode, Variant.SOURCE);
  }

  Plan plan(List<String> paths, SideEffectsMode mode, Variant variant) {
    RuledProgram program = ruled(variant, new HashSet<>(paths)::contains);
    List<Diagnostic> messages = new ArrayList<>(files().messages());
    List<String> sound = new ArrayList<>(paths.size());
    for (Module module : progress.map(graph.host(), "Reading", paths, program::load)) {
      if (program.report(module, messages)) {
        sound.add(module.path());
        MiscasedImports.report(module, program.graph().resolver(), messages);
      }
    }
    progress.report("Following imports", 0, 0);
    ClientScripts scripts = new ClientScripts(program.graph(), sound);
    List<FileRewrite> rewrites = List.of();
    try {
      rewrites =
          config().barrels().enabled()
              ? new Barrels(scripts.graph(), options(program, mode, Audience.SOURCE))
                  .rewriteProject(scripts.and(sound), scripts.and(files().scripts()))
              : program.untouched(sound);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      messages.add(InternalFault.describe(culprit(program, sound, mode), e));
    }
    List<UnresolvedRequest> unresolved =
        new UnresolvedRequests(scripts.graph(), layout)
            .in(scripts.and(sound), place -> program.placed(scripts.inPage(place)));
    Diagnostic uninstalled =
        UnresolvedRequests.adviceToInstall(unresolved, graph.host().files(), layout);
    if (uninstalled != null) {
      messages.add(0, uninstalled);
    }
    return planOf(paths.size(), program.fromOriginals(scripts.intoPages(rewrites)), messages)
        .withUnresolved(unresolved);
  }

  /** Plans the rewriting of one file as a plugin would. */
  public Plan planFile(String path, SideEffectsMode mode, Variant variant) {
    RuledProgram program = ruled(variant, file -> file.equals(path) || !Resolver.isInstalled(file));
    Module module = program.graph().module(path);
    if (module.kind() != Module.Kind.SCRIPT) {
      throw new InputException(
          Diagnostic.fileError(path, "not a JavaScript or TypeScript file", null));
    }
    List<Diagnostic> messages = new ArrayList<>();
    if (!program.report(module, messages)) {
      return planOf(1, List.of(), messages);
    }
    try {
      List<FileRewrite> rewrites =
          config().barrels().enabled() && config().selects(path)
              ? withClientScripts(program, mode, rewriteFile(program, mode, module))
              : program.untouched(List.of(path));
      return planOf(1, program.fromOriginals(rewrites), messages);
    } catch (InputException e) {
      throw e;
    } catch (RuntimeException e) {
      return planOf(1, List.of(), List.of(InternalFault.describe(path, e)));
    }
  }

  /** A script of the graph, with its encoding. */
  public TextFile fileOf(Source source) {
    return reader.fileOf(source);
  }

  private RuledProgram ruled(Variant variant, Predicate<String> rewritten) {
    RuleRunner rules = config().ruleRunner(variant, graph.host(), graph.resolver());
    return new RuledProgram(graph, reader, rules, variant, rewritten);
  }

  /** After a fault in planning the whole project, the first file that sets one off by itself. */
  private @Nullable String culprit(RuledProgram program, List<String> paths, SideEffectsMode mode) {
    Barrels barrels = barrels(program, mode, Audience.SOURCE, ProjectContext.NONE);
    for (String path : paths) {
      try {
        barrels.rewriteFile(program.graph().module(path));
      } catch (RuntimeException e) {
        return path;
      }
    }
    return null;
  }

  /** The rest of the project is looked at only if the file has something to rewrite. */
  private FileRewrite rewriteFile(RuledProgram program, SideEffectsMode mode, Module module) {
    FileRewrite alone =
        barrels(program, mode, Audience.CONFIGURED_HOST, ProjectContext.NONE).rewriteFile(module);
    if (alone.edits().isEmpty()) {
      return alone;
    }
    List<String> scripts = files().scripts();
    MockSources mocks = MockSources.ofProject(graph, scripts);
    ProjectContext surroundings = new ProjectContext(mocks, () -> scripts, config()::selects);
    return barrels(program, mode, Audience.CONFIGURED_HOST, surroundings).rewriteFile(module);
  }

  private List<FileRewrite> withClientScripts(
      RuledProgram program, SideEffectsMode mode, FileRewrite page) {
    ClientScripts scripts = new ClientScripts(program.graph(), List.of(page.source().path()));
    Barrels barrels =
        new Barrels(scripts.graph(), options(program, mode, Audience.CONFIGURED_HOST));
    List<FileRewrite> rewrites = new ArrayList<>(List.of(page));
    for (String script : scripts.and(List.of())) {
      rewrites.add(barrels.rewriteFile(scripts.graph().module(script)));
    }
    return scripts.intoPages(rewrites);
  }

  private Barrels barrels(
      RuledProgram program, SideEffectsMode mode, Audience audience, ProjectContext surroundings) {
    return new Barrels(program.graph(), options(program, mode, audience), surroundings);
  }

  private BarrelOptions options(RuledProgram program, SideEffectsMode mode, Audience audience) {
    ImportSelection imports = selection().imports(run.flattens());
    return program
        .rules()
        .complete(options(mode, audience).movingMocks(run.movesMocks()).selecting(imports));
  }

  private BarrelOptions options(SideEffectsMode mode, Audience audience) {
    BuildHost host = new BuildHost(config().directory(), /* runsTests= */ false);
    return config().barrelOptions(mode, audience).builtBy(host);
  }

  private Plan planOf(int fileCount, List<FileRewrite> rewrites, List<Diagnostic> messages) {
    List<Change> changes = new ArrayList<>();
    List<Outcome> outcomes = new ArrayList<>();
    for (FileRewrite rewrite : rewrites) {
      outcomes.addAll(rewrite.outcomes());
      if (!rewrite.edits().isEmpty()) {
        changes.add(new Change(fileOf(rewrite.source()), rewrite.edits()));
      }
    }
    return new Plan(fileCount, changes, List.of(), outcomes, messages)
        .withMessages(graph.resolver().problems());
  }
}
