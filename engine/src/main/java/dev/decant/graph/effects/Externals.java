package dev.decant.graph.effects;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.External;
import dev.decant.graph.effects.library.LibraryType;
import dev.decant.graph.effects.library.Signature;
import dev.decant.syntax.facts.ImportedName;
import org.jspecify.annotations.Nullable;

/**
 * Globals and the exports of other packages. What a library's file lists is known from there. For
 * anything else the package's code is opened, if it is small enough to follow.
 */
final class Externals {
  /** Larger files are bundles, which take long to read and seldom turn out to be harmless. */
  static final int MAX_OPENED_SIZE = 120_000;

  private final Evaluation evaluation;

  Externals(Evaluation evaluation) {
    this.evaluation = evaluation;
  }

  External globalObject() {
    return new External("", "", evaluation.evaluations.libraries.builtIn("Global"), null, null);
  }

  /** A built-in object, whatever the program has done to its name. */
  Value global(String name) {
    return Value.of(globalObject().member(name));
  }

  Value prototype(Prototype prototype) {
    return Value.of(globalObject().member(prototype.constructor()).member("prototype"));
  }

  /** A regular expression. With some flags, matching moves its {@code lastIndex}. */
  Value regExp(@Nullable String flags) {
    String type =
        flags == null || flags.contains("y")
            ? "StickyRegExp"
            : flags.contains("g") ? "GlobalRegExp" : "RegExp";
    return evaluation.heap.product(evaluation.evaluations.libraries.builtIn(type), Value.NONE);
  }

  boolean isStickyRegExp(HeapObject object) {
    return object.type != null
        && object.type == evaluation.evaluations.libraries.builtIn("StickyRegExp");
  }

  /** A name of what the link leads to, which is another package or no script. */
  Value imported(Link link, String name) {
    Module target = link.target();
    if (isData(link)) {
      HeapObject data = evaluation.evaluations.data(target);
      return Value.of(
              name.equals("default") || name.equals(ImportedName.NAMESPACE) ? data : data.inside())
          .widened();
    }
    Module script = target.kind() == Module.Kind.SCRIPT && !link.hostChooses() ? target : null;
    LibraryType type = evaluation.evaluations.library(link).exports();
    return valueOf(
        new External(link.request().specifier(), "", type, script, ImportedName.NAMESPACE)
            .member(name));
  }

  /** A JSON file, or the class names of a CSS module. */
  private static boolean isData(Link link) {
    Module target = link.target();
    return target.isStylesheet()
        || (target.kind() == Module.Kind.ASSET && target.path().endsWith(".json"));
  }

  private static Value valueOf(External external) {
    return external.type() != null && external.type().isPrimitive()
        ? Value.ANY_PRIMITIVE
        : Value.of(external);
  }

  Value member(External object, @Nullable String key) {
    External member = object.member(key);
    if (object.isGlobal()) {
      return ofGlobal(object, key, member);
    }
    if (member.type() != null
        || (object.isNamespace() && key != null)
        || member.path().equals(object.path())
        || evaluation.evaluations.pureCalls.leadsToEntry(member)) {
      return valueOf(member);
    }
    if (key != null
        && Prototype.FUNCTION.has(key)
        && object.type() != null
        && object.type().signature() != null) {
      return Prototype.FUNCTION.method(key);
    }
    Value opened = open(object);
    if (opened != null) {
      return key == null
          ? evaluation.reads.contents(opened).widened()
          : evaluation.reads.get(opened, key);
    }
    evaluation.sharedAccesses.read(object, key);
    return Value.of(member);
  }

  private Value ofGlobal(External object, @Nullable String key, External member) {
    String path = object.path();
    Prototype prototype = Prototype.at(path);
    if (key != null && member.type() == null) {
      if (prototype != null && !prototype.method(key).isNone()) {
        return prototype.method(key);
      }
      if (Prototype.FUNCTION.has(key) && object.type() != null && !path.isEmpty()) {
        return Prototype.FUNCTION.method(key);
      }
    }
    evaluation.sharedAccesses.read(object, key);
    if (path.equals("process.env") || path.equals("import.meta.env")) {
      evaluation.findings.readsEnvironment |= !"NODE_ENV".equals(key) && !"DEV".equals(key);
      return Value.ANY_PRIMITIVE;
    }
    evaluation.findings.statementReadsGlobal |= member.type() == null;
    return valueOf(member);
  }

  /** The value, with what packages' code makes of it wherever that can be followed. */
  Value opened(Value value) {
    Value all = value;
    for (Ref ref : value.refs()) {
      Value inner =
          ref instanceof External external && external.type() == null ? open(external) : null;
      all = inner == null ? all : all.or(inner);
    }
    return all;
  }

  /** What the package's own code makes of it, or null if that cannot be followed. */
  @Nullable Value open(External external) {
    Module module = external.module();
    String export = external.export();
    if (module == null
        || export == null
        || !evaluation.opensPackages
        || !evaluation.evaluations.isSmall(module)) {
      return null;
    }
    Value value = evaluation.imports.export(module, export);
    return value.refs().containsAll(evaluation.heap.unknown().refs())
            || value.refs().contains(external)
        ? null
        : value;
  }

  Value call(External callee, Value self, Arguments arguments, Calls.Site site) {
    Value modelled =
        callee.isGlobal()
            ? new GlobalFunctions(evaluation, self, arguments).call(callee.path())
            : new CompilerHelpers(evaluation).call(callee, arguments);
    if (modelled != null) {
      return modelled;
    }
    if (evaluation.evaluations.pureCalls.has(callee)) {
      return evaluation.calls.handOver(arguments.all());
    }
    Findings.Call description = describe(callee, site);
    Signature signature = callee.type() == null ? null : callee.type().signature();
    if (signature != null) {
      if (signature.readsState()) {
        evaluation.sharedAccesses.read(callee, null);
      }
      return new LibraryCall(evaluation, signature, self, arguments).make(description);
    }
    // What is vouched for needs no judging, and its package no reading.
    Value opened = evaluation.findings.vouched > 0 ? null : open(callee);
    if (opened == null) {
      return evaluation.calls.unknown(self.or(Value.of(callee)), arguments, description);
    }
    Findings.Call outerCall = evaluation.findings.outerCall;
    evaluation.findings.outerCall = outerCall != null ? outerCall : description;
    Value result = evaluation.calls.call(opened, self, arguments, site);
    evaluation.findings.outerCall = outerCall;
    return result;
  }

  private static Findings.Call describe(External callee, Calls.Site site) {
    if (callee.isGlobal()) {
      return site.describe(callee.path(), "", callee.entry());
    }
    String name = site.name().isEmpty() ? callee.describe() : site.name();
    return site.describe(name, " from '" + callee.specifier() + "'", callee.entry());
  }
}
