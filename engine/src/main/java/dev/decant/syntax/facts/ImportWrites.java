package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the code, anywhere in a file, that may set a property of something that the file imports.
 * It follows the value through members and variables. Whatever else gets hold of the value, such as
 * a function that is handed it, may set any property.
 */
public final class ImportWrites {
  /**
   * A place where a property may be set.
   *
   * @param key null if it may be any
   * @param certain false if the object only gets into other hands
   */
  public record Write(Span span, @Nullable String key, boolean certain) {}

  private static final Set<String> READERS_OF_OBJECT =
      Set.of("keys", "values", "entries", "hasOwn", "getOwnPropertyNames", "freeze");

  /** A value from which {@code path} leads to the object in question. */
  private record Holder(Node value, List<String> path) {}

  private final Deque<Holder> pending = new ArrayDeque<>();
  private final Set<Binding> followed = new HashSet<>();
  private final List<Write> writes = new ArrayList<>();

  private ImportWrites() {}

  /**
   * The writes to one object that a request gives.
   *
   * @param path the names that lead to the object from the requested module's exports, if any
   * @param forwarded whether the file passes the request on, which is then no write in itself
   */
  public static List<Write> of(
      Source source, Request request, List<String> path, boolean forwarded) {
    Program program = Parser.parse(source);
    ImportWrites search = new ImportWrites();
    for (ImportedName name :
        request.kind() == Request.Kind.IMPORT ? request.names() : List.<ImportedName>of()) {
      Binding binding = program.scope().own(name.local());
      if (name.isNamespace() || (name.imported().equals("default") && path.isEmpty())) {
        search.followVariable(binding, path);
      } else if (name.imported().equals("default") || startsWith(path, name.imported())) {
        search.followVariable(binding, startsWith(path, name.imported()) ? rest(path) : path);
      }
    }
    Node node = CallSite.nodeAt(program, request.span());
    if (node.is(Kind.IMPORT_EQUALS)) {
      search.followVariable(node.get(Role.ID).binding(), path);
    } else if (!request.isStatement()) {
      search.pending.add(new Holder(node, path));
    }
    while (!search.pending.isEmpty()) {
      search.visit(search.pending.remove());
    }
    search.writes.removeIf(write -> forwarded && !write.certain());
    return search.writes;
  }

  private void visit(Holder holder) {
    Node value = holder.value();
    Node parent = value.parent();
    switch (parent.kind()) {
      case MEMBER -> visitMember(holder, parent);
      case DECLARATOR -> followTarget(parent.get(Role.ID), holder);
      case ASSIGNMENT -> {
        if (value.role() == Role.RIGHT) {
          followTarget(parent.left(), holder);
        }
      }
      case TYPED, AWAIT, LOGICAL, CONDITIONAL, SEQUENCE ->
          pending.add(new Holder(parent, holder.path()));
      case CALL, NEW -> visitCall(holder, parent);
      case SPREAD -> {
        // A copy of the holder still has the object in it.
        if (!holder.path().isEmpty()) {
          escape(holder);
        }
      }
      case EXPRESSION_STATEMENT, UNARY, BINARY, IF, FOR_IN, FOR_OF, TEMPLATE, JSX_ELEMENT -> {}
      default -> escape(holder);
    }
  }

  private void visitMember(Holder holder, Node member) {
    String key = member.keyName();
    List<String> path = holder.path();
    if (holder.value().role() != Role.OBJECT) {
      return;
    }
    if (Trees.isChanged(member)) {
      if (path.isEmpty()) {
        writes.add(new Write(member.span(), key, true));
      }
    } else if (!path.isEmpty() && (key == null || startsWith(path, key))) {
      pending.add(new Holder(member, rest(path)));
    } else if ("default".equals(key)) {
      // To an ES module or a compiler's helper, this is the CommonJS module's exports again.
      pending.add(new Holder(member, path));
    } else if ("then".equals(key) && holder.value().is(Kind.IMPORT_CALL)) {
      escape(holder);
    }
  }

  private void visitCall(Holder holder, Node call) {
    Node value = holder.value();
    Helper helper = Helper.calledBy(call);
    if (helper == Helper.DEFAULT_INTEROP
        || helper == Helper.NAMESPACE_INTEROP
        || helper == Helper.NODE_INTEROP) {
      pending.add(new Holder(call, holder.path()));
    } else if (value.role() != Role.CALLEE && !onlyReads(call, value)) {
      boolean defines =
          Trees.isCall(call, "Object", "assign")
              || Trees.isCall(call, "Object", "defineProperty")
              || Trees.isCall(call, "Object", "defineProperties");
      writes.add(new Write(call.span(), null, defines && holder.path().isEmpty()));
    }
  }

  private static boolean onlyReads(Node call, Node argument) {
    Node callee = call.callee();
    String method = callee.is(Kind.MEMBER) ? callee.keyName() : null;
    if (method == null) {
      return false;
    }
    if (Trees.isFree(callee.object(), "Object")) {
      return READERS_OF_OBJECT.contains(method)
          || (method.equals("assign") && call.items().indexOf(argument) > 0);
    }
    return Trees.isFree(callee.object(), "console") || Trees.isFree(callee.object(), "JSON");
  }

  private void followTarget(Node target, Holder holder) {
    List<String> path = holder.path();
    if (target.is(Kind.OBJECT_PATTERN)) {
      for (Node property : target.items()) {
        String key = property.keyName();
        Node value = property.value();
        if (value != null && key != null && (startsWith(path, key) || key.equals("default"))) {
          followTarget(
              value, new Holder(holder.value(), startsWith(path, key) ? rest(path) : path));
        } else if (key == null && !path.isEmpty()) {
          escape(holder);
        }
      }
    } else if (target.binding() != null) {
      followVariable(target.binding(), path);
    } else {
      escape(holder);
    }
  }

  private void followVariable(@Nullable Binding variable, List<String> path) {
    if (variable == null || !followed.add(variable)) {
      return;
    }
    for (Node reference : variable.references()) {
      if (!reference.has(Flag.IN_TYPE) && !reference.has(Flag.WRITTEN)) {
        pending.add(new Holder(reference, path));
      }
    }
    Node declaration = variable.declarations().get(0);
    if (declaration.parent().is(Kind.DECLARATOR)
        && declaration.parent().parent().role() == Role.DECLARATION) {
      escape(new Holder(declaration, path));
    }
  }

  private void escape(Holder holder) {
    writes.add(new Write(holder.value().span(), null, false));
  }

  private static boolean startsWith(List<String> path, String name) {
    return !path.isEmpty() && path.get(0).equals(name);
  }

  private static List<String> rest(List<String> path) {
    return path.subList(1, path.size());
  }
}
