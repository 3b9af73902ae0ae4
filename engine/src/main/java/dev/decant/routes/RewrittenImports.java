package dev.decant.routes;

import dev.decant.graph.Module;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Role;
import dev.decant.syntax.constants.Term;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Tells what each {@code import()} asks the bundler for, once barrels have been bypassed. */
final class RewrittenImports {
  /** A call in the new text, by the offset in the old one that it comes from. */
  private record NewCall(int origin, String specifier) {}

  private final Build build;
  private final Scripts scripts;
  private final Map<Module, List<NewCall>> calls = new HashMap<>();

  RewrittenImports(Build build, Scripts scripts) {
    this.scripts = scripts;
    this.build = build;
  }

  /** Null unless the specifier is a literal, since a bundler makes a whole context of any other. */
  RouteObject.@Nullable Import of(Term call) {
    String specifier = specifierOf(call.node());
    if (specifier == null) {
      return null;
    }
    List<String> rewritten = new ArrayList<>();
    for (NewCall made : calls.computeIfAbsent(scripts.moduleOf(call), this::read)) {
      if (call.node().span().contains(made.origin())) {
        rewritten.add(made.specifier());
      }
    }
    return new RouteObject.Import(
        scripts.moduleOf(call).path(),
        specifier,
        rewritten.isEmpty() ? List.of(specifier) : rewritten);
  }

  private List<NewCall> read(Module module) {
    List<Edit> edits = build.edits(module);
    List<NewCall> found = new ArrayList<>();
    if (edits.isEmpty()) {
      return found;
    }
    Source edited = new Source(module.path(), Edits.apply(module.source().text(), edits));
    for (Node call : Parser.parse(edited).importCalls()) {
      String specifier = specifierOf(call);
      if (specifier != null) {
        found.add(new NewCall(Edits.originalOffset(edits, call.start()), specifier));
      }
    }
    return found;
  }

  private static @Nullable String specifierOf(Node call) {
    Node argument = call.find(Role.ITEM);
    return argument == null ? null : argument.withoutTypes().stringValue();
  }
}
