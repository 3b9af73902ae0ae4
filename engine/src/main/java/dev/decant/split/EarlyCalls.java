package dev.decant.split;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/**
 * In an import cycle, a function can be called before its file has run. Once compiled to CommonJS,
 * a re-export of it cannot, so such a function stays in the old file.
 */
final class EarlyCalls {
  private EarlyCalls() {}

  static void pin(
      Outline outline,
      Groups groups,
      List<Module> cycle,
      ModuleGraph graph,
      List<String> pureCalls) {
    if (cycle.isEmpty()) {
      return;
    }
    String path = outline.module.path();
    ModuleGraph probe = graph.with(Map.of(path, withoutHoisting(outline)));
    LoadAnalysis analysis = new LoadAnalysis(probe, pureCalls);
    for (Module member : cycle) {
      for (Read read : analysis.readsOf(probe.module(member.path()))) {
        Binding binding =
            read.owner().path().equals(path) ? outline.program.scope().own(read.name()) : null;
        if (binding != null && isHoisted(binding) && outline.isMovable(binding)) {
          String cause =
              "in an import cycle, this may use " + binding.name() + " before its file has run";
          groups.tie(outline.ownerOf(binding), groups.home(), read.place(), cause);
        }
      }
    }
  }

  private static boolean isHoisted(Binding binding) {
    return binding.form() == Binding.Form.FUNCTION || binding.form() == Binding.Form.VAR;
  }

  /** The analysis reports no use of a function declaration, so each is made a constant. */
  private static Source withoutHoisting(Outline outline) {
    List<Edit> edits = new ArrayList<>();
    for (Piece piece : outline.code) {
      Node function = piece.declaration();
      Node name = function.is(Kind.FUNCTION_DECLARATION) ? function.id() : null;
      if (name != null && function.body() == null) {
        edits.add(Edit.delete(piece.code));
      } else if (name != null) {
        boolean isDefault = piece.node.is(Kind.EXPORT_DEFAULT);
        Span keywords =
            new Span(isDefault ? piece.code.start() : function.start(), function.start());
        edits.add(new Edit(keywords, "const " + name.text() + " = "));
        edits.add(
            Edit.insert(
                function.end(), isDefault ? "; export { " + name.text() + " as default };" : ";"));
      }
    }
    return new Source(outline.module.path(), Edits.apply(outline.source.text(), edits));
  }
}
