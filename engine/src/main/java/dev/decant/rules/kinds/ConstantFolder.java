package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.constants.Constant;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.Term;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Json;
import dev.decant.text.Span;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Folds the conditions of one file. What stays live keeps its text, and so its source mapping. */
final class ConstantFolder implements Node.Visitor {
  private static final String NOTHING = "void 0";

  private final Draft file;
  private final ConstantEvaluator evaluator;
  private final Predicate<Node> foldable;
  private final DeadBranches branches;
  private final Set<Node> gone = new HashSet<>();

  ConstantFolder(
      Draft file, ConstantEvaluator evaluator, Predicate<Node> foldable, DeadBranches branches) {
    this.file = file;
    this.evaluator = evaluator;
    this.foldable = foldable;
    this.branches = branches;
  }

  @Override
  public boolean enter(Node node) {
    if (gone.contains(node) || node.has(Flag.IN_TYPE)) {
      return false;
    }
    if (!foldable.test(node)) {
      return true;
    }
    switch (node.kind()) {
      case IF, CONDITIONAL -> foldChoice(node);
      case LOGICAL -> foldLogical(node);
      case IDENTIFIER, MEMBER -> {
        return !substitute(node);
      }
      default -> {}
    }
    return !gone.contains(node);
  }

  private Term term(Node node) {
    return new Term(file.source(), node.withoutTypes(), null);
  }

  /** What literals alone decide is the author's to keep, so only defined names count. */
  private @Nullable Constant valueOf(Node node) {
    Constant value = evaluator.constant(term(node));
    return value != null && value.defined() ? value : null;
  }

  private @Nullable Boolean outcomeOf(Node test) {
    Constant outcome = evaluator.outcome(term(test));
    return (outcome != null && outcome.defined()) ? outcome.isTruthy() : null;
  }

  private void foldChoice(Node node) {
    Node test = node.get(Role.TEST);
    Boolean passes = outcomeOf(test);
    if (passes == null) {
      return;
    }
    Node live = passes ? node.consequent() : node.alternate();
    Node dead = passes ? node.alternate() : node.consequent();
    boolean testCanGo = valueOf(test) != null;
    if (dead != null) {
      gone.add(dead);
    }
    if (testCanGo && node.is(Kind.IF)) {
      gone.add(test);
      branches.keepOnly(node, live, dead);
    } else if (testCanGo && live != null && canStandFor(live, node)) {
      gone.add(test);
      keepOnly(node, live);
    } else if (dead != null) {
      file.replace(dead.outerSpan(), node.is(Kind.IF) ? branches.emptied(dead) : NOTHING);
    }
  }

  private void foldLogical(Node node) {
    Constant left = valueOf(node.left());
    if (left == null) {
      Boolean decisive = node.text().equals("||");
      if (!node.text().equals("??") && decisive.equals(outcomeOf(node.left()))) {
        dropRight(node);
      }
    } else if (!left.shortCircuits(node.text())) {
      if (canStandFor(node.right(), node)) {
        gone.add(node.left());
        keepOnly(node, node.right());
      }
    } else if (node.parent().is(Kind.EXPRESSION_STATEMENT)) {
      gone.add(node);
      file.remove(node.parent());
    } else {
      gone.add(node);
      file.replace(node.span(), print(left, node));
    }
  }

  private void dropRight(Node node) {
    gone.add(node.right());
    file.replace(node.right().outerSpan(), NOTHING);
  }

  private void keepOnly(Node whole, Node part) {
    // In `return(A)?b:c`, the parenthesis is all that parts two words.
    String gap =
        whole.start() > 0 && Literals.isNamePart(file.source().text().charAt(whole.start() - 1))
            ? " "
            : "";
    file.replace(new Span(whole.start(), part.outerSpan().start()), gap);
    if (part.outerSpan().end() < whole.end()) {
      file.replace(new Span(part.outerSpan().end(), whole.end()), "");
    }
  }

  /** Whether a part means the same without the expression around it. */
  private boolean canStandFor(Node part, Node whole) {
    Node user = whole;
    while (user.parent().is(Kind.TYPED)) {
      user = user.parent();
    }
    if (user.role() == Role.CALLEE || user.parent().is(Kind.UNARY)) {
      return false; // A member would bring its `this`, or be deleted.
    }
    Node first = whole;
    while (!first.isParenthesized() && !first.parent().is(Kind.PROGRAM) && startsAlike(first)) {
      first = first.parent();
    }
    // The whole may itself be about to take the place of a conditional that it is an arm of.
    boolean exposed = gone.contains(first.parent().firstChild());
    boolean opensStatement =
        first.is(Kind.EXPRESSION_STATEMENT) || first.parent().is(Kind.EXPORT_DEFAULT) || exposed;
    String text = file.source().slice(part.outerSpan());
    if (opensStatement && !(exposed && text.startsWith("<"))) {
      return !DeadBranches.needsGuard(text)
          && List.of("{", "function", "class", "async").stream().noneMatch(text::startsWith);
    }
    return !(first.role() == Role.BODY && text.startsWith("{"));
  }

  private static boolean startsAlike(Node node) {
    return node.parent().start() == node.start() && !node.is(Kind.EXPRESSION_STATEMENT);
  }

  private boolean substitute(Node node) {
    Constant value = evaluator.definition(term(node));
    if (value == null) {
      return false;
    }
    if (!node.parent().is(Kind.UNARY) || !node.parent().text().equals("delete")) {
      String key = node.has(Flag.SHORTHAND) ? node.text() + ": " : "";
      file.replace(node.span(), key + print(value, node));
    }
    return true;
  }

  private static String print(Constant value, Node place) {
    if (value.json() instanceof Json.Str text) {
      return Literals.string(text.value(), '"');
    }
    if (value.json() == null && place.scope().lookup("undefined") != null) {
      return "(" + NOTHING + ")";
    }
    boolean binds =
        value.json() instanceof Json.Num number
            && (number.value() < 0 || place.role() == Role.OBJECT);
    return binds ? "Number(" + value.code() + ")" : value.code();
  }
}
