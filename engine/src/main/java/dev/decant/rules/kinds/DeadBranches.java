package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Scope;
import dev.decant.text.Span;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Cuts the dead branch out of an {@code if}, and keeps the variables that it hoists. */
final class DeadBranches {
  private final Draft file;
  private final boolean sharesNames;

  /** With {@code sharesNames}, what a live block declares may be seen after the {@code if}. */
  DeadBranches(Draft file, boolean sharesNames) {
    this.sharesNames = sharesNames;
    this.file = file;
  }

  /**
   * Whether code could be read as going on with a line that has no semicolon, or as a directive.
   */
  static boolean needsGuard(String code) {
    return "([`+-/<'\"".indexOf(code.charAt(0)) >= 0;
  }

  /** A block that declares what a dead statement did, and does nothing. */
  String emptied(Node dead) {
    String hoisted = hoisted(dead);
    return hoisted.isEmpty() ? "{}" : "{ " + hoisted + "}";
  }

  void keepOnly(Node statement, @Nullable Node live, @Nullable Node dead) {
    String hoisted = dead == null ? "" : hoisted(dead);
    boolean listed = Draft.isListed(statement);
    if (live == null || (live.is(Kind.BLOCK) && live.firstChild() == null)) {
      if (hoisted.isEmpty()) {
        file.remove(statement);
      } else {
        file.replace(statement.span(), listed ? hoisted.trim() : "{ " + hoisted + "}");
      }
    } else if (listed && !live.is(Kind.FUNCTION_DECLARATION)) {
      splice(statement, live, hoisted);
    } else if (hoisted.isEmpty() && live.is(Kind.BLOCK)) {
      cut(statement, live.span(), "", "");
    } else {
      cut(statement, live.span(), "{ " + hoisted, " }");
    }
  }

  /** Makes the live statements a part of the list that held the {@code if}. */
  private void splice(Node statement, Node live, String hoisted) {
    List<Node> body = live.is(Kind.BLOCK) && !needsBraces(live) ? live.items() : List.of(live);
    Node last = body.get(body.size() - 1);
    Span kept = new Span(body.get(0).start(), last.end());
    String code = file.source().slice(kept);
    boolean closed = code.endsWith(";") || last.is(Kind.BLOCK);
    cut(statement, kept, hoisted.isEmpty() && needsGuard(code) ? ";" : hoisted, closed ? "" : ";");
  }

  private boolean needsBraces(Node block) {
    Scope scope = block.scope();
    return scope.node() == block
        && scope.bindings().stream()
            .anyMatch(
                binding -> !sharesNames || block.parent().scope().lookup(binding.name()) != null);
  }

  private void cut(Node statement, Span kept, String before, String after) {
    file.replace(new Span(statement.start(), kept.start()), before);
    if (kept.end() < statement.end() || !after.isEmpty()) {
      file.replace(new Span(kept.end(), statement.end()), after);
    }
  }

  /** A declaration of the variables that outlive a statement, and a space; or nothing. */
  private static String hoisted(Node dead) {
    Set<String> names = new LinkedHashSet<>();
    dead.walk(
        node -> {
          Binding binding = node.has(Flag.DECLARES) ? node.binding() : null;
          if (binding != null
              && binding.form() != Binding.Form.IMPORT
              && isOutside(binding, dead)) {
            names.add(binding.name());
          }
          return true;
        });
    return names.isEmpty() ? "" : "var " + String.join(", ", names) + "; ";
  }

  private static boolean isOutside(Binding binding, Node dead) {
    return !dead.span().encloses(binding.scope().node().span());
  }
}
