package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/**
 * Removes the statements that use some modules, and then the imports that this leaves unused.
 *
 * @param spared accepts the specifiers to keep though they are unused
 * @param sweeping whether a statement goes whatever else it does, and every unused import with it
 */
public record DiscardRule(Selector targets, Predicate<String> spared, boolean sweeping)
    implements Rule {
  @Override
  public void apply(Draft file) {
    UnusedImports imports = new UnusedImports(file);
    file.forEachRequest(
        request -> {
          if (isTarget(file, request)) {
            usesOf(file, request, imports).forEach(use -> removeUse(file, use));
          }
        });
    boolean changed = file.commit();
    file.forEachRequest(
        request -> {
          if (isTarget(file, request)) {
            removeTarget(file, request, imports);
          }
        });
    file.commit();
    if (sweeping) {
      imports.removeAllUnused(spared);
    } else if (changed) {
      imports.removeOrphans(spared);
    }
  }

  private boolean isTarget(Draft file, Request request) {
    return !request.typeOnly() && targets.matches(file, request);
  }

  private static List<Node> usesOf(Draft file, Request request, UnusedImports imports) {
    List<String> locals = imports.localsOf(request);
    if (locals.isEmpty() && !request.isStatement()) {
      return List.of(file.nodeAt(request.span()));
    }
    List<Node> uses = new ArrayList<>();
    locals.forEach(local -> uses.addAll(imports.referencesTo(local)));
    uses.removeIf(use -> use.has(Flag.IN_TYPE));
    return uses;
  }

  /** Leaves a use that cannot go by itself: it may yet go with the code around it. */
  private void removeUse(Draft file, Node use) {
    Node node = use;
    while (sweeping ? isInsideStatement(node) : isPassedOn(node)) {
      node = node.parent();
    }
    if (node.parent().is(Kind.EXPRESSION_STATEMENT)) {
      file.remove(node.parent());
    } else if (isBodyOfHandler(node)) {
      file.replace(node.outerSpan(), "{}");
    }
  }

  /** Whether the parent is still an expression of the same function. */
  private static boolean isInsideStatement(Node node) {
    Node parent = node.parent();
    return !parent.is(Kind.EXPRESSION_STATEMENT)
        && !parent.is(Kind.PROGRAM)
        && !parent.is(Kind.BLOCK)
        && !parent.isFunction()
        && !parent.isClass();
  }

  /** Whether the parent does nothing but use this value, or decide whether to. */
  private static boolean isPassedOn(Node node) {
    Node parent = node.parent();
    return switch (parent.kind()) {
      case MEMBER -> node.role() == Role.OBJECT;
      case CALL, NEW, TAGGED_TEMPLATE -> node.role() == Role.CALLEE;
      case ASSIGNMENT -> node.role() == Role.LEFT;
      case LOGICAL -> node.role() == Role.RIGHT && isInert(parent.left());
      case AWAIT, TYPED, UNARY, UPDATE -> true;
      default -> false;
    };
  }

  private static boolean isInert(Node condition) {
    List<Node> effects = new ArrayList<>();
    condition.walk(
        node -> {
          switch (node.kind()) {
            case CALL, NEW, TAGGED_TEMPLATE, IMPORT_CALL, ASSIGNMENT, UPDATE, AWAIT, YIELD ->
                effects.add(node);
            default -> {}
          }
          return true;
        });
    return effects.isEmpty();
  }

  /** Nothing reads what {@code onClick={() => track()}} returns. */
  private static boolean isBodyOfHandler(Node node) {
    if (node.role() != Role.BODY || !node.parent().is(Kind.ARROW)) {
      return false;
    }
    Node attribute = node.parent().parent();
    String name = attribute.is(Kind.JSX_ATTRIBUTE) ? attribute.keyName() : null;
    return name != null
        && name.length() > 2
        && name.startsWith("on")
        && Character.isUpperCase(name.charAt(2));
  }

  private static void removeTarget(Draft file, Request request, UnusedImports imports) {
    List<String> locals = imports.localsOf(request);
    List<Span> left = new ArrayList<>();
    usesOf(file, request, imports).forEach(use -> left.add(use.span()));
    boolean passedOn = request.isStatement() && request.kind() != Request.Kind.IMPORT;
    if (left.isEmpty()
        && (passedOn || locals.stream().anyMatch(name -> imports.isUsed(request, name)))) {
      left.add(request.span());
    }
    for (Span use : left) {
      file.error(
          use,
          Json.quote(request.specifier()) + " is discarded, but other code needs this use of it",
          "make the use a statement of its own, or switch the module off with a \"stub\" rule");
    }
    if (left.isEmpty()) {
      imports.remove(request);
    }
  }
}
