package dev.decant.resolve;

import dev.decant.resolve.Specifiers.Question;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * The ways from one importer to one target: by the author's alias, by a relative path and by a
 * package's name. Each route only guesses at spellings; the resolver has the last word.
 */
final class SpecifierCandidates {
  /** A URL-based loader misreads the first four, and webpack takes the last for a loader's. */
  private static final String MISREAD = "?#%\\!";

  /** How many folders, as in {@code dist/cjs/}, a package's public paths may leave out. */
  private static final int MAX_BUILD_FOLDERS = 2;

  private final Resolver resolver;
  private final @Nullable SourceRules sourceRules;
  private final Question question;
  private final SpecifierGoal goal;
  private final int limit;
  private final PathEnding habit;
  private final Folder from;
  private final String target;
  private final String written;
  private final TracedResolution toBarrel;
  private final @Nullable PackageJson targetPackage;
  private final @Nullable String installedRoot;
  private final List<String> found = new ArrayList<>(2);

  SpecifierCandidates(
      Resolver resolver,
      @Nullable SourceRules sourceRules,
      Question question,
      SpecifierGoal goal,
      int limit) {
    this.resolver = resolver;
    this.sourceRules = sourceRules;
    this.question = question;
    this.goal = goal;
    this.limit = limit;
    this.habit = question.habit();
    this.from = question.origin().traits().folder();
    this.target = question.target();
    this.written = SpecifierSyntax.withoutSuffix(question.written());
    this.toBarrel = answer(question.written());
    Folder destination = resolver.cache().folderOf(target);
    this.targetPackage = destination.owner();
    this.installedRoot = destination.installedRoot();
  }

  List<String> specifiers() {
    boolean atHome = isInTargetPackage(from);
    boolean withBarrel = isInTargetPackage(resolver.cache().folderOf(question.barrel()));
    if (toBarrel.aliased() && (atHome || withBarrel)) {
      addFirst(byAlias());
    } else if (written.startsWith("#") && (atHome || withBarrel)) {
      addFirst(byImports());
    }
    boolean namedByAuthor = toBarrel.packageRoot() != null && !toBarrel.aliased();
    boolean mayBeRelative =
        atHome
            ? !toBarrel.conditional()
            : withBarrel && SpecifierSyntax.isRelative(written) && installedRoot == null;
    if (namedByAuthor && wantsMore()) {
      addAll(byPackageName(withBarrel));
    }
    if (mayBeRelative && wantsMore()) {
      addFirst(byRelativePath());
    }
    if (!namedByAuthor && !atHome && wantsMore()) {
      addAll(byPackageName(withBarrel));
    }
    if (found.isEmpty() && mayRepeatBarrel(atHome)) {
      add(SpecifierSyntax.withoutSuffix(question.targetAsWritten()));
    }
    return found;
  }

  private boolean wantsMore() {
    return found.size() < limit;
  }

  private boolean isInTargetPackage(Folder folder) {
    if (installedRoot != null || folder.installedRoot() != null) {
      return Objects.equals(folder.installedRoot(), installedRoot);
    }
    PackageJson owner = folder.owner();
    return Objects.equals(owner, targetPackage) || (isNameless(owner) && isNameless(targetPackage));
  }

  private static boolean isNameless(@Nullable PackageJson manifest) {
    return manifest == null || manifest.name() == null;
  }

  /** The barrel's own {@code #import} or alias serves if the importer's project defines it. */
  private boolean mayRepeatBarrel(boolean atHome) {
    String asWritten = question.targetAsWritten();
    return !SpecifierSyntax.isPath(asWritten)
        && (atHome || asWritten.startsWith("#") || answer(asWritten).aliased());
  }

  private List<String> byRelativePath() {
    String apparent = question.origin().traits().tsconfig().rootDirs().apparentTarget(question);
    String path = apparent == null ? null : Paths.relative(from.path(), apparent);
    if (path == null || Paths.isAbsolute(path)) {
      return List.of();
    }
    return habit.spell(path.startsWith("../") ? path : "./" + path);
  }

