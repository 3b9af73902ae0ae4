package dev.decant.plugin;

import dev.decant.host.Host;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Tells the adapter what the graph has looked at. The planner remembers its findings, so what it
 * touches for one file is not all that this file's answer rests on. But it gets to a module only by
 * a link, so everything that it used lies along the links that have ever been followed.
 */
final class DependencyTracker implements Resolver.Supervisor {
  private record Lookup(String specifier, Resolver.Mode mode) {}

  private final Host host;
  private final Adapter adapter;
  private final boolean hostResolves;
  private final Resolver plain;
  private final Set<String> reached = new HashSet<>();

  /** The lookups not yet told, by the module that made them. */
  private final Map<String, List<Lookup>> untold = new LinkedHashMap<>();

  DependencyTracker(Host host, Adapter adapter, boolean hostResolves, Resolver plain) {
    this.host = host;
    this.adapter = adapter;
    this.hostResolves = hostResolves;
    this.plain = plain;
  }

  @Override
  public Resolution review(String specifier, String importer, Resolver.Mode mode, Resolution ours) {
    Resolution answer = ours;
    if (asksHost(mode, ours)) {
      adapter.depends(
          Input.lookups(importer), request(Input.Kind.RESOLUTION, specifier, importer, mode));
      answer = ofHost(specifier, importer, mode);
    }
    reach(importer);
    if (!Resolver.isInstalled(importer)) {
      untold.computeIfAbsent(importer, key -> new ArrayList<>()).add(new Lookup(specifier, mode));
    }
    if (answer instanceof Resolution.File file) {
      adapter.depends(Input.module(importer), Input.module(file.path()));
      reach(file.path());
    } else if (answer instanceof Resolution.Unresolved && !specifier.startsWith(".")) {
      adapter.depends(
          Input.lookups(importer), request(Input.Kind.UNRESOLVED, specifier, importer, mode));
    }
    return answer;
  }

  /** Resolves without leaving a trail, for an answer that says nothing about the target. */
  Resolution peek(String specifier, String importer, Resolver.Mode mode) {
    Resolution ours = plain.resolve(specifier, importer, mode);
    return asksHost(mode, ours) ? ofHost(specifier, importer, mode) : ours;
  }

  void read(String path) {
    adapter.depends(Input.module(path), Input.text(path));
    reach(path);
  }

  /** Repeats the new lookups of each module on a view of its own, to see what they rest on. */
  void tellLookups() {
    untold.forEach(
        (path, lookups) -> {
          Resolver watched = plain.watchedBy(new WatchedHost(host, adapter, Input.lookups(path)));
          watched.sideEffectsOf(path);
          watched.tsconfigOf(path);
          lookups.forEach(lookup -> watched.resolve(lookup.specifier(), path, lookup.mode()));
        });
    untold.clear();
  }

  private boolean asksHost(Resolver.Mode mode, Resolution ours) {
    return hostResolves && mode != Resolver.Mode.TYPES && !(ours instanceof Resolution.Builtin);
  }

  private Resolution ofHost(String specifier, String importer, Resolver.Mode mode) {
    String path = adapter.resolve(specifier, importer, mode);
    return path == null
        ? new Resolution.Unresolved("the host finds no file for it")
        : new Resolution.File(path, "", false);
  }

  private static Input request(
      Input.Kind kind, String specifier, String importer, Resolver.Mode mode) {
    return new Input(kind, Setting.spell(mode) + "\n" + importer + "\n" + specifier);
  }

  /** A package is replaced as a whole, so its manifest stands for all lookups within it. */
  private void reach(String path) {
    if (!reached.add(path)) {
      return;
    }
    Input module = Input.module(path);
    if (!Resolver.isInstalled(path)) {
      adapter.depends(module, new Input(Input.Kind.PRESENCE, path));
      untold.putIfAbsent(path, new ArrayList<>());
    } else {
      PackageJson manifest = plain.packageOf(path);
      if (manifest != null) {
        adapter.depends(module, Input.text(Paths.child(manifest.directory(), "package.json")));
      }
    }
    if (hostResolves || !Resolver.isInstalled(path)) {
      adapter.depends(module, Input.lookups(path));
    }
  }
}
