package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.Specifiers.Question;
import dev.decant.text.Paths;
import java.util.function.Predicate;

/**
 * Which of the specifiers that resolve may be written into source code. Source outlives the
 * installed version of a package and the present state of a build folder, and is read by more tools
 * than one. Threads may share it.
 */
public final class SourceRules {
  /**
   * What an importer takes by a new specifier.
   *
   * @param runs whether it needs the value, and not only the type
   * @param renamed whether the name differs from the one that the barrel gave
   */
  public record Use(boolean runs, boolean renamed) {}

  private final Resolver resolver;
  private final FileCache cache;
  private final Predicate<String> deepPackages;
  private final ProjectBorders borders;
  private final TypeCheckers typeCheckers;

  /** {@code deepPackages} accepts the name of a package whose inner paths are wanted. */
  public SourceRules(Resolver resolver, Predicate<String> deepPackages) {
    this.resolver = resolver;
    this.cache = resolver.cache();
    this.deepPackages = deepPackages;
    this.typeCheckers = new TypeCheckers(resolver);
    this.borders = new ProjectBorders(cache, typeCheckers);
  }

  /**
   * Whether a specifier by which the project's barrel names a package may spread to an importer.
   */
  public boolean allowCopying(String specifier) {
    return !SpecifierSyntax.isPath(specifier) && (isDeep(specifier) || !isInner(specifier));
  }

  /** Whether the specifier works under the importer's other tsconfigs, and once it is published. */
  public boolean holdsWhenBuilt(String importer, String written, String specifier, Use use) {
    ImporterContext origin = resolver.originOf(importer);
    String target = resolver.answer(specifier, origin, Mode.IMPORT).path();
    return typeCheckers.accept(importer, written, specifier)
        && (target == null
            || Resolver.isInstalled(target)
            || SpecifierSyntax.isPath(specifier)
            || PublishedPaths.serve(
                cache.folderOf(target), origin.traits().folder(), written, specifier, use));
  }

  /** Whether two files belong to different projects of the repository. */
  public boolean areInDifferentProjects(String file, String other) {
    return borders.separate(cache.folderOf(file), cache.folderOf(other));
  }

  /** Whether a file was made by a build, unlike its importer. */
  public boolean isBuildOutput(String file, String importer) {
    return entersBuildOutput(resolver.originOf(importer), cache.folderOf(file));
  }

  /** Judges a specifier that gives {@code answer}, and so leads to the question's target. */
  boolean allow(Question question, String specifier, TracedResolution answer) {
    if (Resolver.isInstalled(question.target())) {
      return isOffered(specifier, answer);
    }
    Folder from = question.origin().traits().folder();
    Folder to = cache.folderOf(question.target());
    if (answer.packageRoot() != null && !answer.aliased() && !specifier.startsWith("#")) {
      return mayName(from, question.written(), SpecifierSyntax.packageName(specifier))
          && (allowCopying(specifier) || isInner(question.written()));
    }
    return !(SpecifierSyntax.isPath(specifier) && borders.separate(from, to))
        && !entersBuildOutput(question.origin(), to);
  }

  /** pnpm and Yarn link a workspace's package only for those that declare it. */
  private static boolean mayName(Folder from, String written, String name) {
    PackageJson own = from.owner();
    return name.equals(SpecifierSyntax.packageName(written))
        || (own != null && (own.declares(name) || name.equals(own.name())));
  }

  private boolean isOffered(String specifier, TracedResolution answer) {
    String root = answer.packageRoot();
    return allowCopying(specifier)
        && (root == null
            || isDeep(specifier)
            || PublicPaths.isOffered(cache.folder(root), SpecifierSyntax.subpath(specifier)));
  }

  private static boolean isInner(String specifier) {
    return PublicPaths.isInner(SpecifierSyntax.subpath(SpecifierSyntax.withoutSuffix(specifier)));
  }

  private boolean isDeep(String specifier) {
    return deepPackages.test(SpecifierSyntax.packageName(specifier));
  }

  /**
   * An {@code imports} field often names compiled files, which tsc maps back to their sources. What
   * lies there now is of the last build, and says nothing certain about the next.
   */
  private boolean entersBuildOutput(ImporterContext origin, Folder to) {
    String from = origin.traits().folder().path();
    Folder root = ProjectBorders.rootOf(to);
    if (root == null) {
      return false;
    }
    if (liesOnlyAround(Paths.child(root.path(), "dist"), to, from)) {
      return true;
    }
    for (TsConfig config : typeCheckers.configsIn(root)) {
      String outDir = config.compilerOptions().string("outDir");
      if (outDir != null && liesOnlyAround(Paths.join(root.path(), outDir), to, from)) {
        return true;
      }
    }
    return false;
  }

  private static boolean liesOnlyAround(String output, Folder inside, String outside) {
    return Paths.isInside(output, inside.path()) && !Paths.isInside(output, outside);
  }
}
