package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;

/** The functions that compilers add to CommonJS to imitate ES modules, known by their names. */
enum Helper {
  /** Gives an object whose {@code default} is the default export, or else the whole module. */
  DEFAULT_INTEROP,
  /** As {@link #DEFAULT_INTEROP}, with the other exports too. */
  NAMESPACE_INTEROP,
  /** Gives the exports, with the whole module as {@code default}, as Node does. */
  NODE_INTEROP,
  /** {@code (module, exports)} passes on every export. */
  EXPORT_STAR,
  /** esbuild's {@code (namespace, module, exports)}, which does the same. */
  RE_EXPORT,
  /** {@code (exports, getters)} defines exports; old TypeScript's {@code (module)} copies them. */
  EXPORT,
  /** TypeScript's {@code (exports, module, name, alias)} passes on one export. */
  CREATE_BINDING,
  /** Turns esbuild's namespace object into the exports object. */
  TO_COMMON_JS,
  /** Serves the others, or follows rules of its own. */
  SUPPORT,
  NONE;

  /** The helper that this expression calls. */
  static Helper calledBy(Node call) {
    if (!call.is(Kind.CALL)) {
      return NONE;
    }
    Node callee = call.callee();
    Node last = callee.lastChild();
    if (callee.is(Kind.SEQUENCE)
        && last != null
        && callee.items().size() == 2
        && Trees.isZero(callee.get(Role.ITEM))) {
      callee = last;
    }
    if (callee.is(Kind.MEMBER)) {
      // tslib.__exportStar, or the one export of a module of @swc/helpers or @babel/runtime.
      String key = callee.key().text();
      if (!key.equals("_") && !key.equals("default")) {
        return isModuleObject(callee.object()) ? named(key) : NONE;
      }
      callee = callee.object();
    }
    Binding binding = callee.binding();
    return binding != null && binding.scope().isModule() ? named(callee.text()) : NONE;
  }

  private static boolean isModuleObject(Node object) {
    return object.is(Kind.IDENTIFIER) || Trees.requiredSpecifier(object) != null;
  }

  /** Whether a top-level function or declarator defines a helper. */
  static boolean isDefinedBy(Node declaration) {
    Node id = declaration.id();
    if (id == null || !id.is(Kind.IDENTIFIER)) {
      return false;
    }
    Node init = declaration.init();
    if (init == null) {
      return declaration.isFunction() && named(id.text()) != NONE;
    }
    return isTypeScriptHelper(id.text(), init)
        || (named(id.text()) != NONE && (init.isFunction() || isBuiltIn(init)));
  }

  /** {@code var __name = (this && this.__name) || ...}, whatever the name. */
  private static boolean isTypeScriptHelper(String name, Node init) {
    if (!name.startsWith("__") || !init.is(Kind.LOGICAL)) {
      return false;
    }
    Node guard = init.left();
    while (guard.is(Kind.LOGICAL) && guard.text().equals("||")) {
      guard = guard.left();
    }
    return guard.is(Kind.LOGICAL)
        && guard.left().is(Kind.THIS)
        && Trees.isMember(guard.right(), name);
  }

  private static boolean isBuiltIn(Node value) {
    Node root = value;
    while (root.is(Kind.MEMBER)) {
      root = root.object();
    }
    return root.isGlobal("Object");
  }

  private static Helper named(String name) {
    if (!name.startsWith("_")) {
      return NONE;
    }
    return switch (withoutSuffix(name)) {
      case "__importDefault",
          "_interopRequireDefault",
          "_interop_require_default",
          "_interopDefault" ->
          DEFAULT_INTEROP;
      case "__importStar",
          "_interopRequireWildcard",
          "_interop_require_wildcard",
          "_interopNamespace",
          "__toESM" ->
          NAMESPACE_INTEROP;
      case "_interopNamespaceDefault" -> NODE_INTEROP;
      case "__exportStar", "_exportStar", "_export_star" -> EXPORT_STAR;
      case "__reExport" -> RE_EXPORT;
      case "__export", "_export" -> EXPORT;
      case "__createBinding" -> CREATE_BINDING;
      case "__toCommonJS" -> TO_COMMON_JS;
      case "__create",
          "__defProp",
          "__getOwnPropDesc",
          "__getOwnPropNames",
          "__getProtoOf",
          "__hasOwnProp",
          "__copyProps",
          "__name",
          "__setModuleDefault",
          "_getRequireWildcardCache",
          "_typeof",
          "_interopDefaultLegacy",
          "_interopDefaultCompat",
          "_interopNamespaceCompat",
          "_interopNamespaceDefaultOnly" ->
          SUPPORT;
      default -> NONE;
    };
  }

  /** Compilers number a name that is taken: {@code _export2}, {@code _interopDefault$1}. */
  private static String withoutSuffix(String name) {
    int end = name.length();
    while ("0123456789$".indexOf(name.charAt(end - 1)) >= 0) {
      end--;
    }
    return name.substring(0, end);
  }
}
