package dev.decant.graph;

import dev.decant.resolve.Resolver;
import dev.decant.resolve.TsConfig;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.syntax.facts.Request;

/** Which imports of a file are still there once its types are compiled away. */
public enum Erasure {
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
  EVERYTHING;

  public static Erasure of(Module module, Resolver resolver) {
    String path = module.path();
    boolean typeScript = FileKinds.isTypeScript(path);
    if (!typeScript && !FileKinds.isComponent(path)) {
      return MARKED;
    }
    if (FileKinds.isDeclaration(path)) {
      return EVERYTHING;
    }
    TsConfig config = resolver.tsconfigOf(path);
    if (config.keepsUnusedImports()) {
      return VERBATIM;
    }
    if (!typeScript) {
      return TYPES;
    }
    return config.emitsDecoratorMetadata() ? UNUSED_WITH_METADATA : UNUSED;
  }

  public boolean keeps(Request request) {
    if (this == EVERYTHING || request.typeOnly() || request.kind() == Request.Kind.REFERENCE) {
      return false;
    }
    if (this == VERBATIM || request.names().isEmpty()) {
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
    return name.modifier().isEmpty()
        && keeps(request.kind() == Request.Kind.IMPORT ? name.usage() : Usage.VALUE);
  }

  /** Whether an unmarked import that is used like this survives. */
  public boolean keeps(Usage usage) {
    return switch (this) {
      case MARKED, VERBATIM -> true;
      case TYPES -> usage != Usage.TYPE;
      case UNUSED -> usage == Usage.VALUE;
      case UNUSED_WITH_METADATA -> usage == Usage.VALUE || usage == Usage.METADATA;
      case EVERYTHING -> false;
    };
  }
}
