package dev.decant.syntax.constants;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.text.Place;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * An expression, with all that is needed to tell what its names mean. A PROGRAM stands for the
 * namespace of its module.
 *
 * @param call the innermost call that was entered on the way here
 */
public record Term(Source source, Node node, @Nullable Call call) {
  /** One call of a function whose body is being read. Calls compare by identity. */
  public static final class Call {
    private final Term function;
    private final List<Term> arguments;

    Call(Term function, List<Term> arguments) {
      this.function = function;
      this.arguments = arguments;
    }
  }

  /** Another node of the same piece of code. */
  public Term at(Node other) {
    return new Term(source, other.withoutTypes(), call);
  }

  /** The elements of an array, the arguments of a call or the children of an element. */
  public List<Term> items() {
    List<Term> items = new ArrayList<>();
    node.items().forEach(item -> items.add(at(item)));
    return items;
  }

  /** This function, as it runs with these arguments. */
  public Term calledWith(List<Term> arguments) {
    return new Term(source, node, new Call(this, arguments));
  }

  /** What a function around this expression was called with; null if that is unknown. */
  @Nullable List<Term> argumentsOf(Node function) {
    for (Call outer = call; outer != null; outer = outer.function.call) {
      if (outer.function.node == function) {
        return outer.arguments;
      }
    }
    return null;
  }

  /** Where this is written, and where the arguments of the calls around it are. */
  void addOrigin(StringBuilder text, int depth) {
    text.append(source.path()).append(':').append(node.start()).append(';');
    for (Call outer = call; outer != null && depth > 0; outer = outer.function.call) {
      outer.arguments.forEach(argument -> argument.addOrigin(text, depth - 1));
    }
  }

  /** What this function returns in its last statement. */
  public @Nullable Term lastResult() {
    Node result = node.body();
    if (result != null && result.is(Kind.BLOCK)) {
      Node last = result.lastChild();
      result = last != null && last.is(Kind.RETURN) ? last.find(Role.EXPRESSION) : null;
    }
    return result == null ? null : at(result);
  }

  /** What each {@code return} of this function gives. */
  List<Term> results() {
    Node body = node.body();
    if (body == null || !body.is(Kind.BLOCK)) {
      return body == null ? List.of() : List.of(at(body));
    }
    List<Term> results = new ArrayList<>();
    body.walk(
        inner -> {
          if (inner.is(Kind.RETURN) && inner.firstChild() != null) {
            results.add(at(inner.expression()));
          }
          return !inner.isFunction();
        });
    return results;
  }

  /** How many such nodes this function has, outside the functions within it. */
  public int count(Predicate<Node> test) {
    int[] count = {0};
    node.walk(
        inner -> {
          count[0] += test.test(inner) ? 1 : 0;
          return inner == node || !inner.isFunction();
        });
    return count[0];
  }

  /** The name of what this calls or renders, as its own module exports it; otherwise empty. */
  public String targetName() {
    Node target = node.find(is(Kind.JSX_ELEMENT) ? Role.TAG : Role.CALLEE);
    if (target == null) {
      return "";
    }
    target = target.withoutTypes();
    if (target.is(Kind.MEMBER)) {
      return Objects.requireNonNullElse(target.keyName(), "");
    }
    Binding binding = target.binding();
    Node owner = binding == null ? target : binding.declarations().get(0).parent();
    return owner.is(Kind.IMPORT_SPECIFIER) ? owner.imported().text() : target.text();
  }

  public boolean is(Kind kind) {
    return node.is(kind);
  }

  public boolean isNullish() {
    return is(Kind.NULL) || node.isGlobal("undefined");
  }

  public Place place() {
    return new Place(source, node.span());
  }
}
