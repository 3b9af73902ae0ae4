package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * What stands around one {@code require} or {@code import()}. Few calls need this, so it parses.
 */
public final class CallSite {
  private final Node call;

  private CallSite(Node call) {
    this.call = call;
  }

  public static CallSite of(Source source, Request request) {
    return new CallSite(nodeAt(Parser.parse(source), request.span()));
  }

  /** The innermost node that encloses the span. */
  static Node nodeAt(Program program, Span span) {
    Node node = program.root();
    Node child = node.firstChild();
    while (child != null) {
      boolean encloses = child.span().encloses(span);
      node = encloses ? child : node;
      child = encloses ? child.firstChild() : child.nextSibling();
    }
    return node;
  }

  /** Whether a variable of the file hides the global of this name here. */
  public boolean shadows(String global) {
    return call.scope().lookup(global) != null;
  }

  /** Whether the code around the call goes on if the module throws as it loads. */
  public boolean catchesErrors() {
    boolean inFunction = false;
    Node node = call;
    for (; !node.is(Kind.PROGRAM); node = node.parent()) {
      if (isGuarded(node)) {
        return true;
      }
      inFunction |= node.isFunction();
    }
    return inFunction && guardsOwnFunction(node);
  }

  private static boolean isGuarded(Node node) {
    return node.parent().is(Kind.TRY)
        ? node.role() == Role.BODY
        : handlesRejection(node.parent(), node);
  }

  /** Whether a {@code try} calls a function or a parameter of the file, which may lead anywhere. */
  private static boolean guardsOwnFunction(Node program) {
    List<Node> guardedCalls = new ArrayList<>();
    program.walk(
        node -> {
          Binding callee = node.is(Kind.CALL) ? node.callee().binding() : null;
          if (callee != null && callee.form() != Binding.Form.IMPORT) {
            for (Node outer = node;
                !outer.is(Kind.PROGRAM) && !outer.isFunction();
                outer = outer.parent()) {
              if (isGuarded(outer)) {
                guardedCalls.add(node);
              }
            }
          }
          return guardedCalls.isEmpty();
        });
    return !guardedCalls.isEmpty();
  }

  private static boolean handlesRejection(Node call, Node part) {
    if (!call.is(Kind.CALL)) {
      return false;
    }
    if (part.role() == Role.CALLEE) {
      return Trees.isMember(part, "catch")
          || (Trees.isMember(part, "then") && call.items().size() > 1);
    }
    return Trees.isCall(call, "Promise", "allSettled") || Trees.isCall(call, "Promise", "any");
  }
}
