package dev.decant.barrels;

import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Settings of barrel rewriting.
 *
 * @param ignoredBarrels accepts the path of a barrel that no import may go past
 * @param ignoredSpecifiers accepts a specifier to leave as it is
 * @param pureCalls calls that the user vouches for, as {@code name} or {@code package#name}
 * @param pureModules accepts the path of a module that the user vouches for
 * @param deepPackages accepts the name of a package whose inner paths may be written into source
 * @param movesMocks whether a mock of a barrel is moved to the modules behind it
 * @param host null if the rewritten code is not for one build
 */
public record BarrelOptions(
    SideEffectsMode sideEffects,
    Audience audience,
    Predicate<String> ignoredBarrels,
    Predicate<String> ignoredSpecifiers,
    List<String> pureCalls,
    Predicate<String> pureModules,
    Predicate<String> deepPackages,
    boolean movesMocks,
    ImportSelection selection,
    @Nullable BuildHost host) {

  /** Options for a run that is about every import. */
  public BarrelOptions(
      SideEffectsMode sideEffects,
      Audience audience,
      Predicate<String> ignoredBarrels,
      Predicate<String> ignoredSpecifiers,
      List<String> pureCalls,
      Predicate<String> pureModules,
      Predicate<String> deepPackages,
      boolean movesMocks) {
    this(
        sideEffects,
        audience,
        ignoredBarrels,
        ignoredSpecifiers,
        pureCalls,
        pureModules,
        deepPackages,
        movesMocks,
        ImportSelection.ALL,
        null);
  }

  /** These options, with more specifiers to leave as they are. */
  public BarrelOptions ignoringSpecifiers(Predicate<String> more) {
    return new BarrelOptions(
        sideEffects,
        audience,
        ignoredBarrels,
        specifier -> ignoredSpecifiers.test(specifier) || more.test(specifier),
        pureCalls,
        pureModules,
        deepPackages,
        movesMocks,
        selection,
        host);
  }

  public BarrelOptions movingMocks(boolean moves) {
    return new BarrelOptions(
        sideEffects,
        audience,
        ignoredBarrels,
        ignoredSpecifiers,
        pureCalls,
        pureModules,
        deepPackages,
        moves,
        selection,
        host);
  }

  public BarrelOptions selecting(ImportSelection selected) {
    return new BarrelOptions(
        sideEffects,
        audience,
        ignoredBarrels,
        ignoredSpecifiers,
        pureCalls,
        pureModules,
        deepPackages,
        movesMocks,
        selected,
        host);
  }

  public BarrelOptions builtBy(BuildHost tool) {
    return new BarrelOptions(
        sideEffects,
        audience,
        ignoredBarrels,
        ignoredSpecifiers,
        pureCalls,
        pureModules,
        deepPackages,
        movesMocks,
        selection,
        tool);
  }

  /** Who will read the rewritten code, which decides what a new specifier must satisfy. */
  public enum Audience {
    /** People too: as {@link #ANY_HOST}, and it must outlast the installed packages. */
    SOURCE,
    /** Any tool: it must hold under every condition and main field, and have types. */
    ANY_HOST,
    /**
     * As {@link #ANY_HOST}, but a package whose builds share no path is entered in the one that the
     * configured main fields pick.
     */
    CONFIGURED_HOST,
    /** One host, whose way of resolving is the graph's. Packages are entered by public paths. */
    HOST,
    /** As {@link #HOST}, where a path to a file in a package gives the same module instance. */
    HOST_BY_FILE;

    public boolean knowsResolver() {
      return this == HOST || this == HOST_BY_FILE;
    }
  }
}
