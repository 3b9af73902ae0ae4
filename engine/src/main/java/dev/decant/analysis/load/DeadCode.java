package dev.decant.analysis.load;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Role;
import dev.decant.syntax.constants.Constant;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.EvaluatorContext;
import dev.decant.syntax.constants.Term;
import dev.decant.text.Json;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The branches of one file that a production build drops before it follows their requests, such as
 * React's {@code if (process.env.NODE_ENV !== 'production')}.
 */
final class DeadCode implements EvaluatorContext {
  private static final List<String> CLUES = List.of("NODE_ENV", "meta.env", "(false", "0 && ");

  private static final Map<String, Json> PRODUCTION =
      Map.of(
          "process.env.NODE_ENV", Json.of("production"),
          "import.meta.env.DEV", Json.of(false),
          "import.meta.env.PROD", Json.of(true));

  private final Source source;
  private @Nullable List<Span> branches;

  DeadCode(Source source) {
    this.source = source;
  }

  /** The file's tree is long gone, so the first call parses it again if the text gives a clue. */
  boolean holds(Span span) {
    if (branches == null) {
      branches = CLUES.stream().anyMatch(source.text()::contains) ? findBranches() : List.of();
    }
    return branches.stream().anyMatch(branch -> branch.encloses(span));
  }

  private List<Span> findBranches() {
    List<Span> found = new ArrayList<>();
    ConstantEvaluator evaluator = ConstantEvaluator.forFolding(this);
    Parser.parse(source)
        .root()
        .walk(
            node -> {
              boolean dead = isDead(node, evaluator);
              if (dead) {
                found.add(node.span());
              }
              return !dead;
            });
    return found;
  }

  @Override
  public @Nullable Constant defined(String dottedName) {
    Json value = PRODUCTION.get(dottedName);
    return value == null ? null : EvaluatorContext.definition(value);
  }

  private boolean isDead(Node node, ConstantEvaluator evaluator) {
    Role role = node.role();
    boolean isOperand =
        role == Role.RIGHT && node.parent().is(Kind.LOGICAL) && !node.parent().text().equals("??");
    if (!isOperand && role != Role.CONSEQUENT && role != Role.ALTERNATE) {
      return false;
    }
    Node test = node.parent().get(isOperand ? Role.LEFT : Role.TEST);
    Constant outcome = evaluator.outcome(new Term(source, test.withoutTypes(), null));
    return outcome != null
        && (isOperand
            ? outcome.shortCircuits(node.parent().text())
            : outcome.isTruthy() == (role == Role.ALTERNATE));
  }
}
