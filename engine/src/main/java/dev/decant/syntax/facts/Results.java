package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Works out what a program does with the value of {@code require} or {@code import()}. */
final class Results {
  static final ResultUse ESCAPES = new ResultUse.Escapes();
  private static final ResultUse DISCARDED = new ResultUse.Discarded();

  private final Source source;
  private final Uses uses;

  Results(Source source, Uses uses) {
    this.source = source;
    this.uses = uses;
  }

  /** For an expression whose value is a module object. */
  ResultUse ofModule(Node module) {
    if (isDiscarded(module)) {
      return DISCARDED;
    }
    MemberUse member = Uses.memberOf(module);
    if (member != null) {
      return new ResultUse.Members(List.of(member));
    }
    Node target = declaredTarget(module);
    return target == null ? ESCAPES : ofTarget(target, loneDeclaration(module.parent()));
  }

  /** For an expression whose value is the promise of a module object. */
  ResultUse ofPromise(Node promise) {
    Node parent = promise.parent();
    if (isDiscarded(promise)) {
      return DISCARDED;
    }
    if (parent.is(Kind.AWAIT)) {
      return ofModule(parent);
    }
    if (Trees.isMember(parent, "then")
        && parent.role() == Role.CALLEE
        && parent.parent().is(Kind.CALL)) {
      return ofCallback(Trees.argument(parent.parent()));
    }
    return parent.is(Kind.ARRAY) ? ofAwaitedElement(promise) : ESCAPES;
  }

  private ResultUse ofCallback(@Nullable Node callback) {
    if (callback == null || !callback.isFunction() || mayReadArguments(callback)) {
      return ESCAPES;
    }
    Node parameter = callback.find(Role.PARAMETER);
    return parameter == null ? DISCARDED : ofTarget(parameter, null);
  }

  private boolean mayReadArguments(Node function) {
    return !function.is(Kind.ARROW) && source.slice(function.span()).contains("arguments");
  }

  /** For an element of the array in {@code const [a, b] = await Promise.all([...])}. */
  private ResultUse ofAwaitedElement(Node element) {
    Node array = element.parent();
    Node call = array.parent();
    if (!Trees.isCall(call, "Promise", "all") || !call.parent().is(Kind.AWAIT)) {
      return ESCAPES;
    }
    Node pattern = declaredTarget(call.parent());
    if (pattern == null || !pattern.is(Kind.ARRAY_PATTERN) || isAnnotated(pattern)) {
      return ESCAPES;
    }
    Node target = pattern.firstChild();
    for (Node item : array.items()) {
      if (target == null || target.is(Kind.REST) || item.is(Kind.SPREAD)) {
        break;
      }
      if (item.start() == element.start()) {
        return ofTarget(target, null);
      }
      target = target.nextSibling();
    }
    return ESCAPES;
  }

  /** The variable or pattern that a declaration gives this value to. */
  private static @Nullable Node declaredTarget(Node value) {
    Node declarator = value.parent();
    if (value.role() != Role.INIT || !declarator.is(Kind.DECLARATOR)) {
      return null;
    }
    return declarator.parent().text().endsWith("using") ? null : declarator.id();
  }

  private static @Nullable Span loneDeclaration(Node declarator) {
    Node statement = declarator.parent();
    return Trees.isListedStatement(statement) && statement.items().size() == 1
        ? statement.span()
        : null;
  }

  private ResultUse ofTarget(Node target, @Nullable Span declaration) {
    if (isAnnotated(target)) {
      return ESCAPES;
    }
    if (target.is(Kind.OBJECT_PATTERN)) {
      return ofPattern(target, declaration);
    }
    Binding binding = target.binding();
    List<MemberUse> members = binding == null || isExported(target) ? null : uses.members(binding);
    return members == null ? ESCAPES : new ResultUse.Members(members);
  }

  private static ResultUse ofPattern(Node pattern, @Nullable Span declaration) {
    List<ResultUse.Property> properties = new ArrayList<>();
    for (Node property : pattern.items()) {
      String key = property.keyName();
      Node value = property.value();
      if (key == null || value == null) {
        return ESCAPES;
      }
      Span valueSpan = property.has(Flag.SHORTHAND) ? property.span() : value.span();
      properties.add(
          new ResultUse.Property(key, property.span(), valueSpan, value.is(Kind.IDENTIFIER)));
    }
    return new ResultUse.Destructured(pattern.span(), List.copyOf(properties), declaration);
  }

  /** An annotation describes the whole module object, so another module may not fit it. */
  private boolean isAnnotated(Node target) {
    String text = source.text();
    return Trees.isFollowedBy(text, target, ":") || Trees.isFollowedBy(text, target, "?");
  }

  private static boolean isExported(Node variable) {
    Node declarator =
        variable.parent().is(Kind.ARRAY_PATTERN) ? variable.parent().parent() : variable.parent();
    return declarator.is(Kind.DECLARATOR) && declarator.parent().role() == Role.DECLARATION;
  }

  private static boolean isDiscarded(Node value) {
    Node node = Trees.withTypes(value);
    Node parent = node.parent();
    if (parent.is(Kind.SEQUENCE)) {
      return node.nextSibling() != null || parent.parent().is(Kind.EXPRESSION_STATEMENT);
    }
    return parent.is(Kind.EXPRESSION_STATEMENT)
        || (parent.is(Kind.UNARY) && parent.text().equals("void"));
  }
}
