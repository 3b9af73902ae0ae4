package dev.decant.mocks.move;

import static dev.decant.mocks.MockHold.name;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.effects.Read;
import dev.decant.mocks.LoadEffects;
import dev.decant.mocks.LoadedModules;
import dev.decant.mocks.Mock;
import dev.decant.mocks.MockScope;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A barrel as the tests of one mocking file see it, and the checks that any move of its mocks
 * needs.
 */
final class MockedBarrel {
  final Module file;
  final Module barrel;
  final MockScope scope;
  final Program program;
  private final MockMover.Context context;
  private final Mock first;
  private final TakenNames taken;

  /** The mocks of other modules that are active in the same tests. */
  private final List<Mock> others = new ArrayList<>();

  MockedBarrel(MockMover.Context context, Mock mock) {
    this.context = context;
    this.first = mock;
    this.file = mock.file();
    this.barrel = mock.target();
    this.scope = context.mocks().scopeOf(mock);
    this.program = Parser.parse(file.source());
    this.taken = new TakenNames(context.graph(), context.importers(), scope.loaded());
    for (Module target : context.mocks().targets()) {
      for (Mock other : context.mocks().of(target)) {
        if ((other.file() != file || target != barrel)
            && context.mocks().scopeOf(other).overlaps(scope)) {
          others.add(other);
        }
      }
    }
  }

  /** The call or other node with exactly this span. */
  Node nodeAt(Span span) {
    List<Node> found = new ArrayList<>();
    program
        .root()
        .walk(
            node -> {
              if (node.span().equals(span) && !node.is(Kind.PROGRAM)) {
                found.add(node);
              }
              return node.is(Kind.PROGRAM) || node.span().encloses(span);
            });
    if (found.isEmpty()) {
      throw new Unmovable("it is not written as a call");
    }
    return found.get(found.size() - 1);
  }

  Set<String> namesTakenFromBarrel() {
    return taken.of(barrel, null).keySet();
  }

  /** The names that the tests take from a module by some other way than the barrel. */
  Map<String, Link> takenDirectly(Module module) {
    return taken.of(module, barrel);
  }

  /** Null if the barrel has no value of this name. */
  @Nullable Route routeOf(String name) {
    Route route = context.graph().exports().route(barrel, name);
    return route == null || route.typeOnly() ? null : route;
  }

  /** The modules that define these names, each checked to be free for a mock of them. */
  List<Destination> destinationsOf(Collection<String> names) {
    refuseOtherMocksOf(barrel);
    refuseMapping(first.call().specifier(), file, barrel);
    context
        .importers()
        .of(barrel)
        .forEach(link -> refuseMapping(link.request().specifier(), link.importer(), barrel));
    Map<Module, Destination> destinations = new LinkedHashMap<>();
    for (String name : names) {
      Route route = routeOf(name);
      if (route != null) {
        Destination to =
            destinations.computeIfAbsent(originOf(name, route), module -> destination(route));
        if (to.names().containsValue(route.name()) && !to.names().containsKey(name)) {
          throw new Unmovable("two of its names stand for one export of " + name(to.module()));
        }
        to.names().put(name, route.name());
      }
    }
    destinations.values().forEach(this::refuseSharedExports);
    return new ArrayList<>(destinations.values());
  }

  private Module originOf(String name, Route route) {
    Module origin = route.origin();
    if (route.hops().isEmpty()) {
      throw new Unmovable("the barrel itself makes " + name);
    }
    if (route.export() == null
        || origin.isInstalled()
        || origin.facts().format() != ModuleFacts.Format.ESM) {
      throw new Unmovable(name + " does not come from an ES module of the project");
    }
    for (Route.Hop hop : route.hops()) {
      if (hop.link().hostChooses() || hop.barrel().facts().format() != ModuleFacts.Format.ESM) {
        throw new Unmovable(name(hop.barrel()) + " does not pass " + name + " on in a fixed way");
      }
      refuseMapping(hop.link().request().specifier(), hop.barrel(), hop.target());
      refuseOtherMocksOf(hop.target());
    }
    return origin;
  }

  private void refuseMapping(String specifier, Module importer, Module target) {
    if (!context.mocks().resolve(specifier, importer).equals(List.of(target))) {
      throw new Unmovable("the test runner maps '" + specifier + "' to another file");
    }
  }

