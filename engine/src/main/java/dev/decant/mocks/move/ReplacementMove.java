package dev.decant.mocks.move;

import static dev.decant.mocks.MockHold.name;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.mocks.Mock;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.mocks.MockApis;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockFactory;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.syntax.mocks.Provenance;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/**
 * Moves one file's calls of {@code mock} and {@code doMock} for a barrel, and the calls that go
 * with them.
 */
final class ReplacementMove {
  private final MockMover.Context context;
  private final MockedBarrel subject;
  private final Source source;
  private final List<Edit> edits = new ArrayList<>();
  private final List<Span> moved = new ArrayList<>();
  private List<Destination> destinations = List.of();

  ReplacementMove(MockMover.Context context, MockedBarrel subject) {
    this.context = context;
    this.subject = subject;
    this.source = subject.file.source();
  }

  MockMover.Move of(List<Mock> mocks) {
    for (Mock mock : mocks) {
      List<Module> earlier = modules();
      move(mock);
      // A later mock of the barrel took the place of an earlier one as a whole.
      if (!earlier.isEmpty() && !Set.copyOf(earlier).equals(Set.copyOf(modules()))) {
        throw new Unmovable("the file mocks the barrel twice, with names of different modules");
      }
    }
    moveReferences();
    return new MockMover.Move(edits, modules());
  }

  private List<Module> modules() {
    return destinations.stream().map(Destination::module).toList();
  }

  private void move(Mock mock) {
    Node call = subject.nodeAt(mock.call().call());
    String method = call.is(Kind.CALL) ? call.callee().keyName() : null;
    if (!"mock".equals(method) && !"doMock".equals(method)) {
      throw new Unmovable("it is no call of mock or doMock");
    }
    if (context.mocks().isLoadedBefore(mock, subject.barrel)) {
      throw new Unmovable("the barrel may have loaded before it");
    }
    moved.add(call.span());
    if (mock.call().substitute() != MockCall.Substitute.AUTOMATIC) {
      moveFactory(mock, call);
    } else {
      moveWhole(mock, call);
    }
    for (Module module : modules()) {
      if (context.mocks().isLoadedBefore(mock, module)) {
        throw new Unmovable(name(module) + " may have loaded before it");
      }
    }
  }

  /** An automock, or the twin in {@code __mocks__}, replaces every name. */
  private void moveWhole(Mock mock, Node call) {
    Module twin = context.mocks().manualMockOf(subject.barrel);
    find(subject.namesTakenFromBarrel());
    for (Destination to : destinations) {
      if (subject.isLoadedDirectly(to.module())) {
        throw new Unmovable(
            "the test also loads "
                + name(to.module())
                + " directly, and would begin to get the mock");
      }
      if (twin == null
          ? context.mocks().manualMockOf(to.module()) != null
          : to.renames() || call.items().size() > 1) {
        throw new Unmovable("the file in __mocks__ does not fit " + name(to.module()));
      }
    }
    if (twin == null && subject.hasEffects()) {
      throw new Unmovable("making the automock runs the barrel's effects");
    }
    subject.checkRealBarrelMayLoad(destinations, twin == null ? Set.of() : Set.copyOf(modules()));
    repeat(
        call,
        to -> {
          List<Edit> own = renamings(call, to);
          if (twin != null) {
            String path = Paths.relative(Paths.parent(source.path()), twin.path());
            String specifier =
                quoted(
                    spelledLike(to.specifier(), path.startsWith("../") ? path : "./" + path), call);
            String load = isJest(mock) ? receiver(call) + ".requireActual(" : "import(";
            own.add(Edit.insert(call.items().get(0).end(), ", () => " + load + specifier + ")"));
          }
          return own;
        });
  }

  private static String spelledLike(String model, String path) {
    return Paths.withoutExtension(path) + (FileKinds.isScript(model) ? Paths.extension(model) : "");
  }

