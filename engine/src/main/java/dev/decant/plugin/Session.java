package dev.decant.plugin;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.routes.PreloadSettings;
import dev.decant.routes.RouteTable;
import dev.decant.text.Diagnostic;
import dev.decant.text.InputException;
import dev.decant.text.InternalFault;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Serves one host for as long as it runs. Files may come in any order and give the same answers.
 * Nothing is read twice until the adapter says what has {@linkplain #forget changed}, and each
 * answer comes with its {@linkplain Input inputs}, by which the adapter knows what to ask again.
 * For one thread.
 */
public final class Session {
  private final Host host;
  private final Adapter adapter;
  private final Setup setup;
  private final @Nullable PreloadSettings preload;
  private final ImportScanner scanner;
  private final Disk disk;
  private final WatchedHost searched;
  private final MockIndex mockIndex;
  private boolean mocksAreCurrent;
  private Snapshot snapshot;

  /**
   * Finds and checks the configuration, and reads nothing else.
   *
   * @param description see {@link HostDescription}
   * @param options the user's: the keys of the configuration and those of {@link Setup}
   * @param mockCache a file in which to keep the project's mocks between processes
   * @throws InputException if an option or the configuration is wrong
   */
  public Session(
      Host host, Adapter adapter, Json description, Json options, @Nullable String mockCache) {
    this.host = host;
    this.adapter = adapter;
    FileSystem watched = new WatchedHost(host, adapter, Input.CONFIGURATION);
    this.setup =
        Setup.read(host.files(), watched, adapter, HostDescription.read(description), options);
    this.preload = PreloadSettings.read(setup.config().preload(), setup.config().plugins());
    this.scanner = new ImportScanner(host);
    this.disk = new Disk(host.files(), scanner);
    this.searched = new WatchedHost(host, adapter, Input.MOCK_SEARCH);
    this.mockIndex = new MockIndex(searched, host.files(), mockCache);
    this.snapshot = new Snapshot(host, adapter, setup, disk, this::currentMocks);
  }

  /** Whether there are rules, some of which may be for installed files. */
  public boolean hasRules() {
    return !snapshot.rules().isEmpty();
  }

  /** Asks for what the rules will download, so that an asynchronous host can fetch it ahead. */
  public void prefetch() {
    try {
      snapshot.rules().prefetch();
    } catch (InputException e) {
      // The file that needs it will say so, at its import.
    }
  }

  public boolean preloads() {
    return preload != null;
  }

  /** What each URL will load, if the session {@link #preloads}. */
  public RouteTable routes(Function<String, @Nullable String> constants) {
    return new RoutedBuild(setup, snapshot, constants).read(Objects.requireNonNull(preload));
  }

  /** Whether {@link #transform} could change this file. */
  public boolean handles(String path) {
    return FileKinds.isScript(path)
        && !FileKinds.isDeclaration(path)
        && (setup.rewritesBarrelsIn(path) || snapshot.rules().appliesTo(path));
  }

  /**
   * The build-time form of a text, which need not be the one on disk. It never fails.
   *
   * @param kept specifiers to leave as they are, since the host resolves them otherwise
   */
  public Answer transform(Source source, Set<String> kept) {
    if (!handles(source.path())) {
      return new Answer(
          List.of(), List.of(), List.of(), false, List.of(Input.CONFIGURATION, Input.RULES));
    }
    Diagnostic problem;
    try {
      return new Transform(setup, snapshot, scanner, source).run(kept);
    } catch (InputException e) {
      problem = e.diagnostic();
    } catch (RuntimeException e) {
      problem = Notices.passedOver(InternalFault.describe(source.path(), e));
    }
    // A planner that stopped halfway may hold half a plan, and the fault may not come again.
    forget(List.of());
    List<Input> inputs = List.of(Input.CONFIGURATION, new Input(Input.Kind.PROCESS, ""));
    return new Answer(List.of(), List.of(), List.of(problem), false, inputs);
  }

  /**
   * Starts afresh, and tells the adapter all inputs anew. Only these files are parsed again, and
   * only these folders listed again.
   */
  public void forget(List<String> changed) {
    changed.forEach(disk::forget);
    snapshot = new Snapshot(host, adapter, setup, disk, this::currentMocks);
  }

  /** A text that stands for the project's mocks, as they were when last looked at. */
  public String mocks() {
    return currentMocks().describe();
  }

  /** Looks at the mocks again, if any answer has needed them. If so, {@link #forget} is due. */
  public boolean mocksHaveChanged() {
    if (!mocksAreCurrent) {
      return false;
    }
    String before = mocks();
    mocksAreCurrent = false;
    return !mocks().equals(before);
  }

  private MockIndex currentMocks() {
    if (!mocksAreCurrent) {
      Set<String> scripts = new LinkedHashSet<>(setup.projectScripts(searched));
      scripts.addAll(Objects.requireNonNullElse(setup.host().mockFiles(), List.of()));
      mockIndex.scan(List.copyOf(scripts));
      mocksAreCurrent = true;
    }
    return mockIndex;
  }
}
