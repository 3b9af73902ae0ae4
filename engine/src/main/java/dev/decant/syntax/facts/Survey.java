package dev.decant.syntax.facts;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The one walk of the tree. It hands each node of interest to the reader that wants it. */
final class Survey implements Node.Visitor {
  final Mentions mentions;

  /** Each {@code this} that belongs to no function, which in CommonJS is the exports object. */
  final List<Node> topLevelThis = new ArrayList<>();

  /**
   * The offset of the first {@code return} outside functions, after which nothing is sure to run.
   */
  int firstReturn = Integer.MAX_VALUE;

  /** Whether there is an {@code import.meta} or a top-level {@code await}. */
  boolean hasModuleExpression;

  boolean augmentsTypes;

  private final Map<Node, List<Node>> thisByOwner = new HashMap<>();
  private final List<Node> thisOwners = new ArrayList<>();
  private int functionDepth;

  Survey(Program program) {
    mentions = new Mentions(program);
    program.root().walk(this);
    mentions.finish();
  }

  /** The uses of {@code this} that a call of {@code function} binds. */
  List<Node> thisUses(Node function) {
    return thisByOwner.getOrDefault(function, List.of());
  }

  @Override
  public boolean enter(Node node) {
    switch (node.kind()) {
      case CALL -> mentions.call(node);
      case IMPORT_CALL -> mentions.importCall(node);
      case IMPORT, IMPORT_EQUALS, EXPORT_NAMED, EXPORT_ALL -> mentions.statement(node);
      case IMPORT_META -> {
        hasModuleExpression = true;
        mentions.importMeta(node);
      }
      case NAMESPACE -> namespace(node);
      case AWAIT -> hasModuleExpression |= functionDepth == 0;
      case RETURN -> {
        if (functionDepth == 0) {
          firstReturn = Math.min(firstReturn, node.start());
        }
      }
      case THIS -> thisUse(node);
      case ARROW -> functionDepth++;
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, FIELD, STATIC_BLOCK -> {
        functionDepth++;
        thisOwners.add(node);
      }
      default -> {
        return node.firstChild() != null;
      }
    }
    return true;
  }

  @Override
  public void leave(Node node) {
    switch (node.kind()) {
      case ARROW -> functionDepth--;
      case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, FIELD, STATIC_BLOCK -> {
        functionDepth--;
        thisOwners.remove(thisOwners.size() - 1);
      }
      default -> {}
    }
  }

  private void thisUse(Node node) {
    if (thisOwners.isEmpty()) {
      topLevelThis.add(node);
    } else {
      Node owner = thisOwners.get(thisOwners.size() - 1);
      thisByOwner.computeIfAbsent(owner, key -> new ArrayList<>()).add(node);
    }
  }

  private void namespace(Node node) {
    Node id = node.id();
    augmentsTypes |= id == null || id.is(Kind.STRING);
    if (id != null && id.is(Kind.STRING)) {
      mentions.reference(node, id);
    }
  }
}