  private void moveFactory(Mock mock, Node call) {
    MockFactory factory = MockFactory.read(mock.call().specifier(), call.items().get(1));
    if (factory == null || mock.call().substitute() == MockCall.Substitute.UNKNOWN) {
      throw new Unmovable("its factory does not simply return an object");
    }
    find(factory.names());
    checkNamesTaken(mock, factory);
    FactorySplit split = new FactorySplit(source, factory, destinations);
    Set<Module> replaced = new HashSet<>();
    for (Destination to : destinations) {
      boolean isShared = subject.isLoadedDirectly(to.module());
      if (isShared && split.readsFileVariables()) {
        throw new Unmovable("its factory would run earlier, perhaps before its variables are set");
      }
      if (isShared || factory.spread() != null) {
        checkSpreadIsExact(to.module());
      } else {
        replaced.add(to.module());
      }
    }
    if (factory.spread() == null) {
      subject.checkRealBarrelMayLoad(destinations, replaced);
    } else if (subject.isInCycle(subject.barrel)) {
      throw new Unmovable("the barrel is in an import cycle, where a copy of it may be incomplete");
    }
    repeat(
        call,
        to ->
            factoryEdits(
                mock,
                call,
                factory,
                split,
                to,
                factory.spread() == null && !replaced.contains(to.module())));
  }

  private List<Edit> factoryEdits(
      Mock mock,
      Node call,
      MockFactory factory,
      FactorySplit split,
      Destination to,
      boolean addsSpread) {
    List<String> added = new ArrayList<>();
    boolean hasDefault =
        (addsSpread || factory.spread() != null)
            ? to.module().facts().exports().containsKey("default")
            : to.names().containsValue("default");
    if (isJest(mock) && hasDefault && !factory.names().contains(MockFactory.ES_MODULE)) {
      added.add(MockFactory.ES_MODULE + ": true");
    }
    if (addsSpread) {
      String method = isJest(mock) ? ".requireActual(" : ".importActual(";
      String actual =
          (isJest(mock) ? "" : "await ")
              + receiver(call)
              + method
              + quoted(to.specifier(), call)
              + ")";
      String typed = FileKinds.isTypeScript(source.path()) ? "(" + actual + " as object)" : actual;
      added.add("..." + (isJest(mock) ? typed : "(" + actual + ")"));
    }
    List<Edit> own = split.editsFor(to, added, renamings(call, to));
    if (addsSpread && !isJest(mock) && !factory.function().has(Flag.ASYNC)) {
      own.add(Edit.insert(factory.function().start(), "async "));
    }
    return own;
  }

  private void find(Collection<String> names) {
    destinations = subject.destinationsOf(names);
    if (destinations.isEmpty()) {
      throw new Unmovable("it replaces none of the barrel's names");
    }
  }

  private void checkNamesTaken(Mock mock, MockFactory factory) {
    for (String name : subject.namesTakenFromBarrel()) {
      Route route = subject.routeOf(name);
      if (route == null && factory.names().contains(name)) {
        throw new Unmovable("the real barrel does not export " + name);
      }
      if (name.equals("default")
          && isJest(mock)
          && !factory.names().contains(MockFactory.ES_MODULE)) {
        throw new Unmovable("without __esModule, its whole object is the default export");
      }
      if (route != null
          && route.mayChange()
          && factory.spread() != null
          && !factory.names().contains(name)) {
        throw new Unmovable("it copies " + name + ", which changes later");
      }
    }
  }

  private void checkSpreadIsExact(Module module) {
    if (subject.isInCycle(module)) {
      throw new Unmovable(
          name(module) + " is in an import cycle, where a copy of it may be incomplete");
    }
    for (String name : subject.takenDirectly(module).keySet()) {
      Route route = context.graph().exports().route(module, name);
      if (route != null && route.mayChange()) {
        throw new Unmovable("it would copy " + name + ", which changes later");
      }
    }
  }

  /**
   * Calls such as {@code requireMock} and {@code dontMock}, which name the barrel to get at its
   * mock.
   */
  private void moveReferences() {
    for (Module module : subject.scope.loaded().known()) {
      for (Link link : module.isOwnScript() ? module.links() : List.<Link>of()) {
        Request request = link.request();
        boolean isInMock =
            module == subject.file
                && moved.stream().anyMatch(call -> call.encloses(request.span()));
        if (request.kind() != Request.Kind.REFERENCE || request.typeOnly() || isInMock) {
          continue;
        }
        if (module == subject.file && link.target() == subject.barrel) {
          moveReference(request);
        } else if (link.target() == subject.barrel || modules().contains(link.target())) {
          throw new Unmovable(
              name(module)
                  + ":"
                  + link.place().line()
                  + " asks the test runner for "
                  + name(link.target()));
        }
      }
    }
  }

