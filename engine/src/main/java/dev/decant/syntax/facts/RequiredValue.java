package dev.decant.syntax.facts;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import org.jspecify.annotations.Nullable;

/**
 * A value that CommonJS code takes unchanged from another module.
 *
 * @param call the {@code require} that gives the module
 * @param name the export, or {@link ImportedName#NAMESPACE}
 * @param wrapper the interop helper that it passes through
 * @param stored whether an export's value was put in a variable on the way, and so is not live
 */
record RequiredValue(Node call, String name, Helper wrapper, boolean stored) {
  private static final int MAX_DEPTH = 12;

  /** The origin of an expression that runs where it stands. */
  static @Nullable RequiredValue of(Node value) {
    return trace(value, value.start(), 0);
  }

  /** For what may run after loading, as in a getter. If it calls {@code require}, it has none. */
  static @Nullable RequiredValue ofLater(Node value) {
    RequiredValue origin = trace(value, Integer.MAX_VALUE, 0);
    return origin == null || value.span().contains(origin.call.start()) ? null : origin;
  }

  boolean isModule() {
    return name.equals(ImportedName.NAMESPACE);
  }

  /** Whether this is the module object or one of its exports, and not just a helper's box. */
  boolean isExportable() {
    return !isModule() || wrapper == Helper.NONE || wrapper == Helper.NAMESPACE_INTEROP;
  }

  @Nullable RequiredValue member(@Nullable String key) {
    if (key == null || !isModule()) {
      return null;
    }
    if (key.equals("default") && wrapper == Helper.NODE_INTEROP) {
      return new RequiredValue(call, ImportedName.NAMESPACE, Helper.NONE, /* stored= */ false);
    }
    boolean absent = wrapper == Helper.DEFAULT_INTEROP && !key.equals("default");
    return absent ? null : new RequiredValue(call, key, wrapper, /* stored= */ false);
  }

  /** Only variables that are set before the offset {@code now} count. */
  private static @Nullable RequiredValue trace(Node node, int now, int depth) {
    if (depth > MAX_DEPTH) {
      return null;
    }
    return switch (node.kind()) {
      case CALL -> traceCall(node, now, depth);
      case IDENTIFIER -> traceVariable(node, now, depth);
      case MEMBER -> {
        RequiredValue object = trace(node.object(), now, depth + 1);
        yield object == null ? null : object.member(node.keyName());
      }
      case ASSIGNMENT -> isExportAssignment(node) ? trace(node.right(), now, depth + 1) : null;
      default -> null;
    };
  }

  /** Babel writes {@code var _a = exports.a = value}. */
  private static boolean isExportAssignment(Node node) {
    return Trees.isAssignment(node) && ExportsObject.memberName(node.left()) != null;
  }

  private static @Nullable RequiredValue traceCall(Node call, int now, int depth) {
    if (Trees.requiredSpecifier(call) != null) {
      return new RequiredValue(call, ImportedName.NAMESPACE, Helper.NONE, /* stored= */ false);
    }
    Helper helper = Helper.calledBy(call);
    Node argument = Trees.argument(call);
    RequiredValue module =
        helper == Helper.NONE || argument == null ? null : trace(argument, now, depth + 1);
    if (argument == null || module == null || !module.isModule() || module.wrapper != Helper.NONE) {
      return null;
    }
    // A second argument switches __toESM and Babel's helper to Node's rules.
    Helper wrapper =
        helper == Helper.NAMESPACE_INTEROP && argument.nextSibling() != null
            ? Helper.NODE_INTEROP
            : helper;
    return switch (wrapper) {
      case DEFAULT_INTEROP, NAMESPACE_INTEROP, NODE_INTEROP ->
          new RequiredValue(module.call, module.name, wrapper, /* stored= */ false);
      case EXPORT_STAR -> module;
      default -> null;
    };
  }

  private static @Nullable RequiredValue traceVariable(Node identifier, int now, int depth) {
    Node id = Trees.soleDeclaration(identifier);
    if (id == null) {
      return null;
    }
    Node property = id.parent().is(Kind.PROPERTY) ? id.parent() : null;
    Node declarator = property == null ? id.parent() : property.parent().parent();
    if (!declarator.is(Kind.DECLARATOR) || !declarator.parent().parent().is(Kind.PROGRAM)) {
      return null;
    }
    Node init = declarator.init();
    RequiredValue origin =
        init == null || declarator.end() > now ? null : trace(init, init.start(), depth + 1);
    if (origin != null && property != null) {
      origin = origin.member(property.keyName());
    }
    return origin == null || origin.isModule()
        ? origin
        : new RequiredValue(origin.call, origin.name, origin.wrapper, /* stored= */ true);
  }
}
