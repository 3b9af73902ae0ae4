package dev.decant.syntax.mocks;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.mocks.MockApis.Api;
import dev.decant.syntax.mocks.MockApis.Signature;
import dev.decant.syntax.mocks.MockCall.Action;
import dev.decant.syntax.mocks.MockCall.Substitute;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Collects a file's {@link MockCall}s from its calls and assignments, met in source order. */
public final class MockCalls {
  private final Source source;
  private final List<MockCall> found = new ArrayList<>();
  private final Set<Node> namingImports = new HashSet<>();

  public MockCalls(Source source) {
    this.source = source;
  }

  public List<MockCall> list() {
    return List.copyOf(found);
  }

  /** Whether an {@code import()} only names a module, as in {@code vi.mock(import('./a'))}. */
  public boolean onlyNames(Node importCall) {
    return namingImports.contains(importCall);
  }

  /** Reads a call, and returns whether its first argument names a module that it may load. */
  public boolean call(Node call) {
    Api api = MockApis.of(call);
    Node first = call.find(Role.ITEM);
    if (api == null) {
      unknownCall(call);
    } else if (api.signature() == Signature.RESET_MODULES) {
      add(api.tool(), Action.RESET, MockCall.ANY, "", call);
    } else if (api.signature() == Signature.MOCK_EVERYTHING) {
      add(api.tool(), Action.REPLACE, MockCall.ANY, "", call);
    } else if (first != null) {
      knownCall(api, call, first);
    }
    return api != null && api.refersToModule();
  }

  private void knownCall(Api api, Node call, Node first) {
    MockTool tool = api.tool();
    String specifier = specifierIn(first);
    switch (api.signature()) {
      case HOISTED_MOCK, MOCK -> mock(api, call, first);
      case SET_EXPORTS -> {
        // Most functions of the small tools, such as `mockery.enable({})`, name no module.
        if (!specifier.isEmpty() || (tool != MockTool.REQUIRE_CACHE && !first.is(Kind.OBJECT))) {
          add(tool, Action.REPLACE, specifier, "", call);
        }
      }
      case SET_OR_SPY -> {
        if (specifier.isEmpty()) {
          patch(tool, call, first, nameIn(first.nextSibling()));
        } else {
          add(tool, Action.REPLACE, specifier, "", call);
        }
      }
      case SPY -> patch(tool, call, first, nameIn(first.nextSibling()));
      case LOAD_WITH_STUBS -> stubs(tool, call, specifier, first.nextSibling());
      case LOAD_OPEN -> inject(tool, MockCall.ANY, specifier, call);
      case SET_VARIABLE -> {
        String subject = Provenance.of(call.callee().withoutTypes().object()).module();
        if (!subject.isEmpty()) {
          inject(tool, MockCall.ANY, subject, call);
        }
      }
      case UNMOCK -> add(tool, Action.RESTORE, specifier, "", call);
      default -> {}
    }
  }

  private void mock(Api api, Node call, Node first) {
    namingImports.add(first);
    String specifier = specifierIn(first);
    Node second = first.nextSibling();
    Node argument = second == null ? null : Provenance.constant(second);
    MockFactory factory = argument == null ? null : MockFactory.read(specifier, argument);
    Substitute substitute;
    // Vitest takes options in the factory's place.
    if (argument == null || argument.isGlobal("undefined") || argument.is(Kind.OBJECT)) {
      substitute = Substitute.AUTOMATIC;
    } else if (factory != null && factory.spread() != null) {
      substitute = Substitute.PARTIAL;
    } else {
      boolean isClosed = argument.isFunction() && argument.find(Role.PARAMETER) == null;
      substitute = isClosed ? Substitute.FACTORY : Substitute.UNKNOWN;
    }
    List<String> names = factory == null ? List.of() : factory.names();
    found.add(
        new MockCall(
            api.tool(),
            Action.REPLACE,
            specifier,
            "",
            substitute,
            names,
            api.signature() == Signature.HOISTED_MOCK && isHoisted(api.tool(), call),
            call.span()));
  }

  /** Jest moves a mock to the top of its block, and Vitest to the top of its file. */
  private static boolean isHoisted(MockTool tool, Node call) {
    Node statement = call;
    while (statement.role() == Role.OBJECT || statement.role() == Role.CALLEE) {
      statement = statement.parent();
    }
    boolean isTopLevel =
        statement.parent().is(Kind.EXPRESSION_STATEMENT)
            && statement.parent().parent().is(Kind.PROGRAM);
    return tool == MockTool.VITEST || (isTopLevel && tool != MockTool.BUN);
  }