  private List<String> byAlias() {
    List<String> guesses = byCommonEnding();
    PathMap.Entry entry = question.origin().traits().tsconfig().paths().entryFor(written);
    if (entry != null && Wildcard.isPattern(entry.key())) {
      for (String pattern : entry.targets()) {
        addReversed(entry.key(), pattern, target, habit.spell(target), guesses);
      }
    }
    guesses.removeIf(this::mayMeanAnotherModule);
    return guesses;
  }

  /**
   * Undoes any kind of alias, even a regular expression: without the segments that the specifier
   * and the barrel's path both end in, what is left of the one stands for what is left of the
   * other.
   */
  private List<String> byCommonEnding() {
    String prefix = Extensions.stripScript(Paths.normalize(written));
    String folder = Extensions.stripScript(question.barrel());
    if (folder.endsWith("/index") && !Paths.name(prefix).equals("index")) {
      folder = Paths.parent(folder);
    }
    while (!Paths.name(prefix).isEmpty() && Paths.name(prefix).equals(Paths.name(folder))) {
      prefix = Paths.parent(prefix);
      folder = Paths.parent(folder);
    }
    if (SpecifierSyntax.isRelative(written) || !Paths.isInside(folder, target)) {
      return new ArrayList<>();
    }
    String rest = Paths.relative(folder, target);
    return habit.spell(prefix.isEmpty() ? rest : Paths.child(prefix, rest));
  }

  /** A tool that does not apply an alias first would take these for Node's or a package's. */
  private boolean mayMeanAnotherModule(String guess) {
    String name = SpecifierSyntax.packageName(guess);
    if (!name.equals(SpecifierSyntax.packageName(written))) {
      return SpecifierSyntax.builtin(guess) != null || isDeclared(name);
    }
    SubpathMap exports =
        targetPackage != null && name.equals(targetPackage.name()) ? targetPackage.exports() : null;
    if (exports == null) {
      return false;
    }
    SubpathMap.Match match = exports.match(SpecifierSyntax.subpath(guess));
    return match == null || match.value() instanceof Json.Null;
  }

  private List<String> byImports() {
    PackageJson scope = from.scope();
    if (scope == null) {
      return List.of();
    }
    List<String> guesses = keysFor(scope.imports(), scope);
    SubpathMap.Match used = scope.imports().match(written);
    String key = used == null ? written : used.key();
    String family = Wildcard.isPattern(key) ? key.substring(0, key.indexOf('*')) : key + "/";
    guesses.sort(Comparator.comparingInt(guess -> guess.startsWith(family) ? 0 : 1));
    return guesses;
  }

  private List<String> byPackageName(boolean withBarrel) {
    String name = nameOfTargetPackage();
    if (name == null || !(withBarrel || isDeclared(name) || name.equals(nameIn(written)))) {
      return List.of();
    }
    List<String> guesses = new ArrayList<>();
    if (name.equals(nameIn(question.targetAsWritten()))) {
      guesses.add(SpecifierSyntax.withoutSuffix(question.targetAsWritten()));
    }
    for (String subpath : subpaths()) {
      guesses.add(name + subpath.substring(1));
    }
    if (toBarrel.conditional()) {
      guesses.sort(Comparator.comparingInt(guess -> answer(guess).conditional() ? 0 : 1));
    }
    return guesses;
  }

  /** A package may be installed under another name than its own, so what was written wins. */
  private @Nullable String nameOfTargetPackage() {
    String root = targetRoot();
    for (String specifier : List.of(question.written(), question.targetAsWritten())) {
      TracedResolution answer = answer(specifier);
      if (root != null
          && root.equals(answer.packageRoot())
          && nameIn(specifier) != null
          && !answer.aliased()) {
        return nameIn(specifier);
      }
    }
    String name = targetPackage == null ? null : targetPackage.name();
    return name == null ? null : SpecifierSyntax.typedPackage(name);
  }

  private static @Nullable String nameIn(String specifier) {
    return SpecifierSyntax.isPath(specifier) || specifier.startsWith("#")
        ? null
        : SpecifierSyntax.packageName(SpecifierSyntax.withoutSuffix(specifier));
  }

  private @Nullable String targetRoot() {
    return installedRoot != null || targetPackage == null
        ? installedRoot
        : targetPackage.directory();
  }

