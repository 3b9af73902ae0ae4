package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** How the variable that holds an import is used. */
final class Uses {
  /** Bounds a chain of {@code import a = b.c}, which may be circular. */
  private static final int MAX_ALIASES = 3;

  private final HiddenUses hidden;

  Uses(HiddenUses hidden) {
    this.hidden = hidden;
  }

  Usage usage(Binding binding) {
    return usage(binding, 0);
  }

  private Usage usage(Binding binding, int depth) {
    if (depth > MAX_ALIASES || hidden.mayRead(binding)) {
      return Usage.VALUE;
    }
    Usage strongest = Usage.NONE;
    for (Node reference : binding.references()) {
      Usage usage = usage(reference, depth);
      if (usage == Usage.VALUE) {
        return usage;
      }
      strongest = usage.compareTo(strongest) > 0 ? usage : strongest;
    }
    return strongest;
  }

  private Usage usage(Node reference, int depth) {
    if (reference.has(Flag.IN_TYPE)) {
      return reference.has(Flag.DECORATED) ? Usage.METADATA : Usage.TYPE;
    }
    Node parent = reference.parent();
    if (parent.is(Kind.EXPORT_SPECIFIER)) {
      return Clauses.modifier(parent).isEmpty() ? Usage.VALUE : Usage.TYPE;
    }
    Node alias = enclosingAlias(reference);
    Binding aliased = alias == null ? null : alias.get(Role.ID).binding();
    if (alias == null || aliased == null || alias.parent().is(Kind.EXPORT_DECLARATION)) {
      return Usage.VALUE;
    }
    // TypeScript erases an alias that no value needs, and with it this use.
    Usage usage = usage(aliased, depth + 1);
    return usage == Usage.NONE ? Usage.TYPE : usage;
  }

  /** The {@code import a = b.c} of which this is the {@code b}. */
  private static @Nullable Node enclosingAlias(Node reference) {
    Node name = reference;
    while (name.role() == Role.OBJECT) {
      name = name.parent();
    }
    return name.role() == Role.INIT && name.parent().is(Kind.IMPORT_EQUALS) ? name.parent() : null;
  }

  /** Every use of the variable, if each reads a fixed member; otherwise null. */
  @Nullable List<MemberUse> members(Binding binding) {
    if (binding.isReassigned() || binding.declarations().size() > 1 || hidden.mayRead(binding)) {
      return null;
    }
    List<MemberUse> uses = new ArrayList<>(binding.references().size());
    for (Node reference : binding.references()) {
      MemberUse use = memberOf(reference);
      // An alias takes a qualified name, so no plain import could stand in for it.
      if (use == null || enclosingAlias(reference) != null) {
        return null;
      }
      uses.add(use);
    }
    return List.copyOf(uses);
  }

  /** The read of a fixed member that {@code object} is the object of, if there is one. */
  static @Nullable MemberUse memberOf(Node object) {
    Node member = object.parent();
    if (object.role() != Role.OBJECT || !member.is(Kind.MEMBER)) {
      return null;
    }
    String name = member.keyName();
    if (name == null || name.startsWith("#") || Trees.isChanged(member)) {
      return null;
    }
    Span accessor = new Span(object.outerSpan().end(), member.end());
    return new MemberUse(name, member.span(), accessor, role(object, member));
  }

  private static MemberUse.Role role(Node object, Node member) {
    if (object.has(Flag.IN_TYPE)) {
      return MemberUse.Role.TYPE;
    }
    if (object.has(Flag.JSX_TAG)) {
      // In <ns.a.B>, ns.a is no tag, and any name may take its place.
      return member.role() == Role.OBJECT ? MemberUse.Role.VALUE : MemberUse.Role.JSX_TAG;
    }
    Node use = Trees.withTypes(member);
    boolean called = use.role() == Role.CALLEE && !use.parent().is(Kind.NEW);
    return called || use.parent().is(Kind.DECORATOR) ? MemberUse.Role.CALLEE : MemberUse.Role.VALUE;
  }
}
