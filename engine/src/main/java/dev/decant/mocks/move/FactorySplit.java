package dev.decant.mocks.move;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.Comments;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Removal;
import dev.decant.syntax.mocks.MockApis;
import dev.decant.syntax.mocks.MockFactory;
import dev.decant.syntax.mocks.Provenance;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** Writes the part of a factory that concerns one module, keeping its author's text and layout. */
final class FactorySplit {
  private final Source source;
  private final MockFactory factory;
  private final List<Destination> destinations;

  /** Each statement before the {@code return}, with the destinations whose members need it. */
  private final Map<Node, Set<Destination>> prelude = new LinkedHashMap<>();

  FactorySplit(Source source, MockFactory factory, List<Destination> destinations) {
    this.source = source;
    this.factory = factory;
    this.destinations = destinations;
    List<Node> statements = factory.prelude();
    statements.forEach(statement -> prelude.put(statement, new HashSet<>()));
    for (Destination to : destinations) {
      itemsFor(to).forEach(item -> addNeeds(item, to));
    }
    for (Node statement : statements) {
      Set<Destination> users = usersOf(statement);
      if (statement.is(Kind.EXPRESSION_STATEMENT)) {
        throw new Unmovable("its factory does more than make the exports");
      }
      if (users.size() > 1 && !onlyLoadsModules(statement)) {
        throw new Unmovable("members that belong to different modules share a variable");
      }
      if (users.isEmpty()) {
        users.add(destinations.get(0));
        addNeeds(statement, destinations.get(0));
      }
    }
  }

  private Set<Destination> usersOf(Node statement) {
    return Objects.requireNonNull(prelude.get(statement));
  }

  /** A member that the barrel does not export goes with the first module. */
  private List<Node> itemsFor(Destination to) {
    List<Node> items = new ArrayList<>();
    for (Node item : factory.object().items()) {
      String name = item.keyName();
      boolean isUnknown = destinations.stream().noneMatch(any -> any.names().containsKey(name));
      if (name == null
          || name.equals(MockFactory.ES_MODULE)
          || to.names().containsKey(name)
          || (isUnknown && to.equals(destinations.get(0)))) {
        items.add(item);
      }
    }
    return items;
  }

  private void addNeeds(Node code, Destination to) {
    code.walk(
        node -> {
          if (node.is(Kind.THIS) && (destinations.size() > 1 || to.renames())) {
            throw new Unmovable("its members use this");
          }
          if (node.is(Kind.CALL) || (node.is(Kind.IDENTIFIER) && !node.has(Flag.DECLARES))) {
            checkUseOfActual(node, to);
          }
          Binding binding = node.binding();
          for (Node statement : factory.prelude()) {
            if (binding != null
                && statement.span().encloses(binding.declarations().get(0).span())
                && usersOf(statement).add(to)) {
              addNeeds(statement, to);
            }
          }
          return true;
        });
  }

  /** The real barrel will be the real destination, so only that one's names can be read from it. */
  private void checkUseOfActual(Node node, Destination to) {
    if (!factory.isActual(node)) {
      return;
    }
    Node value = node;
    while (value.parent().is(Kind.TYPED) || value.parent().is(Kind.AWAIT)) {
      value = value.parent();
    }
    Node user = value.parent();
    String member = user.is(Kind.MEMBER) ? user.keyName() : null;
    boolean isNamed = user.is(Kind.DECLARATOR) && user.get(Role.ID).is(Kind.IDENTIFIER);
    if (user != factory.spread()
        && !isNamed
        && (member == null || !member.equals(to.names().get(member)))) {
      throw new Unmovable("a member uses another part of the real barrel");
    }
  }

  /** Such a statement gives the same values however often it runs. */
  private boolean onlyLoadsModules(Node statement) {
    for (Node declarator : statement.is(Kind.VARIABLES) ? statement.items() : List.<Node>of()) {
      Node value = declarator.init();
      if (value == null || !(factory.isActual(value) || Provenance.of(value).isModuleObject())) {
        return false;
      }
    }
    return statement.is(Kind.TYPE_DECLARATION) || statement.text().equals("const");
  }

  /** Whether running the factory earlier could meet a variable of the file before it is set. */
  boolean readsFileVariables() {
    List<Node> reads = new ArrayList<>();
    Node function = factory.function();
    function.walk(
        node -> {
          Binding binding = node.binding();
          if (binding != null
              && binding.scope().node().is(Kind.PROGRAM)
              && !isHoisted(node, binding)) {
            reads.add(node);
          }
          return node == function || !node.isFunction();
        });
    return !reads.isEmpty();
  }

  private static boolean isHoisted(Node identifier, Binding binding) {
    Node declaration = binding.declarations().get(0).parent();
    Node value = declaration.is(Kind.DECLARATOR) ? declaration.init() : null;
    return binding.form() == Binding.Form.FUNCTION
        || MockApis.isToolPackage(Provenance.of(identifier).module())
        || (value != null && value.is(Kind.CALL) && "hoisted".equals(value.callee().keyName()));
  }

  /**
   * The edits that turn the factory into that of one destination.
   *
   * @param added items to put first
   * @param renamings edits anywhere in the factory, in order, which are applied to what is kept
   */
  List<Edit> editsFor(Destination to, List<String> added, List<Edit> renamings) {
    List<Edit> edits = new ArrayList<>();
    prelude.forEach(
        (statement, users) -> {
          if (!users.contains(to)) {
            edits.add(Removal.of(source, statement.span()));
          }
        });
    Span object = factory.object().span();
    edits.add(new Edit(object, objectFor(to, added, renamings)));
    List<Edit> replacing = List.copyOf(edits);
    for (Edit renaming : renamings) {
      if (replacing.stream().noneMatch(edit -> edit.span().encloses(renaming.span()))) {
        edits.add(renaming);
      }
    }
    return edits;
  }

  private String objectFor(Destination to, List<String> added, List<Edit> renamings) {
    String text = source.text();
    Node object = factory.object();
    List<Node> all = object.items();
    List<Node> kept = itemsFor(to);
    int space = all.get(0).start();
    while (Character.isWhitespace(text.charAt(space - 1))) {
      space--;
    }
    String indent = text.substring(space, all.get(0).start());
    List<String> parts = new ArrayList<>();
    added.forEach(item -> parts.add(indent + item));
    int from = object.start() + 1;
    for (Node item : all) {
      if (kept.contains(item)) {
        parts.add(text.substring(from, item.start()) + itemText(item, to, renamings));
      }
      from = afterComma(item);
    }
    return "{"
        + String.join(",", parts)
        + text.substring(all.get(all.size() - 1).end(), object.end());
  }

  private String itemText(Node item, Destination to, List<Edit> renamings) {
    List<Edit> edits = new ArrayList<>();
    String name = item.keyName();
    String newName = to.names().get(name);
    if (newName != null && !newName.equals(name)) {
      String key = Literals.key(newName, '\'');
      edits.add(new Edit(item.key().span(), item.has(Flag.SHORTHAND) ? key + ": " + name : key));
    }
    renamings.stream().filter(edit -> item.span().encloses(edit.span())).forEach(edits::add);
    return Edits.apply(source.text(), item.span(), edits);
  }

  private int afterComma(Node item) {
    Node next = item.nextSibling();
    int comma = source.text().indexOf(',', item.end());
    int gapStart = item.end();
    int gapEnd = next == null ? gapStart : next.start();
    for (Span comment : Comments.in(source, new Span(gapStart, gapEnd))) {
      comma = comment.contains(comma) ? source.text().indexOf(',', comment.end()) : comma;
    }
    return comma + 1;
  }
}