  private void moveReference(Request request) {
    Node call = subject.nodeAt(request.span());
    MockApis.Api api = call.is(Kind.CALL) ? MockApis.of(call) : null;
    if (api != null && api.signature() == MockApis.Signature.UNMOCK) {
      repeat(call, to -> renamings(call, to));
      return;
    }
    List<String> names = membersTaken(call);
    for (Destination to : destinations) {
      if (api != null
          && !names.isEmpty()
          && names.stream().allMatch(name -> name.equals(to.names().get(name)))) {
        edits.addAll(renamings(call, to));
        return;
      }
    }
    throw new Unmovable(
        "line "
            + subject.file.place(request.span()).line()
            + " takes more from the barrel than one mocked module has");
  }

  /** The fixed names that are read from a value; none if it is used in any other way. */
  private static List<String> membersTaken(Node expression) {
    Node value = expression;
    while (value.parent().is(Kind.TYPED) || value.parent().is(Kind.AWAIT)) {
      value = value.parent();
    }
    Node user = value.parent();
    Node target = user.is(Kind.DECLARATOR) ? user.get(Role.ID) : user;
    Binding variable = target.binding();
    List<Node> readers = target.is(Kind.OBJECT_PATTERN) ? target.items() : List.of(user);
    if (variable != null) {
      readers = variable.references().stream().map(Node::parent).toList();
    }
    List<String> names = new ArrayList<>();
    for (Node reader : readers) {
      String name =
          reader.is(Kind.MEMBER) || target.is(Kind.OBJECT_PATTERN) ? reader.keyName() : null;
      if (name == null) {
        return List.of();
      }
      names.add(name);
    }
    return names;
  }

  /** Writes the call once for each destination. */
  private void repeat(Node call, Function<Destination, List<Edit>> editsFor) {
    Node statement = call.parent();
    boolean standsAlone =
        statement.is(Kind.EXPRESSION_STATEMENT)
            && statement.role() == Role.ITEM
            && call.callee().object().is(Kind.IDENTIFIER);
    if (destinations.size() > 1 && !standsAlone) {
      throw new Unmovable("it is a part of a longer statement");
    }
    Span span = standsAlone ? statement.span() : new Span(call.callee().end(), call.end());
    List<String> copies = new ArrayList<>();
    for (Destination to : destinations) {
      List<Edit> own = editsFor.apply(to);
      own.sort(Comparator.comparingInt(edit -> edit.span().start()));
      copies.add(Edits.apply(source.text(), span, own));
    }
    String gap = copies.get(0).contains("\n") ? source.lineEnding(span.start()) : "";
    edits.add(new Edit(span, String.join(gap + Style.newline(source, span.start()), copies)));
  }

  /**
   * Puts the destination wherever the call names the barrel: first, in types, and to get the real
   * one.
   */
  private List<Edit> renamings(Node call, Destination to) {
    Set<Span> literals = new LinkedHashSet<>(List.of(literalOf(call).span()));
    for (Link link : subject.file.links()) {
      if (link.target() == subject.barrel
          && call.span().encloses(link.request().span())
          && link.request().span().start() >= call.callee().end()) {
        if (link.runs()) {
          throw new Unmovable("its factory imports the barrel");
        }
        literals.add(link.request().literal());
      }
    }
    List<Edit> renamings = new ArrayList<>();
    literals.forEach(literal -> renamings.add(new Edit(literal, quoted(to.specifier(), call))));
    return renamings;
  }

  private static Node literalOf(Node call) {
    Node literal = Provenance.specifierIn(call.items().get(0));
    if (literal == null || !call.span().encloses(literal.span())) {
      throw new Unmovable("it names the barrel by a variable");
    }
    return literal;
  }

  private String quoted(String specifier, Node call) {
    return Literals.string(specifier, source.text().charAt(literalOf(call).start()));
  }

  /** The {@code jest} or {@code vi} at the start of a chain of calls. */
  private String receiver(Node call) {
    Node node = call;
    while (node.is(Kind.CALL) || node.is(Kind.MEMBER)) {
      node = node.is(Kind.CALL) ? node.callee() : node.object();
    }
    return source.slice(node.span());
  }

  private static boolean isJest(Mock mock) {
    return mock.call().tool() == MockTool.JEST;
  }
}
