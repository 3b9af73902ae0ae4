package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.ScriptBlock;
import dev.decant.syntax.facts.ModuleFacts.ComputedRequest;
import dev.decant.syntax.mocks.MockCalls;
import dev.decant.syntax.mocks.Provenance;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Finds the places that name other modules, and numbers them as requests. */
final class RequestCollector {
  /**
   * A request to be.
   *
   * @param node the statement, call or type
   * @param loads whether reaching the node loads the module at once
   */
  record Site(Request.Kind kind, Node node, String specifier, Span literal, boolean loads) {}

  final List<Site> sites = new ArrayList<>();
  final MockCalls mocks;
  final List<ComputedRequest> computed = new ArrayList<>();

  private final Program program;
  private final Map<Node, Integer> indexes = new HashMap<>();
  private final boolean requireIsReplaced;

  RequestCollector(Program program) {
    this.program = program;
    mocks = new MockCalls(program.source());
    boolean replaced = false;
    for (Node global : program.globals()) {
      replaced |= global.has(Flag.WRITTEN) && global.text().equals("require");
    }
    requireIsReplaced = replaced;
  }

  /** The index of the request that a statement or call makes; -1 for none or a mere reference. */
  int indexOf(Node node) {
    return indexes.getOrDefault(node, -1);
  }

  void statement(Node statement) {
    Node literal = statement.source();
    if (literal == null) {
      return;
    }
    if (statement.has(Flag.DEFER_PHASE | Flag.SOURCE_PHASE) || !isTopLevel(statement)) {
      reference(statement, literal);
      return;
    }
    Request.Kind kind =
        switch (statement.kind()) {
          case IMPORT -> Request.Kind.IMPORT;
          case IMPORT_EQUALS -> Request.Kind.REQUIRE;
          default ->
              statement.is(Kind.EXPORT_ALL) && statement.exported() == null
                  ? Request.Kind.REEXPORT_ALL
                  : Request.Kind.REEXPORT;
        };
    add(kind, statement, literal, /* loads= */ true);
  }

  private static boolean isTopLevel(Node statement) {
    Node parent = statement.parent();
    return (parent.is(Kind.EXPORT_DECLARATION) ? parent.parent() : parent).is(Kind.PROGRAM);
  }

  void importCall(Node call) {
    Node argument = Trees.argument(call);
    if (argument == null) {
      return;
    }
    boolean plain = !call.has(Flag.DEFER_PHASE | Flag.SOURCE_PHASE) && !mocks.onlyNames(call);
    Request.Kind kind = plain ? Request.Kind.DYNAMIC_IMPORT : Request.Kind.REFERENCE;
    if (!add(kind, call, argument, /* loads= */ false)) {
      computed.addAll(Globs.ofSpecifier(program.source(), call, argument));
    }
  }

  void call(Node call) {
    Node callee = call.callee().withoutTypes();
    Node argument = Trees.argument(call);
    if (argument == null) {
      mocks.call(call);
    } else if (isRequire(callee)) {
      boolean plain = !requireIsReplaced && Trees.requiredSpecifier(call) != null;
      Request.Kind kind = plain ? Request.Kind.REQUIRE : Request.Kind.REFERENCE;
      if (!add(kind, call, argument, /* loads= */ true)) {
        computed.addAll(Globs.ofSpecifier(program.source(), call, argument));
      }
    } else if (callee.is(Kind.MEMBER) && isRequire(callee.object())) {
      requireMethod(call, callee.keyName(), argument);
    } else if (mocks.call(call)) {
      reference(call, argument);
    }
  }

  /** The host's {@code require}, or a function that works like it. */
  private static boolean isRequire(Node callee) {
    return switch (callee.kind()) {
      case IDENTIFIER -> Trees.isFree(callee, "require") || isCreateRequire(initialValue(callee));
      case MEMBER -> Trees.isMember(callee, "module", "require");
      default -> isCreateRequire(callee);
    };
  }

  private static @Nullable Node initialValue(Node identifier) {
    Node value = Trees.constantValue(identifier);
    return value == null ? null : value.withoutTypes();
  }

  private static boolean isCreateRequire(@Nullable Node node) {
    return node != null
        && node.is(Kind.CALL)
        && Provenance.nameOf(node.callee()).equals("createRequire");
  }

  private void requireMethod(Node call, @Nullable String method, Node argument) {
    if ("resolve".equals(method) || "resolveWeak".equals(method)) {
      reference(call, argument);
    } else if ("context".equals(method)) {
      computed.add(Globs.ofContext(call));
    }
  }

  void importMeta(Node meta) {
    Node member = meta.parent();
    if (!member.is(Kind.MEMBER)) {
      return;
    }
    Node use = Trees.withTypes(member);
    Node call = use.parent();
    Node argument = call.is(Kind.CALL) || call.is(Kind.NEW) ? Trees.argument(call) : null;
    if (argument == null) {
      return;
    }
    String key = member.keyName();
    if (use.role() != Role.CALLEE) {
      if ("url".equals(key)
          && call.is(Kind.NEW)
          && Provenance.nameOf(call.callee()).equals("URL")) {
        reference(call, argument);
      }
    } else if ("resolve".equals(key)) {
      reference(call, argument);
    } else if ("glob".equals(key) || "globEager".equals(key)) {
      computed.addAll(Globs.ofMetaGlob(call, argument, "globEager".equals(key)));
    } else if ("webpackContext".equals(key)) {
      computed.add(Globs.ofMetaContext(call, argument));
    }
  }

  void reference(Node node, Node literal) {
    add(Request.Kind.REFERENCE, node, literal, /* loads= */ false);
  }

  /** Returns whether the specifier is fixed. */
  private boolean add(Request.Kind kind, Node node, Node argument, boolean loads) {
    Node literal = argument.withoutTypes();
    String specifier = literal.stringValue();
    if (specifier != null) {
      sites.add(new Site(kind, node, specifier, literal.span(), loads));
    }
    return specifier != null;
  }

  /** Adds what a walk of the tree does not meet, and puts everything in source order. */
  void finish() {
    for (Node use : program.typeUses()) {
      Node root = use;
      while (root.is(Kind.MEMBER)) {
        root = root.object();
      }
      if (root.is(Kind.IMPORT_TYPE)) {
        reference(root, root.get(Role.SOURCE));
      }
    }
    addOtherScripts();
    sites.sort((a, b) -> a.literal().start() - b.literal().start());
    for (int i = 0; i < sites.size(); i++) {
      if (sites.get(i).kind() != Request.Kind.REFERENCE) {
        indexes.put(sites.get(i).node(), i);
      }
    }
  }

  private void addOtherScripts() {
    Source source = program.source();
    for (ScriptBlock block : program.blocks()) {
      Span src = block.src();
      if (src != null) {
        char before = source.text().charAt(src.start() - 1);
        int quote = before == '"' || before == '\'' ? 1 : 0;
        Span literal = new Span(src.start() - quote, src.end() + quote);
        sites.add(
            new Site(Request.Kind.REFERENCE, program.root(), source.slice(src), literal, false));
      }
    }
    for (Program script : program.clientScripts()) {
      RequestCollector inner = new FactsVisitor(script).mentions;
      for (Site site : inner.sites) {
        sites.add(
            new Site(Request.Kind.REFERENCE, site.node(), site.specifier(), site.literal(), false));
      }
      computed.addAll(inner.computed);
    }
  }
}
