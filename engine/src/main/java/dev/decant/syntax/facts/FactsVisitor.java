package dev.decant.syntax.facts;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** The one walk of the tree. It hands each node of interest to the reader that wants it. */
final class FactsVisitor implements Node.Visitor {
  final RequestCollector mentions;

  /** Each {@code this} that belongs to no function, which in CommonJS is the exports object. */
  final List<Node> topLevelThis = new ArrayList<>();

  /**
   * The offset of the first {@code return} outside functions, after which nothing is sure to run.
   */
  int firstReturn = Integer.MAX_VALUE;

  /** Whether there is an {@code import.meta} or a top-level {@code await}. */
  boolean hasModuleExpression;

  boolean augmentsTypes;

  /** Every other {@code this}, in source order. */
  private final List<Node> boundThis = new ArrayList<>();

  /** Where the outermost function ends that the walk has entered; and the like, arrows aside. */
  private int functionEnd;

  private int thisOwnerEnd;

  FactsVisitor(Program program) {
    mentions = new RequestCollector(program);
    program.root().walk(this);
    mentions.finish();
  }

  /** The uses of {@code this} that a call of {@code function} binds. */
  List<Node> thisUses(Node function) {
    int found = Collections.binarySearch(boundThis, function, (a, b) -> a.start() - b.start());
    List<Node> uses = new ArrayList<>();
    for (int i = found < 0 ? -found - 1 : found;
        i < boundThis.size() && boundThis.get(i).start() < function.end();
        i++) {
      if (ownerOf(boundThis.get(i)).equals(function)) {
        uses.add(boundThis.get(i));
      }
    }
    return uses;
  }

  private static Node ownerOf(Node use) {
    Node node = use;
    while (!node.is(Kind.PROGRAM) && !bindsThis(node)) {
      node = node.parent();
    }
    return node;
  }

  private static boolean bindsThis(Node node) {
    return (node.isFunction() && !node.is(Kind.ARROW))
        || node.is(Kind.FIELD)
        || node.is(Kind.STATIC_BLOCK);
  }

  @Override
  public boolean enter(Node node) {
    switch (node.kind()) {
      case CALL -> mentions.call(node);
      case ASSIGNMENT -> mentions.mocks.assignment(node);
      case IMPORT_CALL -> mentions.importCall(node);
      case IMPORT, IMPORT_EQUALS, EXPORT_NAMED, EXPORT_ALL -> mentions.statement(node);
      case IMPORT_META -> {
        hasModuleExpression = true;
        mentions.importMeta(node);
      }
      case NAMESPACE -> namespace(node);
      case AWAIT -> hasModuleExpression |= node.start() >= functionEnd;
      case RETURN -> {
        if (node.start() >= functionEnd) {
          firstReturn = Math.min(firstReturn, node.start());
        }
      }
      case THIS -> (node.start() >= thisOwnerEnd ? topLevelThis : boundThis).add(node);
      case ARROW, FUNCTION_DECLARATION, FUNCTION_EXPRESSION, FIELD, STATIC_BLOCK -> {
        functionEnd = Math.max(functionEnd, node.end());
        thisOwnerEnd = bindsThis(node) ? Math.max(thisOwnerEnd, node.end()) : thisOwnerEnd;
      }
      default -> {}
    }
    return true;
  }

  private void namespace(Node node) {
    Node id = node.id();
    augmentsTypes |= id == null || id.is(Kind.STRING);
    if (id != null && id.is(Kind.STRING)) {
      mentions.reference(node, id);
    }
  }
}
