package dev.decant.rules.migrate;

import dev.decant.rules.plugins.Plugin;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.text.Json;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Reads what a script exports as JSON, as far as it is literal. */
final class StaticValues {
  /** The key of the object that stands for code whose value only running it would tell. */
  static final String CODE = "$code";

  private static final int MAX_DEPTH = 40;

  /** Constants that name each other can double the work at each step. */
  private int budget = 100_000;

  private StaticValues() {}

  static Json exportOf(Program program) {
    Node exported = null;
    for (Node statement : program.statements()) {
      if (statement.is(Kind.EXPORT_DEFAULT)) {
        exported = statement.declaration();
      } else if (statement.is(Kind.EXPRESSION_STATEMENT) && setsExports(statement.expression())) {
        exported = statement.expression().right();
      }
    }
    return exported == null ? code(program.root()) : new StaticValues().configuration(exported, 0);
  }

  private static boolean setsExports(Node node) {
    return node.is(Kind.ASSIGNMENT)
        && node.left().is(Kind.MEMBER)
        && node.left().object().isGlobal("module")
        && "exports".equals(node.left().keyName());
  }

  /** Looks through {@code api => ({...})} and {@code withPlugin({...})}. */
  private Json configuration(Node start, int depth) {
    Node node = declared(start);
    Node inner =
        node.is(Kind.CALL) ? node.find(Role.ITEM) : node.isFunction() ? returned(node) : null;
    return inner != null && depth < MAX_DEPTH
        ? configuration(inner, depth + 1)
        : value(node, depth);
  }

  /** What a function returns, if it has just one way out. */
  private static @Nullable Node returned(Node function) {
    Node body = function.body();
    if (body == null || !body.is(Kind.BLOCK)) {
      return body;
    }
    List<Node> returns = new ArrayList<>();
    body.walk(
        node -> {
          if (node.is(Kind.RETURN)) {
            returns.add(node);
          }
          return !node.isFunction();
        });
    return returns.size() == 1 ? returns.get(0).find(Role.EXPRESSION) : null;
  }

  /** For a variable that is never reassigned, its initial value; otherwise the node itself. */
  private static Node declared(Node typed) {
    Node node = typed.withoutTypes();
    Binding binding = node.binding();
    if (binding == null || binding.isReassigned()) {
      return node;
    }
    Node owner = binding.declarations().get(0).parent();
    Node init = owner.is(Kind.DECLARATOR) ? owner.init() : null;
    return init != null ? init.withoutTypes() : owner.is(Kind.FUNCTION_DECLARATION) ? owner : node;
  }

  private Json value(Node start, int depth) {
    Node node = declared(start);
    Span span = node.span();
    if (depth > MAX_DEPTH || budget-- < 0) {
      return code(node);
    }
    return switch (node.kind()) {
      case STRING, TEMPLATE ->
          node.stringValue() == null ? code(node) : new Json.Str(node.text(), span);
      case BOOLEAN -> new Json.Bool(node.text().equals("true"), span);
      case NULL -> Json.nullAt(span);
      case REGEX -> regex(node);
      case ARRAY -> array(node, depth + 1);
      case OBJECT -> object(node, depth + 1);
      case CALL -> call(node, depth + 1);
      default -> code(node);
    };
  }

  private static Json regex(Node node) {
    int end = node.text().lastIndexOf('/');
    Json.Obj regex =
        Json.Obj.EMPTY
            .with("regex", Json.of(node.text().substring(1, end)))
            .with("flags", Json.of(node.text().substring(end + 1)));
    return new Json.Obj(regex.members(), node.span());
  }

  private Json array(Node node, int depth) {
    List<Json> items = new ArrayList<>();
    for (Node item : node.items()) {
      if (item.is(Kind.SPREAD) && value(item.expression(), depth) instanceof Json.Arr spread) {
        items.addAll(spread.items());
      } else {
        items.add(value(item, depth));
      }
    }
    return new Json.Arr(items, node.span());
  }

  private Json object(Node node, int depth) {
    Map<String, Json.Member> members = new LinkedHashMap<>();
    for (Node item : node.items()) {
      String key = item.keyName();
      if (item.is(Kind.SPREAD) && value(item.expression(), depth) instanceof Json.Obj spread) {
        members.putAll(spread.members());
      } else if (key != null) {
        members.put(
            key, new Json.Member(key, item.key().span(), value(item.get(Role.VALUE), depth)));
      } else {
        members.putAll(code(item).members());
      }
    }
    return new Json.Obj(members, node.span());
  }

  /** {@code require.resolve('plugin')} is that name, and {@code list.filter(Boolean)} that list. */
  private Json call(Node node, int depth) {
    Node callee = node.callee();
    Node argument = node.find(Role.ITEM);
    boolean method = callee.is(Kind.MEMBER);
    if (argument == null) {
      return code(node);
    }
    if (method && "filter".equals(callee.keyName()) && argument.isGlobal("Boolean")) {
      return value(callee.object(), depth);
    }
    boolean requires =
        (method && "resolve".equals(callee.keyName()) ? callee.object() : callee)
            .isGlobal("require");
    return requires && Plugin.named(argument.text()) != null ? value(argument, depth) : code(node);
  }

  private static Json.Obj code(Node node) {
    Json.Member mark = new Json.Member(CODE, node.span(), Json.nullAt(node.span()));
    return new Json.Obj(Map.of(CODE, mark), node.span());
  }

  /** The first piece of code in a value, if there is any. */
  static @Nullable Span codeIn(Json value) {
    List<Json> parts = new ArrayList<>();
    if (value instanceof Json.Arr array) {
      parts.addAll(array.items());
    } else if (value instanceof Json.Obj object) {
      object.members().values().forEach(member -> parts.add(member.value()));
    }
    Json mark = value.get(CODE);
    Span found = mark == null ? null : mark.span();
    for (Json part : parts) {
      found = found != null ? found : codeIn(part);
    }
    return found;
  }
}
