package dev.decant.project;

import dev.decant.barrels.ImportSelection;
import dev.decant.config.PathPatterns;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.resolve.SpecifierSyntax;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * The barrels that a run is about.
 *
 * @param paths null if it is about all
 */
public record BarrelSelection(@Nullable Set<String> paths) {
  /** Finds the barrels that a run's patterns name, or throws if one of them names none. */
  static BarrelSelection of(Project project, RunOptions run) {
    if (run.barrels().isEmpty()) {
      return new BarrelSelection(null);
    }
    List<Module> scripts = project.graph().load(project.files().scripts());
    Set<String> paths = new HashSet<>();
    for (String pattern : run.barrels()) {
      if (pattern.startsWith("!")) {
        paths.removeAll(matches(pattern.substring(1), run.directory(), scripts));
      } else {
        paths.addAll(matches(pattern, run.directory(), scripts));
      }
    }
    return new BarrelSelection(paths);
  }

  private static List<String> matches(String pattern, String directory, List<Module> scripts) {
    PathPatterns patterns = new PathPatterns(directory, List.of(pattern));
    boolean mayBeSpecifier = !pattern.startsWith(".") && !pattern.startsWith("*");
    List<Module> named = new ArrayList<>();
    for (Module script : scripts) {
      String path = script.path();
      if (patterns.matches(path) || patterns.matches(Paths.withoutExtension(path))) {
        named.add(script);
      }
      for (Link link : mayBeSpecifier ? script.links() : List.<Link>of()) {
        String specifier = link.request().specifier();
        if (patterns.matchesSpecifier(specifier)
            || patterns.matchesSpecifier(SpecifierSyntax.packageName(specifier))) {
          named.add(link.target());
        }
      }
    }
    List<String> paths = new ArrayList<>();
    for (Module module : named) {
      if (module.kind() == Module.Kind.SCRIPT && module.passesNamesOn()) {
        paths.add(module.path());
      }
    }
    if (paths.isEmpty()) {
      throw noBarrel(pattern, named);
    }
    return paths;
  }

  private static InputException noBarrel(String pattern, List<Module> named) {
    for (Module module : named) {
      Diagnostic problem = module.problem();
      if (problem != null) {
        return new InputException(problem);
      }
    }
    String cause =
        named.isEmpty()
            ? " is no file, folder or import of this project"
            : named.get(0).isFile() ? " holds no barrel" : " does not resolve";
    return new InputException(
        new Diagnostic(
            Diagnostic.Severity.ERROR,
            null,
            null,
            Json.quote(pattern) + cause,
            "\"decant barrels\" lists the barrels"));
  }

  public boolean isAll() {
    return paths == null;
  }

  public boolean includes(Module barrel) {
    return paths == null || paths.contains(barrel.path());
  }

  /** Whether the link is a re-export that flattening is about: of a selected barrel, or by one. */
  boolean isNested(Link link) {
    return includes(link.target()) || includes(link.importer());
  }

  ImportSelection imports(boolean flattens) {
    return new ImportSelection(
        link ->
            includes(link.target()) || (flattens && includes(link.importer()) && isPassedOn(link)),
        barrel -> flattens && !IndexMarker.isIn(barrel.source()));
  }

  private static boolean isPassedOn(Link link) {
    return link.request().kind() == Request.Kind.REEXPORT;
  }
}
