package dev.decant.graph.effects;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.effects.Ref.Namespace;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import java.util.List;

/** Gives one load the values of other modules, and notes each as read. */
final class Imports {

  private final Load load;

  Imports(Load load) {
    this.load = load;
  }

  Value binding(Link link, String name) {
    if (!link.runs()) {
      return Value.ANY_PRIMITIVE;
    }
    return isClosed(link) ? external(link, name) : orTwin(export(link.target(), name), link);
  }

  /** Where a host may pick another file, such as a platform's twin, its value may be anything. */
  private Value orTwin(Value value, Link link) {
    return link.hostChooses() ? value.or(load.heap.unknown()) : value;
  }

  Value require(Link link) {
    if (link.importer() != load.module || link.request().timing() == Request.Timing.LATER) {
      load.findings.effect(Effect.Kind.OTHER, "loads '" + link.request().specifier() + "'");
    }
    if (!isClosed(link) && canOpen(link.target()) && link.target().summary().replacesExports()) {
      load.findings.read(link.target(), "module.exports");
    }
    return binding(link, ImportedName.NAMESPACE);
  }

  /** Whether the target is first known by its name: another package, or what is no script. */
  private static boolean isClosed(Link link) {
    return link.target().kind() != Module.Kind.SCRIPT
        || link.importer().entersPackageOf(link.target());
  }

  private Value external(Link link, String name) {
    if (link.target().kind() == Module.Kind.SCRIPT && !name.equals(ImportedName.NAMESPACE)) {
      load.findings.read(link.target(), name);
    }
    return load.externals.imported(link, name);
  }

  Value export(Module module, String name) {
    if (name.equals(ImportedName.NAMESPACE)) {
      return Value.of(new Namespace(module));
    }
    Route route = load.loads.graph.exports().route(module, name);
    if (route == null) {
      return unlisted(module, name);
    }
    if (route.typeOnly()) {
      return Value.ANY_PRIMITIVE;
    }
    String exported = name;
    Value twins = Value.NONE;
    for (Route.Hop hop : route.hops()) {
      if (hop.copies()) {
        load.findings.read(hop.barrel(), exported);
      }
      if (hop.barrel().isInstalled()
          && !hop.barrel().facts().onlyForwards()
          && canOpen(hop.barrel())) {
        run(hop.barrel());
      }
      exported = hop.imported();
      if (isClosed(hop.link())) {
        return external(hop.link(), hop.imported());
      }
      twins = orTwin(twins, hop.link());
    }
    return origin(route).or(twins);
  }

  private boolean canOpen(Module module) {
    return !module.isInstalled() || module == load.module || load.loads.isSmall(module);
  }

  /**
   * A package's files often complete each other's objects. In the project, such a write is an
   * effect that its readers are ordered against.
   */
  private Load run(Module module) {
    Load origin = load.loads.require(module);
    if (module.isInstalled()) {
      load.heap.adopt(origin);
    }
    return origin;
  }

  private Value origin(Route route) {
    if (route.name().equals(ImportedName.NAMESPACE)) {
      return Value.of(new Namespace(route.origin()));
    }
    Export.Own own = route.export();
    return own == null
        ? unlisted(route.origin(), route.name())
        : own(route.origin(), route.name(), own);
  }

  private Value own(Module module, String name, Export.Own export) {
    if (!canOpen(module)) {
      load.findings.read(module, name);
      return load.heap.unknown();
    }
    Load origin = run(module);
    Integer variable = origin.isEsm() ? origin.variableNamed(export.binding()) : null;
    if (variable != null) {
      return load.scopes.read(variable, origin.topLevel);
    }
    load.findings.read(module, name);
    return property(origin, name);
  }

  /** A name that the module is not seen to export. */
  private Value unlisted(Module module, String name) {
    load.findings.read(module, name);
    for (ModuleFacts.Star star : module.facts().stars()) {
      Link link = module.link(star.request());
      if (!star.typeOnly() && isClosed(link)) {
        return external(link, name);
      }
    }
    return module.facts().format() == ModuleFacts.Format.ESM || !canOpen(module)
        ? load.heap.unknown()
        : property(run(module), name);
  }

  private Value property(Load origin, String name) {
    if (!origin.isComplete() && origin != load) {
      Cell record = origin.topLevel.cell(LoadSummary.MODULE);
      return Value.of(HeapObject.unknown(record));
    }
    Value exports = moduleExports(origin.module);
    ModuleFacts facts = origin.module.facts();
    if (name.equals("default")
        && facts.format() == ModuleFacts.Format.COMMONJS
        && !facts.exports().containsKey(name)) {
      return exports;
    }
    if (!load.budget.enter()) {
      return load.calls.handOver(exports);
    }
    Value value = load.reads.get(exports, name);
    load.budget.leave();
    return value;
  }

  /** What {@code module.exports} holds, without the first object if that is replaced. */
  Value moduleExports(Module module) {
    if (!canOpen(module)) {
      return load.heap.unknown();
    }
    Load origin = run(module);
    Value record = origin.topLevel.cell(LoadSummary.MODULE).value;
    if (record.refs().isEmpty() || !(record.refs().get(0) instanceof HeapObject object)) {
      return load.heap.unknown();
    }
    Value exports = object.property("exports").value;
    List<Ref> refs = exports.refs();
    boolean replaced = origin.summary.replacesExports() && refs.size() > 1;
    return replaced ? new Value(Value.Primitive.NONE, "", refs.subList(1, refs.size())) : exports;
  }

  Value allExports(Module module) {
    if (load.module.entersPackageOf(module) && module.passesNamesOn()) {
      // That would open the whole package.
      return load.heap.unknown();
    }
    if (!load.budget.enter()) {
      return load.calls.handOver(Value.of(new Namespace(module)));
    }
    Value.Union all = new Value.Union();
    for (String name : load.loads.graph.exports().names(module)) {
      all.add(export(module, name));
    }
    if (!module.facts().exportsAreKnown() || module.summary().replacesExports()) {
      load.findings.read(module, "module.exports");
      all.add(load.reads.contents(moduleExports(module)));
    }
    load.budget.leave();
    return all.value();
  }

  /** Listing the keys of an ES module checks that each binding has its value. */
  void readKeys(Module module) {
    if (module.facts().format() == ModuleFacts.Format.ESM) {
      allExports(module);
    } else {
      load.findings.read(module, "module.exports");
    }
  }
}
