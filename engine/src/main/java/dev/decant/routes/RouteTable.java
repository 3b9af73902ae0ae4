package dev.decant.routes;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.resolve.Resolver;
import dev.decant.routes.RouteBranches.Branch;
import dev.decant.routes.RouteObject.ChunkName;
import dev.decant.routes.RouteObject.Import;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import dev.decant.text.Diagnostic;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * What each URL of an application will load, for an adapter that knows the chunks.
 *
 * @param json as {@code RouteTable} in {@code node/src/preload/types.ts}; empty if there is none
 */
public record RouteTable(Json.Obj json, List<Diagnostic> warnings) {

  public static RouteTable read(PreloadSettings settings, Build build) {
    return new Reading(settings, build).read();
  }

  /** A table that preloads nothing, for this reason. */
  public static RouteTable failed(Diagnostic reason) {
    String cause = "no route is preloaded: " + reason.cause();
    return new RouteTable(
        Json.Obj.EMPTY,
        List.of(
            new Diagnostic(
                Diagnostic.Severity.WARNING,
                reason.path(),
                reason.place(),
                cause,
                reason.remedy())));
  }

  private static final class Reading {
    private final PreloadSettings settings;
    private final Build build;
    private final Scripts scripts;
    private final ConstantEvaluator evaluator;
    private final Warnings warnings;
    private final Set<String> sources = new LinkedHashSet<>();

    /** Whether each request has found its parameters in some branch. */
    private final Map<DataRequest, Boolean> filled = new LinkedHashMap<>();

    Reading(PreloadSettings settings, Build build) {
      this.settings = settings;
      this.build = build;
      this.scripts = new Scripts(build);
      this.evaluator = ConstantEvaluator.forReading(scripts);
      this.warnings = new Warnings(build);
    }

    RouteTable read() {
      Module entry = entry();
      Term file = scripts.open(entry);
      if (file == null) {
        Diagnostic problem = entry.problem();
        return problem != null
            ? failed(problem)
            : nothing(entry.path(), "this is no script on disk");
      }
      Router router = Router.find(file, build.graph(), scripts, evaluator);
      if (router == null) {
        return nothing(entry.path(), "this file shows no routes");
      }
      String basename = basename(router);
      if (basename == null) {
        return new RouteTable(Json.Obj.EMPTY, warnings.list());
      }
      RouteReader reader =
          new RouteReader(evaluator, new RewrittenImports(build, scripts), warnings);
      List<Json> branches = new ArrayList<>();
      RouteBranches.rank(reader.readAll(file.place(), router.lists()), warnings)
          .forEach(branch -> branches.add(write(branch)));
      warnOfUnfilled();
      Json.Obj table =
          Json.Obj.EMPTY
              .with("basename", Json.of(basename))
              .with("usesHash", Json.of(router.usesHash()))
              .with("sources", strings(sources))
              .with("files", strings(scripts.opened().stream().map(Module::path).toList()))
              .with("branches", Json.of(branches));
      String nonce = settings.nonce();
      return new RouteTable(
          nonce == null ? table : table.with("nonce", Json.of(nonce)), warnings.list());
    }

    /** Resolves the path like an import, so that it may lack its extension or be a link. */
    private Module entry() {
      ModuleGraph graph = build.graph();
      Module named = graph.module(settings.entryRoute());
      Module found = graph.resolve("./" + Paths.name(named.path()), named, Resolver.Mode.IMPORT);
      return found.isFile() ? found : named;
    }

    private static RouteTable nothing(String path, String cause) {
      return failed(
          Diagnostic.fileError(
              path,
              cause,
              "set entryRoute to the file that makes the router or exports the routes"));
    }

    private @Nullable String basename(Router router) {
      Term term = router.basename();
      if (settings.basename() != null || term == null) {
        return Objects.requireNonNullElse(settings.basename(), "/");
      }
      String basename = evaluator.string(term);
      if (basename == null) {
        warnings.add(
            term.place(),
            "the basename cannot be read statically, so no route is preloaded",
            "set the preload option's basename");
      }
      return basename;
    }

    private Json write(Branch branch) {
      List<Json> imports = new ArrayList<>();
      List<Json> names = new ArrayList<>();
      List<Json> data = new ArrayList<>();
      for (RouteObject route : branch.routes()) {
        sources.add(route.place().path());
        route.needs().imports().forEach(lazy -> imports.add(write(lazy)));
        ChunkName name = route.needs().chunkName();
        if (name != null) {
          names.add(write(name));
        }
        for (DataRequest request : route.needs().data()) {
          List<Json> parts = request.parts(branch.pattern().parameters());
          filled.merge(request, parts != null, Boolean::logicalOr);
          if (parts != null) {
            data.add(write(request, parts));
          }
        }
      }
      return Json.Obj.EMPTY
          .with("pattern", Json.of(branch.pattern().source()))
          .with("flags", Json.of(branch.pattern().flags()))
          .with("imports", Json.of(imports))
          .with("chunkNames", Json.of(names))
          .with("data", Json.of(data));
    }

    private static Json write(Import lazy) {
      return Json.Obj.EMPTY
          .with("importer", Json.of(lazy.importer()))
          .with("specifier", Json.of(lazy.specifier()))
          .with("rewritten", strings(lazy.rewritten()));
    }

    private Json write(ChunkName name) {
      Place place = build.original(name.place());
      return Json.Obj.EMPTY
          .with("name", Json.of(name.name()))
          .with("file", Json.of(place.path()))
          .with("line", Json.of(place.line()))
          .with("column", Json.of(place.column()));
    }

    private static Json write(DataRequest request, List<Json> parts) {
      Json.Obj json =
          Json.Obj.EMPTY
              .with("url", Json.of(parts))
              .with("credentials", Json.of(request.credentials()));
      String preconnect = request.preconnect();
      return preconnect == null ? json : json.with("preconnect", Json.of(preconnect));
    }

    private void warnOfUnfilled() {
      filled.forEach(
          (request, somewhere) -> {
            if (!somewhere) {
              warnings.add(
                  request.place(),
                  "this URL names a parameter that its route lacks, so it is not preloaded",
                  null);
            }
          });
    }

    private static Json strings(Collection<String> values) {
      return Json.of(values.stream().map(Json::of).toList());
    }
  }
}
