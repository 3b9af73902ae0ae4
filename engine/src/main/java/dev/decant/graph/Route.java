package dev.decant.graph;

import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The way from an exported name to the module that makes it.
 *
 * @param hops the re-exports on the way, outermost first; none if the module asked is the origin
 * @param origin the last module that is known to have the name
 * @param name the origin's name for it, or {@code ImportedName.NAMESPACE} for the origin itself
 * @param export null if the origin is opaque, does not clearly have the name, or is meant whole
 */
public record Route(List<Hop> hops, Module origin, String name, Export.@Nullable Own export) {

  /**
   * One re-export. The flags are those of {@link Export.Forwarded}.
   *
   * @param link from the barrel to the next module
   * @param imported the next module's name for the binding
   */
  public record Hop(
      Link link,
      String imported,
      Span span,
      boolean typeOnly,
      boolean copies,
      boolean interop,
      boolean visibleToNode) {

    public Module barrel() {
      return link.importer();
    }

    public Module target() {
      return link.target();
    }

    public Place place() {
      return barrel().place(span);
    }
  }

  /** Whether the name has no value at run time. */
  public boolean typeOnly() {
    for (Hop hop : hops) {
      if (hop.typeOnly()) {
        return true;
      }
    }
    return export != null && export.typeOnly();
  }

  /** Whether the binding may be given another value after its module has loaded. */
  public boolean mayChange() {
    if (export != null) {
      return export.reassigned();
    }
    boolean whole = name.equals(ImportedName.NAMESPACE) || name.equals("default");
    return !whole && origin.kind() == Module.Kind.SCRIPT;
  }

  /** Whether both routes end at one binding. Their modules may be of different graphs. */
  public boolean endsLike(Route other) {
    return origin.path().equals(other.origin.path()) && binding().equals(other.binding());
  }

  private String binding() {
    return export == null || export.binding().isEmpty() ? "export " + name : export.binding();
  }
}
