package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;

/**
 * The tsconfigs under which a file may be checked besides the one that governs it. They need not
 * resolve alike: Nx gives {@code tsconfig.spec.json} a {@code moduleResolution} that knows no
 * {@code exports}.
 */
final class TypeCheckers {
  /** By convention it is only extended, and never run. */
  private static final String BASE = "tsconfig.base.json";

  private final Resolver resolver;
  private final Memo<Folder, List<TsConfig>> configs = new Memo<>();
  private final Memo<String, List<ImporterContext>> originsByFile = new Memo<>();
  private final Memo<ImporterContext.Traits, ImporterContext> origins = new Memo<>();

  TypeCheckers(Resolver resolver) {
    this.resolver = resolver;
  }

  /** A folder's tsconfig.json and its siblings, such as tsconfig.build.json. */
  List<TsConfig> configsIn(Folder folder) {
    return configs.get(folder, this::findConfigs);
  }

  private List<TsConfig> findConfigs(Folder folder) {
    List<TsConfig> found = new ArrayList<>(0);
    if (!folder.isInstalled() && folder.hasFile("tsconfig.json")) {
      for (String name : folder.sortedNames()) {
        if (name.startsWith("tsconfig") && name.endsWith(".json") && !name.equals(BASE)) {
          found.add(resolver.cache().tsconfig(Paths.child(folder.path(), name)));
        }
      }
    }
    return found;
  }

  /** Whether each of them that finds types by the old specifier finds them by the new one. */
  boolean accept(String importer, String written, String specifier) {
    for (ImporterContext other : originsByFile.get(importer, this::findOrigins)) {
      if (resolver.answer(written, other, Mode.TYPES).isResolved()
          && !findsTypes(other, resolver.originOf(importer), written, specifier)) {
        return false;
      }
    }
    return true;
  }

  private boolean findsTypes(
      ImporterContext other, ImporterContext own, String written, String specifier) {
    if (SpecifierSyntax.isRelative(specifier)) {
      boolean needsExtension =
          other.traits().tsconfig().followsNode() && !other.traits().commonJs();
      return !needsExtension || SpecifierSyntax.isRelative(written) || hasExtension(specifier);
    }
    TracedResolution expected = resolver.answer(specifier, own, Mode.TYPES);
    return !expected.isResolved() || resolver.answer(specifier, other, Mode.TYPES).isResolved();
  }

  private static boolean hasExtension(String specifier) {
    return Extensions.isScript(Paths.extension(specifier));
  }

  /** A sibling of the governing tsconfig counts whatever it lists, as its files import this one. */
  private List<ImporterContext> findOrigins(String importer) {
    ImporterContext.Traits own = resolver.originOf(importer).traits();
    String governing = own.tsconfig().path();
    List<ImporterContext> found = new ArrayList<>(0);
    if (governing == null || !own.typeScript()) {
      return found;
    }
    for (Folder folder = own.folder(); folder != null; folder = folder.parent()) {
      boolean beside = folder.path().equals(Paths.parent(governing));
      for (TsConfig config : configsIn(folder)) {
        if (!governing.equals(config.path())
            && (config.includes(importer) || (beside && config.references().isEmpty()))) {
          boolean commonJs = config.followsNode() && !resolver.isTypeModule(importer);
          ImporterContext.Traits traits =
              new ImporterContext.Traits(own.folder(), config, true, commonJs);
          found.add(origins.get(traits, ImporterContext::new));
        }
      }
    }
    return found;
  }
}