  /** The stubs after a subject. esmock's second set, and proxyquire's flags, make them global. */
  private void stubs(MockTool tool, Node call, String subject, @Nullable Node first) {
    boolean isGlobal = tool == MockTool.TAP;
    for (Node argument = first; argument != null; argument = argument.nextSibling()) {
      Node stubs = Provenance.constant(argument);
      String text = source.slice(stubs.span());
      isGlobal |= text.contains("@global") || text.contains("@runtimeGlobal");
      // Stubs in a variable may be added to later.
      boolean isComplete = argument.withoutTypes().is(Kind.OBJECT);
      List<String> specifiers = new ArrayList<>(isComplete ? List.of() : List.of(MockCall.ANY));
      for (Node stub : stubs.is(Kind.OBJECT) ? stubs.items() : List.<Node>of()) {
        specifiers.add(Objects.requireNonNullElse(stub.keyName(), MockCall.ANY));
      }
      for (String specifier : specifiers) {
        inject(tool, specifier, isGlobal ? MockCall.ANY : subject, call);
      }
      isGlobal = true;
    }
    // The subject is loaded, though no import names it.
    if (!subject.isEmpty()) {
      add(tool, Action.RESTORE, subject, "", call);
    }
  }

  private void inject(MockTool tool, String specifier, String subject, Node call) {
    add(tool, Action.INJECT, specifier, subject, call);
  }

  private void patch(MockTool tool, Node place, Node object, @Nullable String name) {
    Provenance value = Provenance.of(object);
    boolean isDefault = !value.module().isEmpty() && value.name().equals("default");
    if (value.isModuleObject() || isDefault) {
      found.add(
          new MockCall(
              tool,
              isDefault ? Action.PATCH_DEFAULT : Action.PATCH,
              value.module(),
              "",
              name == null ? Substitute.UNKNOWN : Substitute.PARTIAL,
              name == null ? List.of() : List.of(name),
              /* hoisted= */ false,
              place.span()));
    }
  }

  /** A function that is handed a module object or a specifier may be a mocking tool. */
  private void unknownCall(Node call) {
    Node first = call.find(Role.ITEM);
    if (first == null) {
      return;
    }
    String function = Provenance.nameOf(call.callee().withoutTypes());
    if (MockApis.onlyReadsArguments(function)) {
      return;
    }
    for (Node argument = first; argument != null; argument = argument.nextSibling()) {
      String specifier = specifierIn(argument);
      if (looksLikeModule(specifier) || (!specifier.isEmpty() && soundsLikeMocking(function))) {
        if (!Provenance.constant(argument).is(Kind.IMPORT_CALL) || soundsLikeMocking(function)) {
          add(MockTool.UNKNOWN, Action.REPLACE, specifier, "", call);
        }
      } else if (argument.is(Kind.OBJECT)) {
        stubsOfUnknown(call, specifierIn(first), argument);
      } else {
        patch(MockTool.UNKNOWN, call, argument, null);
      }
      // `Object.assign` and its kin write only to their first argument.
      if (function.equals("assign")) {
        return;
      }
    }
  }

  private void stubsOfUnknown(Node call, String subject, Node object) {
    for (Node item = object.firstChild(); item != null; item = item.nextSibling()) {
      String key = item.keyName();
      if (key != null && looksLikeModule(key)) {
        add(MockTool.UNKNOWN, Action.REPLACE, key, "", call);
        if (looksLikeModule(subject)) {
          inject(MockTool.UNKNOWN, key, subject, call);
        }
      }
    }
  }

  /** A relative path or an alias. Dots alone, as in {@code '../'}, are more often a route. */
  private static boolean looksLikeModule(String text) {
    if (text.length() < 3 || text.endsWith(".") || text.endsWith("./") || text.contains(" ")) {
      return false;
    }
    char start = text.charAt(0);
    return text.startsWith("./")
        || text.startsWith("../")
        || "@~#$".indexOf(start) >= 0
        || (Character.isLetter(start) && text.contains("/") && !text.contains(":"));
  }

  private static boolean soundsLikeMocking(String function) {
    String name = function.toLowerCase(Locale.ROOT);
    return name.equals("mock") || name.contains("module") || name.contains("import");
  }

  /** Reads {@code require.cache[path] = value} and {@code module.member = value}. */
  public void assignment(Node assignment) {
    Node target = assignment.left().withoutTypes();
    if (!target.is(Kind.MEMBER)) {
      return;
    }
    Node entry = "exports".equals(target.keyName()) ? target.object() : target;
    boolean isCacheEntry =
        entry.is(Kind.MEMBER)
            && entry.has(Flag.COMPUTED)
            && source.slice(entry.object().span()).equals("require.cache");
    if (isCacheEntry) {
      add(MockTool.REQUIRE_CACHE, Action.REPLACE, specifierIn(entry.key()), "", assignment);
    } else {
      patch(MockTool.UNKNOWN, assignment, target.object(), target.keyName());
    }
  }

  private void add(MockTool tool, Action action, String specifier, String subject, Node call) {
    found.add(
        new MockCall(
            tool,
            action,
            specifier,
            subject,
            Substitute.UNKNOWN,
            List.of(),
            /* hoisted= */ false,
            call.span()));
  }

  private static String specifierIn(Node argument) {
    Node literal = Provenance.specifierIn(argument);
    return literal == null ? MockCall.ANY : literal.text();
  }

  private static @Nullable String nameIn(@Nullable Node argument) {
    return argument == null ? null : Provenance.constant(argument).stringValue();
  }
}
