package dev.decant.graph;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.resolve.Platforms;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** A snapshot of a program's modules that grows as it is explored. Safe to share among threads. */
public final class ModuleGraph {
  private final Host host;
  private final Resolver resolver;
  private final Function<String, Contents> reader;
  private final Map<String, Module> modules = new ConcurrentHashMap<>();
  private final Map<Module, List<Module>> twins = new ConcurrentHashMap<>();
  private final Exports exports = new Exports();

  public ModuleGraph(Host host, Resolver resolver) {
    this(host, resolver, path -> Contents.read(host.files(), path));
  }

  /** A graph whose scripts come from {@code reader}, which may keep a cache or know better. */
  public ModuleGraph(Host host, Resolver resolver, Function<String, Contents> reader) {
    this.host = host;
    this.resolver = resolver;
    this.reader = reader;
  }

  public Host host() {
    return host;
  }

  public Resolver resolver() {
    return resolver;
  }

  public Exports exports() {
    return exports;
  }

  /** The module of the file with this real path. */
  public Module module(String path) {
    Module known = modules.get(path);
    return known != null ? known : intern(path, FileKinds.of(path));
  }

  /**
   * A module with other contents than its file's, which nothing in the graph leads to. It serves
   * for a text that differs from the one on disk, as long as the file is in no cycle.
   */
  public Module standIn(String path, Contents contents) {
    return new Module(this, path, contents);
  }

  /** Reads these files and resolves their requests, on all cores. */
  public List<Module> load(List<String> paths) {
    return host.map(
        paths,
        path -> {
          Module module = module(path);
          module.loadedLinks();
          return module;
        });
  }

  /** This program with other text in some files, by path. The rest is not parsed again. */
  public ModuleGraph with(Map<String, Source> changed) {
    return new ModuleGraph(
        host,
        resolver,
        path -> {
          Source source = changed.get(path);
          return source != null ? Contents.parseFacts(source) : module(path).contents();
        });
  }

  /** The same files as another resolver links them. Nothing is parsed again. */
  public ModuleGraph linkedBy(Resolver other) {
    return new ModuleGraph(host, other, path -> module(path).contents());
  }

  /** The module that a specifier leads to from {@code importer}. */
  public Module resolve(String specifier, Module importer, Resolver.Mode mode) {
    return moduleOf(resolver.resolve(specifier, importer.path(), mode), specifier, importer);
  }

  public boolean inSamePackage(Module a, Module b) {
    return a.isFile()
        && b.isFile()
        && Objects.equals(resolver.packageOf(a.path()), resolver.packageOf(b.path()));
  }

  /** Every file that a host may load for a link: its target, and any twins beside it. */
  public List<Module> choices(Link link) {
    Module target = link.target();
    if (!link.hostChooses() || target.kind() != Module.Kind.SCRIPT) {
      return List.of(target);
    }
    return twins.computeIfAbsent(target, this::findTwins);
  }

  private List<Module> findTwins(Module target) {
    String folder = Paths.parent(target.path());
    Map<String, FileSystem.EntryKind> entries = host.files().list(folder);
    List<Module> found = new ArrayList<>(List.of(target));
    String stem = Platforms.stem(Paths.name(target.path()));
    for (String name : entries == null ? Set.<String>of() : new TreeSet<>(entries.keySet())) {
      if (FileKinds.isScript(name) && Platforms.stem(name).equals(stem)) {
        Module twin = module(Paths.child(folder, name));
        if (twin != target) {
          found.add(twin);
        }
      }
    }
    return found;
  }

  /** The algorithm by which a request of this module is resolved. */
  public static Resolver.Mode modeOf(Module importer, Request request) {
    if (FileKinds.isDeclaration(importer.path())) {
      return Resolver.Mode.TYPES;
    }
    boolean compiledToRequire = request.isStatement() && importer.path().endsWith(".cts");
    return request.kind() == Request.Kind.REQUIRE || compiledToRequire
        ? Resolver.Mode.REQUIRE
        : Resolver.Mode.IMPORT;
  }

  Contents read(String path) {
    return reader.apply(path);
  }

  Link link(Module importer, int index) {
    Request request = importer.facts().requests().get(index);
    Resolution resolution =
        resolver.resolve(request.specifier(), importer.path(), modeOf(importer, request));
    return new Link(
        importer,
        index,
        request,
        moduleOf(resolution, request.specifier(), importer),
        resolution instanceof Resolution.File file && file.hostChooses(),
        importer.erasure().keeps(request));
  }

  private Module moduleOf(Resolution resolution, String specifier, Module importer) {
    if (resolution instanceof Resolution.File file) {
      return file.suffix().isEmpty()
          ? module(file.path())
          : intern(file.path() + file.suffix(), Module.Kind.ASSET);
    }
    if (resolution instanceof Resolution.Builtin builtin) {
      String name = builtin.name();
      return intern(name.startsWith("node:") ? name : "node:" + name, Module.Kind.BUILTIN);
    }
    String name =
        specifier.startsWith(".")
            ? Paths.join(Paths.parent(importer.path()), specifier)
            : specifier;
    return intern(Module.UNRESOLVED + name, Module.Kind.UNRESOLVED);
  }

  private Module intern(String path, Module.Kind kind) {
    return modules.computeIfAbsent(path, key -> new Module(this, key, kind));
  }
}
