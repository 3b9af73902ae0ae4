package dev.decant.syntax.facts;

import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One mention of another module.
 *
 * @param literal the specifier as written, quotes included
 * @param span the whole statement with its semicolon, or the call for {@code require} and {@code
 *     import()}
 * @param attributes the text of {@code with { ... }}, or of the second argument of {@code import()}
 * @param typeOnly written {@code import type}, {@code import typeof} or {@code export type}
 * @param ignored marked by a {@code decant-ignore} comment
 * @param names the clause of an import or re-export; empty for a bare import, a star and a call
 * @param result how the value of a call is used; null for a statement
 */
public record Request(
    Kind kind,
    Timing timing,
    String specifier,
    Span literal,
    Span span,
    @Nullable String attributes,
    boolean typeOnly,
    boolean ignored,
    List<ImportedName> names,
    @Nullable ResultUse result) {

  public enum Kind {
    IMPORT,
    /** {@code export { a } from} and {@code export * as a from}. */
    REEXPORT,
    REEXPORT_ALL,
    /** Also TypeScript's {@code import a = require()}. */
    REQUIRE,
    DYNAMIC_IMPORT,
    /**
     * Names a module without being open to a rewrite: {@code import('./a').T} in a type, {@code
     * require.resolve}, {@code jest.requireActual}, {@code new URL('./a', import.meta.url)}, {@code
     * import defer} and {@code import source}.
     */
    REFERENCE
  }

  /** When the request runs, relative to the loading of its module. */
  public enum Timing {
    /** Always, while the module loads. */
    LOAD,
    /** While the module loads, under a condition or in a {@code try}. */
    MAYBE_LOAD,
    /** In a function, asynchronously, or never. */
    LATER
  }

  public boolean isStatement() {
    return kind == Kind.IMPORT || kind == Kind.REEXPORT || kind == Kind.REEXPORT_ALL;
  }

  /** Whether the module is asked for only to run it. */
  public boolean isBare() {
    if (result != null) {
      return result instanceof ResultUse.Discarded;
    }
    return (kind == Kind.IMPORT || kind == Kind.REEXPORT) && names.isEmpty() && !typeOnly;
  }

  /** The exports that it asks for by name, with {@link ImportedName#NAMESPACE} for any. */
  public List<String> takenNames() {
    List<String> taken = new ArrayList<>();
    for (ImportedName name : names) {
      if (name.isNamespace() && name.members() != null) {
        name.members().forEach(member -> taken.add(member.name()));
      } else {
        taken.add(name.imported());
      }
    }
    if (result instanceof ResultUse.Members members) {
      members.uses().forEach(member -> taken.add(member.name()));
    } else if (result instanceof ResultUse.Destructured pattern) {
      pattern.properties().forEach(property -> taken.add(property.key()));
    } else if (result instanceof ResultUse.Escapes) {
      taken.add(ImportedName.NAMESPACE);
    }
    return taken;
  }
}
