package dev.decant;

import dev.decant.barrels.SideEffectsMode;
import dev.decant.config.Config;
import dev.decant.config.ConfigFiles;
import dev.decant.host.Host;
import dev.decant.project.Change;
import dev.decant.project.InPlaceWriter;
import dev.decant.project.Layout;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.project.RunOptions;
import dev.decant.project.StarFlattener;
import dev.decant.project.TreeWriter;
import dev.decant.project.unused.BarrelUsage;
import dev.decant.project.unused.UnusedBarrels;
import dev.decant.project.unused.UnusedReexports;
import dev.decant.rules.Variant;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Turns imports through barrel files into direct imports.
 *
 * <pre>{@code
 * Decant decant = new Decant(new JvmHost(), Options.in("/home/me/app"));
 * Result result = decant.fix(List.of("src"));
 * }</pre>
 *
 * <p>Each call reads the files afresh. A wrong path or configuration is a {@link DecantException};
 * a fault in one source file is a message in the result, and the other files are still done.
 */
public final class Decant {
  public static final String VERSION = "0.1.0";

  private final Host host;
  private final Options options;
  private final String directory;

  public Decant(Host host, Options options) {
    this.host = host;
    this.options = options;
    String given = Paths.normalize(options.directory);
    if (!Paths.isAbsolute(given)) {
      throw new IllegalArgumentException("the directory must be an absolute path: " + given);
    }
    String real = host.files().realPath(given);
    this.directory = real != null ? real : given;
  }

  /** Works out what {@link #fix} would do, and writes nothing. */
  public Result check(List<String> paths) {
    return inProject(paths, project -> resultOf(project, planFix(project)));
  }

  /**
   * Rewrites source files in place, each one atomically, and none that changed since it was read.
   *
   * @param paths files and folders; none means the whole directory, less what .gitignore lists
   */
  public Result fix(List<String> paths) {
    return inProject(
        paths,
        project -> {
          SideEffectsMode mode = modeOf(project, SideEffectsMode.ANALYZE);
          return resultOf(project, new InPlaceWriter(project).write(planFix(project), mode));
        });
  }

  /** The build-time form of one file. */
  public Transformed transform(String file) {
    return inProject(
        List.of(file),
        project -> {
          String path = project.layout().targets().get(0);
          Plan plan = project.planFile(path, modeOf(project, SideEffectsMode.PRESERVE), variant());
          Change change =
              plan.changes().isEmpty()
                  ? new Change(project.fileOf(project.graph().module(path).source()), List.of())
                  : plan.changes().get(0);
          return new Transformed(change, resultOf(project, plan));
        });
  }

  /** Copies a folder in its build-time form, with a source map beside each file that changed. */
  public Result transformTree(String folder, String outFolder) {
    return inProject(
        List.of(folder),
        project -> {
          TreeWriter writer = new TreeWriter(project, Paths.join(directory, outFolder));
          return resultOf(
              project, writer.write(modeOf(project, SideEffectsMode.PRESERVE), variant()));
        });
  }

  private Variant variant() {
    return Variant.build(options.profile, null);
  }

  private Plan planFix(Project project) {
    SideEffectsMode mode = modeOf(project, SideEffectsMode.ANALYZE);
    Plan plan = project.plan(mode);
    if (options.flatten) {
      plan = StarFlattener.addTo(plan, project, mode);
    }
    if (!options.removeUnusedExports && !options.deleteUnusedBarrels) {
      return plan;
    }
    BarrelUsage usage = new BarrelUsage(project);
    if (options.removeUnusedExports) {
      plan = UnusedReexports.addTo(plan, usage, mode, options.deleteUnusedBarrels);
    }
    return options.deleteUnusedBarrels ? UnusedBarrels.addTo(plan, usage) : plan;
  }

  /**
   * Opens the project that holds {@code paths} for one piece of work. This is for Decant's own
   * commands and plugins, and no part of the supported API.
   */
  public <T> T inProject(List<String> paths, Function<Project, T> work) {
    try {
      ConfigFiles configFiles = new ConfigFiles(host.files(), options.scriptRunner::evaluate);
      Layout layout =
          Layout.locate(host.files(), directory, paths, configFiles, givenConfig(configFiles));
      RunOptions run = new RunOptions(options.mocks, options.barrels, directory, options.flatten);
      return work.apply(new Project(host, layout, options.listener::progress, run));
    } catch (InputException e) {
      throw new DecantException(Message.of(e.diagnostic()), directory);
    }
  }

  private @Nullable Config givenConfig(ConfigFiles configFiles) {
    if (options.configJson != null) {
      return Config.parse(directory, options.configJson);
    }
    return options.configFile == null
        ? null
        : configFiles.read(
            Layout.realPath(host.files(), Paths.join(directory, options.configFile)));
  }

  /** The mode that the user chose, else {@code fallback}. See {@link #inProject}. */
  public SideEffectsMode modeOf(Project project, SideEffectsMode fallback) {
    if (options.sideEffects != null) {
      return SideEffectsMode.valueOf(options.sideEffects.name());
    }
    SideEffectsMode configured = project.config().sideEffects();
    return configured != null ? configured : fallback;
  }

  /** A plan as callers see it. See {@link #inProject}. */
  public Result resultOf(Project project, Plan plan) {
    return Result.of(plan, project.layout(), directory);
  }
}
