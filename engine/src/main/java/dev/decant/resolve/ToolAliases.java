package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.ToolResolver.Match;
import dev.decant.resolve.tools.Tool;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;

/**
 * Brings the aliases of the project's tools into resolution, where the host is not known. The tools
 * that build the program say what a specifier means. A test runner's alias may be a mock, so it
 * only fills a gap.
 */
final class ToolAliases {
  private final Resolver resolver;
  private final Host host;
  private final Memo<Folder, ToolFiles> files = new Memo<>();
  private final Memo<Folder, List<ToolResolver>> governing = new Memo<>();
  private final Memo<Folder, List<ToolResolver>> ofWorkspaces = new Memo<>();

  ToolAliases(Resolver resolver, Host host) {
    this.resolver = resolver;
    this.host = host;
  }

  boolean areDeclaredIn(Folder folder) {
    return !filesIn(folder).stages().isEmpty();
  }

  /** The tools that handle the files of a folder: for each stage, the nearest. */
  List<ToolResolver> governing(Folder folder) {
    return governing.get(folder, this::findGoverning);
  }

  /** The tools of every package in the workspaces around a folder. Any may load its files. */
  List<ToolResolver> ofWorkspaces(Folder folder) {
    return ofWorkspaces.get(folder, this::findInWorkspaces);
  }

  /** What a specifier means, given what it would mean without the tools. */
  TracedResolution review(
      String specifier, ImporterContext.Traits importer, Mode mode, TracedResolution standard) {
    List<ToolResolver> tools = governing(importer.folder());
    // An alias may look like an absolute path, as `/@/` does in many Vue projects.
    if (tools.isEmpty() || SpecifierSyntax.isRelative(specifier)) {
      return standard;
    }
    TracedResolution answer = standard;
    boolean settled = standard.aliased();
    boolean matched = false;
    String disagreement = null;
    for (ToolResolver tool : tools) {
      for (Match match : tool.runsTests() ? List.<Match>of() : tool.matches(specifier)) {
        matched = true;
        TracedResolution own = follow(match.replacements(), importer, mode);
        if (isSameModule(own, answer) || mayBeSameModule(match, specifier, standard)) {
          settled = true;
        } else if (!settled
            && !(match.declared().conditional() && answer.isResolved())
            && match.declared().known()) {
          answer = own;
          settled = true;
        } else {
          disagreement = tool.tool().title() + " has another alias for " + specifier;
        }
      }
    }
    if (!answer.isResolved()) {
      return matched ? answer : fillGap(specifier, tools, importer, mode, standard);
    }
    return disagreement == null ? answer : withChoice(answer, disagreement);
  }

  /** The first of an alias's replacements that resolves. */
  TracedResolution follow(List<String> replacements, ImporterContext.Traits importer, Mode mode) {
    TracedResolution answer =
        TracedResolution.unresolved("an alias replaces it with an empty module");
    for (int i = 0; i < replacements.size() && !answer.isResolved(); i++) {
      answer = resolver.findWithoutTools(replacements.get(i), importer, mode);
    }
    return new TracedResolution(
        answer.resolution(), answer.choices(), true, answer.packageRoot(), answer.conditional());
  }

  private TracedResolution fillGap(
      String specifier,
      List<ToolResolver> tools,
      ImporterContext.Traits importer,
      Mode mode,
      TracedResolution none) {
    for (ToolResolver tool : tools) {
      List<Match> matches = tool.matches(specifier);
      TracedResolution answer =
          follow(
              matches.isEmpty() ? tool.underRoots(specifier) : matches.get(0).replacements(),
              importer,
              mode);
      String path = answer.path();
      if (path != null
          && !path.contains("mock")
          && (matches.isEmpty()
              || matches.get(0).keepsPartOf(specifier)
              || namesFolder(matches.get(0)))) {
        return answer;
      }
    }
    return none;
  }

  private boolean namesFolder(Match match) {
    return match.replacements().stream()
        .allMatch(
            path ->
                Paths.isAbsolute(path) && resolver.cache().folder(Paths.normalize(path)).exists());
  }

  /**
   * Another build of an installed package counts as that package, as {@link PackageReadings} do.
   */
  private boolean isSameModule(TracedResolution a, TracedResolution b) {
    String first = a.path();
    String second = b.path();
    if (first == null || second == null) {
      return a.isResolved() && a.resolution().equals(b.resolution());
    }
    String root = resolver.cache().folderOf(first).installedRoot();
    return first.equals(second)
        || (root != null && root.equals(resolver.cache().folderOf(second).installedRoot()));
  }

  /** An alias whose target is unknown is taken to repeat what the tsconfig says of that name. */
  private static boolean mayBeSameModule(Match match, String specifier, TracedResolution standard) {
    return !match.declared().known() && (standard.aliased() || match.keepsPartOf(specifier));
  }

  private TracedResolution withChoice(TracedResolution answer, String choice) {
    String path = answer.path();
    return path == null
        ? answer
        : new TracedResolution(
            resolver.file(path, answer.suffix(), true),
            answer.choices() + choice + "\n",
            answer.aliased(),
            answer.packageRoot(),
            answer.conditional());
  }

  private ToolFiles filesIn(Folder folder) {
    return files.get(
        folder,
        key ->
            resolver.options().hostIsKnown() || folder.isInstalled() || !ToolFiles.mayBeIn(folder)
                ? ToolFiles.NONE
                : resolver.cache().toolFiles(folder, host));
  }

  private List<ToolResolver> findGoverning(Folder folder) {
    Folder parent = folder.parent();
    if (resolver.options().hostIsKnown() || folder.isInstalled()) {
      return List.of();
    }
    ToolFiles own = filesIn(folder);
    List<ToolResolver> above =
        parent == null || folder.isRepositoryRoot() ? List.of() : governing(parent);
    if (own.stages().isEmpty()) {
      return above;
    }
    List<ToolResolver> tools = new ArrayList<>(own.resolvers());
    for (ToolResolver tool : above) {
      // Babel merges a package's .babelrc into the root's babel.config.js.
      if (tool.tool() == Tool.BABEL || !own.stages().contains(tool.tool().stage())) {
        tools.add(tool);
      }
    }
    return tools;
  }

  private List<ToolResolver> findInWorkspaces(Folder folder) {
    Folder parent = folder.parent();
    List<ToolResolver> above =
        parent == null || folder.isRepositoryRoot() ? List.of() : ofWorkspaces(parent);
    if (!folder.bearsOnNames()) {
      return above;
    }
    List<ToolResolver> tools = new ArrayList<>(above);
    tools.addAll(filesIn(folder).resolvers());
    resolver
        .cache()
        .workspace(folder)
        .members()
        .forEach(member -> tools.addAll(filesIn(member).resolvers()));
    return tools;
  }
}
