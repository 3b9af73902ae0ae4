package dev.decant;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How to run. It is immutable: each {@code with} method returns a copy. */
public final class Options {
  /** Hears how far a run has come, on the thread that started it. */
  public interface Listener {
    /** Reports a step. {@code total} is 0 if the activity cannot be counted. */
    void progress(String activity, int done, int total);
  }

  /** Runs a configuration file that is written in JavaScript or TypeScript. */
  public interface ScriptRunner {
    /** The file's default export as JSON text, or null if scripts cannot be run. */
    @Nullable String evaluate(String path) throws IOException;
  }

  final String directory;
  @Nullable String configFile;
  @Nullable String configJson;
  @Nullable SideEffects sideEffects;
  @Nullable String profile;
  boolean deleteUnusedBarrels;
  boolean mocks;
  List<String> barrels = List.of();
  boolean flatten;
  boolean removeUnusedExports;
  Listener listener = (activity, done, total) -> {};
  ScriptRunner scriptRunner = path -> null;

  private Options(String directory) {
    this.directory = directory;
  }

  /** The defaults, with the absolute path of the folder at which relative paths start. */
  public static Options in(String directory) {
    return new Options(directory);
  }

  /** Uses this configuration file; null looks for the nearest one. */
  public Options withConfigFile(@Nullable String path) {
    Options copy = copy();
    copy.configFile = path;
    return copy;
  }

  /** Uses this text, in the form of decant.config.json, in place of any file. */
  public Options withConfig(@Nullable String json) {
    Options copy = copy();
    copy.configJson = json;
    return copy;
  }

  /** Overrides the configuration's mode; null does not. */
  public Options withSideEffects(@Nullable SideEffects mode) {
    Options copy = copy();
    copy.sideEffects = mode;
    return copy;
  }

  /** The profile whose rules and variables a transform uses; null leaves that to DECANT_PROFILE. */
  public Options withProfile(@Nullable String name) {
    Options copy = copy();
    copy.profile = name;
    return copy;
  }

  /** Whether check and fix also take in the barrels that nothing imports after the rewrite. */
  public Options withDeleteUnusedBarrels(boolean delete) {
    Options copy = copy();
    copy.deleteUnusedBarrels = delete;
    return copy;
  }

  /** Whether check and fix also move a test's mock of a barrel to the modules behind it. */
  public Options withMocks(boolean move) {
    Options copy = copy();
    copy.mocks = move;
    return copy;
  }

  /** Limits check and fix to the barrels that these paths, globs or package names stand for. */
  public Options withBarrels(List<String> patterns) {
    Options copy = copy();
    copy.barrels = List.copyOf(patterns);
    return copy;
  }

  /** Whether check and fix also take a barrel's re-exports past the barrels that they name. */
  public Options withFlatten(boolean flattens) {
    Options copy = copy();
    copy.flatten = flattens;
    return copy;
  }

  /** Whether check and fix also remove the re-exports that nothing asks for. */
  public Options withRemoveUnusedExports(boolean remove) {
    Options copy = copy();
    copy.removeUnusedExports = remove;
    return copy;
  }

  public Options withListener(Listener listener) {
    Options copy = copy();
    copy.listener = listener;
    return copy;
  }

  public Options withScriptRunner(ScriptRunner runner) {
    Options copy = copy();
    copy.scriptRunner = runner;
    return copy;
  }

  private Options copy() {
    Options copy = new Options(directory);
    copy.configFile = configFile;
    copy.configJson = configJson;
    copy.sideEffects = sideEffects;
    copy.profile = profile;
    copy.deleteUnusedBarrels = deleteUnusedBarrels;
    copy.mocks = mocks;
    copy.barrels = barrels;
    copy.flatten = flatten;
    copy.removeUnusedExports = removeUnusedExports;
    copy.listener = listener;
    copy.scriptRunner = scriptRunner;
    return copy;
  }
}
