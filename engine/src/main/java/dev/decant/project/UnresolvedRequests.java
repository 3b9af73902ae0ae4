package dev.decant.project;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.project.UnresolvedRequest.Cause;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolver;
import dev.decant.resolve.SpecifierSyntax;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** Finds the imports that could not be followed, and tells why, so that none passes in silence. */
final class UnresolvedRequests {
  private record PackageManager(String lockFile, String name) {}

  private static final List<PackageManager> PACKAGE_MANAGERS =
      List.of(
          new PackageManager("pnpm-lock.yaml", "pnpm"),
          new PackageManager("yarn.lock", "yarn"),
          new PackageManager("bun.lock", "bun"),
          new PackageManager("bun.lockb", "bun"));

  private final ModuleGraph graph;
  private final Layout layout;

  /** By the path that the package would have if it were installed in a folder. */
  private final Map<String, Cause> causes = new HashMap<>();

  UnresolvedRequests(ModuleGraph graph, Layout layout) {
    this.graph = graph;
    this.layout = layout;
  }

  /** Those of these files, each at the place that {@code asWritten} gives. */
  List<UnresolvedRequest> in(List<String> paths, UnaryOperator<Place> asWritten) {
    List<UnresolvedRequest> found = new ArrayList<>();
    for (String path : paths) {
      for (Link link : graph.module(path).links()) {
        if (isUnresolved(link)) {
          String specifier = link.request().specifier();
          Cause cause = causeOf(specifier, Paths.parent(path));
          found.add(new UnresolvedRequest(asWritten.apply(link.place()), specifier, cause));
        }
      }
    }
    return found;
  }

  private boolean isUnresolved(Link link) {
    String specifier = link.request().specifier();
    // Such as /logo.svg, which a server finds in its public folder.
    boolean isPublicAsset =
        specifier.startsWith("/")
            && !FileKinds.holdsImports(specifier)
            && !Paths.extension(specifier).isEmpty();
    return link.target().kind() == Module.Kind.UNRESOLVED
        && link.request().kind() != Request.Kind.REFERENCE
        && !isPublicAsset
        && (link.runs()
            || !graph.resolve(specifier, link.importer(), Resolver.Mode.TYPES).isFile());
  }

  private Cause causeOf(String specifier, String folder) {
    if (specifier.startsWith(".") || Paths.isAbsolute(specifier)) {
      return Cause.NO_FILE;
    }
    String name = SpecifierSyntax.packageName(specifier);
    return name.contains(":") || specifier.contains("!")
        ? Cause.VIRTUAL
        : causeOfPackage(name, folder);
  }

  private Cause causeOfPackage(String name, String folder) {
    String installed = Paths.child(Paths.child(folder, "node_modules"), name);
    Cause cause = causes.get(installed);
    if (cause == null) {
      if (!name.isEmpty() && graph.host().files().stat(installed) != null) {
        cause = Cause.NOT_IN_PACKAGE;
      } else {
        cause =
            Paths.isRoot(folder) ? Cause.UNKNOWN_NAME : causeOfPackage(name, Paths.parent(folder));
        cause =
            cause == Cause.UNKNOWN_NAME && isRequiredIn(folder, name) ? Cause.NOT_INSTALLED : cause;
      }
      causes.put(installed, cause);
    }
    return cause;
  }

  /** An installation may well leave out a peer or an optional dependency. */
  private boolean isRequiredIn(String folder, String name) {
    PackageJson manifest =
        Paths.isInside(layout.root(), folder)
            ? graph.resolver().packageOf(Paths.child(folder, "package.json"))
            : null;
    return manifest != null
        && (manifest.json().object("dependencies").get(name) != null
            || manifest.json().object("devDependencies").get(name) != null);
  }

  /** What to say before all else, if dependencies are missing. */
  static @Nullable Diagnostic adviceToInstall(
      List<UnresolvedRequest> requests, FileSystem files, Layout layout) {
    Set<String> missing = new TreeSet<>();
    for (UnresolvedRequest request : requests) {
      if (request.cause() == Cause.NOT_INSTALLED) {
        missing.add(SpecifierSyntax.packageName(request.specifier()));
      }
    }
    if (missing.isEmpty()) {
      return null;
    }
    String cause =
        (missing.size() == 1
                ? "a dependency is"
                : Words.number(missing.size()) + " dependencies are")
            + " not installed: "
            + Words.some(missing);
    return new Diagnostic(
        Diagnostic.Severity.WARNING, null, null, cause, howToInstall(files, layout));
  }

  private static String howToInstall(FileSystem files, Layout layout) {
    if (files.stat(Paths.child(layout.root(), ".pnp.cjs")) != null) {
      return "Decant cannot read Yarn's Plug'n'Play archives: install with \"nodeLinker: node-modules\"";
    }
    String manager = "npm";
    for (PackageManager candidate : PACKAGE_MANAGERS) {
      if (files.stat(Paths.child(layout.root(), candidate.lockFile())) != null) {
        manager = candidate.name();
        break;
      }
    }
    return "run \""
        + manager
        + " install\" first; a package that Decant cannot read may have any effect, so fewer imports are rewritten";
  }
}