  private void refuseOtherMocksOf(Module module) {
    for (Mock other : others) {
      if (other.target() == module) {
        throw new Unmovable(
            name(other.file())
                + ":"
                + other.place().line()
                + " mocks "
                + name(module)
                + " as well");
      }
    }
  }

  private Destination destination(Route route) {
    Span call = first.call().call();
    Request asImport =
        new Request(
            Request.Kind.IMPORT,
            Request.Timing.LOAD,
            first.call().specifier(),
            call,
            call,
            null,
            false,
            false,
            List.of(),
            null);
    Link via = route.hops().get(route.hops().size() - 1).link();
    String specifier =
        context.speller().specifier(new Link(file, -1, asImport, barrel, false, true), via);
    if (specifier == null
        || !context.mocks().resolve(specifier, file).equals(List.of(route.origin()))) {
      throw new Unmovable("this file has no path to " + name(route.origin()));
    }
    return new Destination(route.origin(), specifier, new LinkedHashMap<>());
  }

  /** A module that imported directly before must not begin to get the mock. */
  private void refuseSharedExports(Destination to) {
    Map<String, Link> direct = takenDirectly(to.module());
    for (String name : to.names().values()) {
      Link link = direct.get(name);
      if (link != null) {
        throw new Unmovable(
            name(link.importer())
                + " imports "
                + name
                + " directly, and would begin to get the mock");
      }
    }
  }

  /** Whether the tests load the module other than through barrels that only pass it on. */
  boolean isLoadedDirectly(Module module) {
    return !takenDirectly(module).isEmpty()
        || context.importers().of(module).stream()
            .anyMatch(
                link -> link.request().isBare() && scope.loaded().mayInclude(link.importer()));
  }

  boolean isInCycle(Module module) {
    return context.mocks().testGraph().leadsTo(module, module);
  }

  boolean hasEffects() {
    return !context.effects().effectfulFrom(barrel).isEmpty();
  }

  /**
   * Checks that the real barrel may load where its mock kept it out.
   *
   * @param replaced the destinations whose real code will not run
   */
  void checkRealBarrelMayLoad(List<Destination> destinations, Set<Module> replaced) {
    Set<Module> cut = new HashSet<>(scope.replaced());
    cut.remove(barrel);
    // A partial mock or an automock runs the real module too.
    others.stream()
        .filter(other -> !context.mocks().skipsOriginal(other))
        .forEach(other -> cut.remove(other.target()));
    cut.addAll(replaced);
    LoadedModules byBarrel = context.mocks().testGraph().loadedWith(List.of(barrel), cut);
    for (Module effectful : context.effects().effectfulFrom(barrel)) {
      if (LoadEffects.runs(effectful, byBarrel)) {
        throw new Unmovable(
            "the test would then load " + name(effectful) + ", which has an effect");
      }
    }
    for (Module module : byBarrel.known()) {
      if (module.isOwnScript()) {
        refuseReadOfMock(module, destinations);
      } else if (!scope.loaded().known().contains(module)
          && module.kind() != Module.Kind.BUILTIN
          && !module.path().endsWith(".json")) {
        // A barrel is often mocked just because the runner cannot load what lies behind it.
        throw new Unmovable("the test would then load " + name(module) + " for the first time");
      }
    }
  }

  private void refuseReadOfMock(Module module, List<Destination> destinations) {
    boolean ranBefore = scope.loadedAtStart().known().contains(module);
    for (Read read : ranBefore ? List.<Read>of() : context.effects().readsOf(module)) {
      if (destinations.stream().anyMatch(to -> to.module() == read.owner())
          || others.stream().anyMatch(other -> mayReplace(other, read))) {
        throw new Unmovable(
            "the test would then load "
                + name(module)
                + ", which at once uses the mocked "
                + read.name());
      }
    }
  }

  private boolean mayReplace(Mock mock, Read read) {
    Module target = mock.target();
    if (!mock.replacesModule() || target.isInstalled() || target == read.owner()) {
      return target == read.owner() && mock.mayChange(read.name());
    }
    for (String name : context.graph().exports().names(target)) {
      Route route = mock.mayChange(name) ? context.graph().exports().route(target, name) : null;
      if (route != null && route.origin() == read.owner()) {
        return true;
      }
    }
    return false;
  }
}
