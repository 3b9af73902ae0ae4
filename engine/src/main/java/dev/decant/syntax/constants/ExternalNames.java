package dev.decant.syntax.constants;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import org.jspecify.annotations.Nullable;

/**
 * Names what comes from outside the project, whatever variables it has passed through: {@code
 * process.env.NODE_ENV} for a global, and {@code <path>.resolve} for a package's export.
 */
final class ExternalNames {
  /** What {@code createResolver(import.meta.url)} gives, whose paths start at its file. */
  static final String NUXT_RESOLVER = "<@nuxt/kit>.resolver";

  private static final int MAX_SEGMENTS = 48;

  private final ConstantEvaluator evaluator;

  ExternalNames(ConstantEvaluator evaluator) {
    this.evaluator = evaluator;
  }

  /** The dotted name of a global or of {@code import.meta}, if the node spells it out. */
  static @Nullable String asWritten(Node start) {
    String path = "";
    Node node = start;
    for (int depth = 0; node.is(Kind.MEMBER) && depth < MAX_SEGMENTS; depth++) {
      path = "." + node.keyName() + path;
      node = node.object().withoutTypes();
    }
    if (node.is(Kind.IMPORT_META)) {
      return "import.meta" + path;
    }
    return node.isGlobal(node.text()) ? node.text() + path : null;
  }

  @Nullable String of(Term term) {
    if (!evaluator.enter()) {
      return null;
    }
    Node node = term.node();
    String name =
        switch (node.kind()) {
          case IMPORT_META -> "import.meta";
          case IDENTIFIER -> node.isGlobal(node.text()) ? node.text() : ofVariable(term);
          case MEMBER -> node.has(Flag.WRITTEN) ? null : join(of(term.at(node.object())), node);
          case CALL -> evaluator.externals.workingDirectory() == null ? null : ofResult(term);
          default -> null;
        };
    evaluator.leave();
    return name;
  }

  private @Nullable String ofVariable(Term variable) {
    Term declaration = evaluator.declarationOf(variable);
    return declaration == null ? null : ofTarget(declaration);
  }

  private @Nullable String ofTarget(Term target) {
    Node owner = target.node().parent();
    return switch (owner.kind()) {
      case DECLARATOR -> owner.init() == null ? null : of(target.at(owner.get(Role.INIT)));
      case PROPERTY -> join(ofTarget(target.at(owner.parent())), owner);
      case IMPORT_DEFAULT, IMPORT_NAMESPACE -> ofModule(owner.parent().source());
      case IMPORT_EQUALS -> ofModule(owner.source());
      case IMPORT_SPECIFIER -> join(ofModule(owner.parent().source()), owner.imported().text());
      default -> null;
    };
  }

  private @Nullable String ofResult(Term call) {
    String callee = of(call.at(call.node().callee()));
    if ("<module>.createRequire".equals(callee)) {
      return "require";
    }
    if ("<@nuxt/kit>.createResolver".equals(callee) || "<nuxt/kit>.createResolver".equals(callee)) {
      boolean isOwn = call.items().size() == 1 && "import.meta.url".equals(of(call.items().get(0)));
      return isOwn ? NUXT_RESOLVER : null;
    }
    return "require".equals(callee) ? ofModule(call.node().find(Role.ITEM)) : null;
  }

  private static @Nullable String ofModule(@Nullable Node source) {
    String specifier = source == null ? null : source.stringValue();
    if (specifier == null || specifier.startsWith(".")) {
      return null;
    }
    String name = specifier.startsWith("node:") ? specifier.substring("node:".length()) : specifier;
    return name.equals("process") ? name : "<" + name + ">";
  }

  private static @Nullable String join(@Nullable String owner, Node keyed) {
    return join(owner, keyed.keyName());
  }

  private static @Nullable String join(@Nullable String owner, @Nullable String key) {
    if (owner == null || key == null) {
      return null;
    }
    return key.equals("default") && owner.endsWith(">") ? owner : owner + "." + key;
  }
}
