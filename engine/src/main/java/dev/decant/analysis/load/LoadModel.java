package dev.decant.analysis.load;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.project.Change;
import dev.decant.project.Plan;
import dev.decant.project.Project;
import dev.decant.resolve.Resolver;
import dev.decant.text.Edits;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A project's entries, and what they load before and after a plan. Parts are made on first use. */
public final class LoadModel {
  private final Project project;
  private final Entries entries;
  private final Platform platform;
  private final Map<String, Change> changes = new HashMap<>();
  private final Map<String, Double> sizesOnDisk = new ConcurrentHashMap<>();
  private final LoadGraph before;
  private @Nullable LoadGraph after;
  private @Nullable List<LazyChunk> lazyChunks;

  /**
   * Finds the entries.
   *
   * @param named absolute paths or globs to take as the only entries; if empty, they are looked for
   * @throws InputException if one of them leads to no script
   */
  public LoadModel(Project project, Plan plan, List<String> named) {
    this.project = project;
    this.entries = named.isEmpty() ? Entries.find(project) : Entries.of(project, named);
    this.platform = Platform.of(project, entries.program());
    plan.changes().forEach(change -> changes.put(change.path(), change));
    ModuleGraph graph = project.graph();
    Resolver bundler =
        new Resolver(
            graph.host(), graph.resolver().cache(), platform.adapt(graph.resolver().options()));
    this.before = new LoadGraph(graph.linkedBy(bundler), this::sizeOnDisk);
  }

  public Platform platform() {
    return platform;
  }

  /** What the program's users load, sorted by path. */
  public List<Entry> entries() {
    return entries.program();
  }

  /** The test files, sorted by path. */
  public List<Entry> tests() {
    return entries.tests();
  }

  /** Those that the entries lead to, sorted by path. */
  public List<LazyChunk> lazyChunks() {
    if (lazyChunks == null) {
      lazyChunks = LazyChunks.find(this, changes);
    }
    return lazyChunks;
  }

  /** The program as it is. */
  public LoadGraph before() {
    return before;
  }

  /** The program as the plan leaves it. */
  public LoadGraph after() {
    if (after == null) {
      after = changes.isEmpty() ? before : applyChanges();
    }
    return after;
  }

  /** Where a place in the program after the plan comes from. */
  public Place placeBefore(Place after) {
    Change change = changes.get(after.path());
    return change == null
        ? after
        : new Place(
            change.file().source(),
            Span.at(Edits.originalOffset(change.edits(), after.span().start())));
  }

  private LoadGraph applyChanges() {
    Map<String, Source> sources = new HashMap<>();
    Map<String, Double> sizes = new HashMap<>();
    for (Change change : changes.values()) {
      Source source = change.newSource();
      sources.put(change.path(), source);
      sizes.put(change.path(), (double) change.file().encode(source.text()).length);
    }
    return new LoadGraph(
        before.graph().with(sources),
        module -> {
          Double size = sizes.get(module.path());
          return size != null ? size : sizeOnDisk(module);
        });
  }

  private Double sizeOnDisk(Module module) {
    return sizesOnDisk.computeIfAbsent(module.path(), this::stat);
  }

  /** An asset's path may end in a query or a fragment. */
  private Double stat(String path) {
    FileSystem.Stat stat = project.graph().host().files().stat(path);
    if (stat != null) {
      return stat.size();
    }
    int suffix = Math.max(path.lastIndexOf('?'), path.lastIndexOf('#'));
    return suffix < 0 ? 0 : stat(path.substring(0, suffix));
  }
}