  private boolean isDeclared(String name) {
    PackageJson own = from.owner();
    return own != null
        && (own.declares(name)
            || (question.mode() == Resolver.Mode.TYPES
                && own.declares(SpecifierSyntax.typesPackage(name))));
  }

  /** Paths that may lead to the target from its package's name, each starting with a dot. */
  private List<String> subpaths() {
    SubpathMap exports = targetPackage == null ? null : targetPackage.exports();
    if (targetPackage != null && exports != null) {
      return keysFor(exports, targetPackage);
    }
    String root = targetRoot();
    if (root == null) {
      return List.of();
    }
    String file = Paths.relative(root, target);
    List<String> subpaths = habit.spell("./" + file, habit.omitsInPackages());
    // `pkg/Button` may be a folder whose manifest points into each build.
    for (int i = 0; habit.mayOmit() && i < MAX_BUILD_FOLDERS && file.contains("/"); i++) {
      file = file.substring(file.indexOf('/') + 1);
      if (mayRedirect(root, file)) {
        subpaths.add(0, habit.spell("./" + file, true).get(0));
      }
    }
    subpaths.add(0, ".");
    return subpaths;
  }

  /**
   * Whether a manifest may send this path elsewhere: one in its folder, or by {@code
   * typesVersions}.
   */
  private boolean mayRedirect(String root, String file) {
    int slash = file.indexOf('/');
    String first = slash < 0 ? Extensions.stripScript(file) : file.substring(0, slash);
    return question.mode() == Resolver.Mode.TYPES || resolver.cache().folder(root).hasFolder(first);
  }

  /** The keys of {@code exports} or {@code imports} that may lead to the target, shortest first. */
  private List<String> keysFor(SubpathMap map, PackageJson manifest) {
    String file = "./" + Paths.relative(manifest.directory(), target);
    List<String> keys = new ArrayList<>(map.keysOf(file));
    if (!compiledName(file).equals(file)) {
      keys.addAll(map.keysOf(compiledName(file)));
    }
    for (SubpathMap.Mapping mapping : map.patternMappings()) {
      addReversed(mapping.key(), mapping.target(), file, habit.spellInFull(file), keys);
    }
    keys.sort(Comparator.comparingInt(String::length));
    return keys;
  }

  /** Where the star takes in the end of the file's name, that is spelled by the author's habit. */
  private static void addReversed(
      String key, String pattern, String file, List<String> spellings, List<String> guesses) {
    for (String path : pattern.endsWith("*") ? spellings : List.of(file, compiledName(file))) {
      String captured = Wildcard.capture(pattern, path);
      if (captured != null) {
        guesses.add(Wildcard.fill(key, captured));
      }
    }
  }

  private static String compiledName(String file) {
    return Extensions.strip(file) + Extensions.compiled(Extensions.of(file));
  }

  private void addAll(List<String> guesses) {
    guesses.forEach(this::add);
  }

  private void addFirst(List<String> guesses) {
    for (String guess : guesses) {
      if (add(guess)) {
        return;
      }
    }
  }

  private boolean add(String guess) {
    String specifier = guess.concat(goal.suffix());
    boolean isGood =
        wantsMore()
            && !found.contains(specifier)
            && readsTheSameEverywhere(guess)
            && goal.isMetBy(answer(specifier))
            && new ToolAgreement(resolver, question).accepts(specifier)
            && (sourceRules == null || sourceRules.allow(question, guess, answer(specifier)));
    if (isGood) {
      found.add(specifier);
    }
    return isGood;
  }

  /** No escape works in Node, bundlers and tsc alike, so such a name gets no specifier. */
  private static boolean readsTheSameEverywhere(String specifier) {
    for (int i = specifier.startsWith("#") ? 1 : 0; i < specifier.length(); i++) {
      if (specifier.charAt(i) < ' ' || MISREAD.indexOf(specifier.charAt(i)) >= 0) {
        return false;
      }
    }
    return !specifier.endsWith(" ") && !specifier.contains("/node_modules/");
  }

  private TracedResolution answer(String specifier) {
    return resolver.answer(specifier, question.origin(), question.mode());
  }
}
