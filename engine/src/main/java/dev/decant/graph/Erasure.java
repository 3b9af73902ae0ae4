package dev.decant.graph;

import dev.decant.resolve.Resolver;
import dev.decant.resolve.TsConfig;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.syntax.facts.Request;

/**
 * Which imports of a file are still there once its types are compiled away.
 *
 * @param jsxFactory the binding that the tsconfig has JSX use unseen, or empty
 */
public record Erasure(Policy policy, String jsxFactory) {
  public enum Policy {
    /** JavaScript and Flow: only names marked as types go, and a statement with nothing else. */
    MARKED,
    /** TypeScript's {@code verbatimModuleSyntax}: an emptied statement still loads its module. */
    VERBATIM,
    /** A component file, where a name that only types use shows that it is TypeScript. */
    TYPES,
    /** TypeScript's default: whatever no value needs goes. */
    UNUSED,
    /** As {@link #UNUSED}, with {@code emitDecoratorMetadata}. */
    UNUSED_WITH_METADATA,
    /** A declaration file never runs. */
    EVERYTHING
  }

  private static final Erasure JAVASCRIPT = new Erasure(Policy.MARKED, "");

  public static Erasure of(Module module, Resolver resolver) {
    String path = module.path();
    if (!FileKinds.isTypeScript(path) && !FileKinds.isComponent(path)) {
      return JAVASCRIPT;
    }
    TsConfig config = resolver.tsconfigOf(path);
    String factory = path.endsWith(".tsx") ? config.jsxFactory() : null;
    String binding = factory == null ? "" : factory.substring(0, (factory + ".").indexOf('.'));
    return new Erasure(policy(path, config), binding);
  }

  private static Policy policy(String path, TsConfig config) {
    if (FileKinds.isDeclaration(path)) {
      return Policy.EVERYTHING;
    }
    if (config.keepsUnusedImports()) {
      return Policy.VERBATIM;
    }
    if (FileKinds.isComponent(path)) {
      return Policy.TYPES;
    }
    return config.emitsDecoratorMetadata() ? Policy.UNUSED_WITH_METADATA : Policy.UNUSED;
  }

  public boolean keeps(Request request) {
    if (policy == Policy.EVERYTHING
        || request.typeOnly()
        || request.kind() == Request.Kind.REFERENCE) {
      return false;
    }
    if (policy == Policy.VERBATIM || request.names().isEmpty()) {
      return true;
    }
    for (ImportedName name : request.names()) {
      if (keeps(request, name)) {
        return true;
      }
    }
    return false;
  }

  public boolean keeps(Request request, ImportedName name) {
    boolean isValue = request.kind() != Request.Kind.IMPORT || isJsxFactory(name);
    return name.modifier().isEmpty() && keeps(isValue ? Usage.VALUE : name.usage());
  }

  /** Whether an unmarked import that is used like this survives. */
  public boolean keeps(Usage usage) {
    return switch (policy) {
      case MARKED, VERBATIM -> true;
      case TYPES -> usage != Usage.TYPE;
      case UNUSED -> usage == Usage.VALUE;
      case UNUSED_WITH_METADATA -> usage == Usage.VALUE || usage == Usage.METADATA;
      case EVERYTHING -> false;
    };
  }

  public boolean isJsxFactory(ImportedName name) {
    return name.local().equals(jsxFactory);
  }

  /** Whether a name that stands only in types may be needed as a value all the same. */
  public boolean typesMayNeedValues() {
    return policy == Policy.MARKED || policy == Policy.UNUSED_WITH_METADATA;
  }
}
