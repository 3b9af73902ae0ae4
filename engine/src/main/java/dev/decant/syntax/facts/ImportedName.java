package dev.decant.syntax.facts;

import dev.decant.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One entry in the clause of an import or a re-export.
 *
 * @param imported the other module's name for it: {@code default}, or {@link #NAMESPACE}
 * @param local the binding, or for a re-export the exported name
 * @param span the entry, from its {@code type} or {@code *} to its last name
 * @param modifier {@code type} or {@code typeof}, on the entry or on its statement; else empty
 * @param members for a default or namespace binding whose every use reads a fixed member, those
 *     uses; otherwise null
 */
public record ImportedName(
    String imported,
    String local,
    Span span,
    String modifier,
    Usage usage,
    @Nullable List<MemberUse> members) {

  /** Stands for the module object. No export can have this name, as it is ill-formed Unicode. */
  public static final String NAMESPACE = "*\uD800";

  /** The strongest use of a binding. TypeScript erases an import that no value needs. */
  public enum Usage {
    NONE,
    TYPE,
    /** A type in a decorated signature, which {@code emitDecoratorMetadata} makes a value. */
    METADATA,
    /** Also exporting it, naming it in a component's template, and being the JSX factory. */
    VALUE
  }

  public boolean isNamespace() {
    return imported.equals(NAMESPACE);
  }
}
