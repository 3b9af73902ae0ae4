package dev.decant.rules.model;

import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.host.Host;
import dev.decant.resolve.Resolver;
import dev.decant.text.Paths;

/** What rules may consult beyond the file at hand. Threads may share it. */
public final class Workbench {
  private final ModuleGraph written;
  private final boolean inPlace;
  private final GeneratedModules generated;

  public Workbench(Host host, Resolver resolver, boolean inPlace, GeneratedModules generated) {
    this.written = new ModuleGraph(host, resolver);
    this.inPlace = inPlace;
    this.generated = generated;
  }

  public FileSystem files() {
    return written.host().files();
  }

  public Resolver resolver() {
    return written.resolver();
  }

  /** The program as it is on disk, before any rule. */
  public ModuleGraph written() {
    return written;
  }

  /** Whether the result replaces the source file, and so must behave as the source did. */
  public boolean isInPlace() {
    return inPlace;
  }

  public GeneratedModules generated() {
    return generated;
  }

  public boolean exists(String path, EntryKind kind) {
    FileSystem.Stat stat = files().stat(path);
    return stat != null && stat.kind() == kind;
  }

  public static boolean isRelative(String specifier) {
    return specifier.startsWith("./")
        || specifier.startsWith("../")
        || specifier.equals(".")
        || specifier.equals("..");
  }

  public static String relativeSpecifier(String folder, String target) {
    String relative = Paths.relative(folder, target);
    return isRelative(relative) || Paths.isAbsolute(relative) ? relative : "./" + relative;
  }
}
