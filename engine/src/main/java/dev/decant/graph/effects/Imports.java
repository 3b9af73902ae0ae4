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

  private final Evaluation evaluation;

  Imports(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  Value binding(Link link, String name) {
    if (!link.runs()) {
      return Value.ANY_PRIMITIVE;
    }
    return isClosed(link) ? external(link, name) : orTwin(export(link.target(), name), link);
  }

  /** Where a host may pick another file, such as a platform's twin, its value may be anything. */
  private Value orTwin(Value value, Link link) {
    return link.hostChooses() ? value.or(evaluation.heap.unknown()) : value;
  }

  Value require(Link link) {
    if (link.importer() != evaluation.module || link.request().timing() == Request.Timing.LATER) {
      evaluation.findings.effect(Effect.Kind.OTHER, "loads '" + link.request().specifier() + "'");
    }
    if (!isClosed(link) && canOpen(link.target()) && link.target().summary().replacesExports()) {
      evaluation.findings.read(link.target(), "module.exports");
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
      evaluation.findings.read(link.target(), name);
    }
    return evaluation.externals.imported(link, name);
  }

  Value export(Module module, String name) {
    if (name.equals(ImportedName.NAMESPACE)) {
      return Value.of(new Namespace(module));
    }
    Route route = evaluation.evaluations.graph.exports().route(module, name);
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
        evaluation.findings.read(hop.barrel(), exported);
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
    return !module.isInstalled()
        || module == evaluation.module
        || evaluation.evaluations.isSmall(module);
  }

  /**
   * A package's files often complete each other's objects. In the project, such a write is an
   * effect that its readers are ordered against.
   */
  private Evaluation run(Module module) {
    Evaluation origin = evaluation.evaluations.require(module);
    if (module.isInstalled()) {
      evaluation.heap.adopt(origin);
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
      evaluation.findings.read(module, name);
      return evaluation.heap.unknown();
    }
    Evaluation origin = run(module);
    Integer variable = origin.isEsm() ? origin.variableNamed(export.binding()) : null;
    if (variable != null) {
      return evaluation.scopes.read(variable, origin.topLevel);
    }
    evaluation.findings.read(module, name);
    return property(origin, name);
  }

  /** A name that the module is not seen to export. */
  private Value unlisted(Module module, String name) {
    evaluation.findings.read(module, name);
    for (ModuleFacts.Star star : module.facts().stars()) {
      Link link = module.link(star.request());
      if (!star.typeOnly() && isClosed(link)) {
        return external(link, name);
      }
    }
    return module.facts().format() == ModuleFacts.Format.ESM || !canOpen(module)
        ? evaluation.heap.unknown()
        : property(run(module), name);
  }

  private Value property(Evaluation origin, String name) {
    if (!origin.isComplete() && origin != evaluation) {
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
    if (!evaluation.stepLimit.enter()) {
      return evaluation.calls.handOver(exports);
    }
    Value value = evaluation.reads.get(exports, name);
    evaluation.stepLimit.leave();
    return value;
  }

  /** What {@code module.exports} holds, without the first object if that is replaced. */
  Value moduleExports(Module module) {
    if (!canOpen(module)) {
      return evaluation.heap.unknown();
    }
    Evaluation origin = run(module);
    Value record = origin.topLevel.cell(LoadSummary.MODULE).value;
    if (record.refs().isEmpty() || !(record.refs().get(0) instanceof HeapObject object)) {
      return evaluation.heap.unknown();
    }
    Value exports = object.property("exports").value;
    List<Ref> refs = exports.refs();
    boolean replaced = origin.summary.replacesExports() && refs.size() > 1;
    return replaced ? new Value(Value.Primitive.NONE, "", refs.subList(1, refs.size())) : exports;
  }

  Value allExports(Module module) {
    if (evaluation.module.entersPackageOf(module) && module.passesNamesOn()) {
      // That would open the whole package.
      return evaluation.heap.unknown();
    }
    if (!evaluation.stepLimit.enter()) {
      return evaluation.calls.handOver(Value.of(new Namespace(module)));
    }
    Value.Union all = new Value.Union();
    for (String name : evaluation.evaluations.graph.exports().names(module)) {
      all.add(export(module, name));
    }
    if (!module.facts().exportsAreKnown() || module.summary().replacesExports()) {
      evaluation.findings.read(module, "module.exports");
      all.add(evaluation.reads.contents(moduleExports(module)));
    }
    evaluation.stepLimit.leave();
    return all.value();
  }

  /** Listing the keys of an ES module checks that each binding has its value. */
  void readKeys(Module module) {
    if (module.facts().format() == ModuleFacts.Format.ESM) {
      allExports(module);
    } else {
      evaluation.findings.read(module, "module.exports");
    }
  }
}
