package dev.decant.graph.effects;

import dev.decant.graph.Module;
import dev.decant.graph.effects.Ref.External;
import dev.decant.syntax.effects.Code;
import dev.decant.syntax.effects.Op;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The calls that the user vouches for. */
final class PureCalls {
  private final Set<String> entries;

  PureCalls(List<String> entries) {
    this.entries = new HashSet<>(entries);
  }

  /**
   * A callee as an entry spells it, or empty if it has no name. Calling what {@code f()} gives
   * counts as calling {@code f}.
   */
  static String nameOf(Code callee) {
    Code code = withoutCalls(callee);
    if (!code.is(Op.MEMBER)) {
      return switch (code.op()) {
        case VARIABLE, IMPORT, GLOBAL -> code.text();
        case THIS -> "this";
        case SUPER -> "super";
        default -> "";
      };
    }
    Code object = code.part(0);
    String owner = nameOf(object) + (isCall(object) ? "()" : "");
    String key = code.part(1).is(Op.STRING) ? code.part(1).text() : "*";
    return owner.isEmpty() || owner.equals("()") ? key : owner + "." + key;
  }

  private static boolean isCall(Code code) {
    return code.is(Op.CALL) || code.is(Op.NEW) || code.is(Op.SITE);
  }

  private static Code withoutCalls(Code callee) {
    Code code = callee;
    while (isCall(code) || code.is(Op.SEQUENCE)) {
      code = code.part(code.is(Op.SEQUENCE) ? code.parts().size() - 1 : 0);
    }
    return code;
  }

  boolean has(String name) {
    return !name.isEmpty() && entries.contains(name);
  }

  boolean has(External callee) {
    return !entries.isEmpty() && (has(callee.entry()) || has(callee.entry(callee.packageName())));
  }

  /** Whether an entry names it, or something below it. */
  boolean leadsToEntry(External object) {
    for (String entry : entries) {
      if (entry.startsWith(object.entry())
          || entry.startsWith(object.entry(object.packageName()))) {
        return true;
      }
    }
    return false;
  }

  boolean has(Code callee, Module module) {
    if (entries.isEmpty()) {
      return false;
    }
    External imported = imported(withoutCalls(callee), module);
    return has(nameOf(callee)) || (imported != null && has(imported));
  }

  /** The import that the code names, as it is written, whether or not its module is opened. */
  private static @Nullable External imported(Code code, Module module) {
    if (code.is(Op.MEMBER) && code.part(1).is(Op.STRING)) {
      External object = imported(code.part(0), module);
      return object == null ? null : object.member(code.part(1).text());
    }
    if (!code.is(Op.IMPORT)) {
      return null;
    }
    String specifier = module.facts().requests().get(code.number()).specifier();
    return External.named(specifier).member(code.part(0).text());
  }
}
