package dev.decant.mocks.move;

import static dev.decant.mocks.MockHold.name;

import dev.decant.graph.Route;
import dev.decant.mocks.Mock;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.FreshNames;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Moves one file's calls of {@code spyOn} from a barrel's namespace to those of the modules behind
 * it.
 */
final class SpyMove {
  private final MockedBarrel subject;
  private final Source source;

  SpyMove(MockedBarrel subject) {
    this.subject = subject;
    this.source = subject.file.source();
  }

  MockMover.Move of(List<Mock> spies) {
    Map<Node, String> namesByObject = new LinkedHashMap<>();
    for (Mock spy : spies) {
      Node call = subject.nodeAt(spy.call().call());
      if (!call.is(Kind.CALL)
          || call.items().size() < 2
          || call.items().get(1).stringValue() == null) {
        throw new Unmovable("it does not spy on one fixed name");
      }
      namesByObject.put(call.items().get(0).withoutTypes(), spy.call().names().get(0));
    }
    Binding namespace = namesByObject.keySet().iterator().next().binding();
    if (namespace == null
        || !namespace.declarations().get(0).parent().is(Kind.IMPORT_NAMESPACE)
        || namespace.declarations().get(0).parent().parent().items().size() > 1
        || namesByObject.keySet().stream().anyMatch(object -> object.binding() != namespace)) {
      throw new Unmovable("it does not spy on a plain import * as");
    }
    List<Destination> destinations = subject.destinationsOf(namesByObject.values());
    namesByObject.values().forEach(this::checkSpyShowsThrough);
    Request statement = requestOf(namespace.declarations().get(0));
    List<Node> otherUses = new ArrayList<>(namespace.references());
    otherUses.removeAll(namesByObject.keySet());
    List<Edit> edits = edits(statement, namespace, otherUses, namesByObject, destinations);
    return new MockMover.Move(edits, destinations.stream().map(Destination::module).toList());
  }

  private void checkSpyShowsThrough(String name) {
    Route route = subject.routeOf(name);
    Export.Own export = route == null ? null : route.export();
    if (route == null
        || export == null
        || !route.name().equals(name)
        || route.hops().stream().anyMatch(Route.Hop::copies)) {
      throw new Unmovable("the barrel does not pass " + name + " on as it is");
    }
    // TypeScript compiles a module's use of its own exported variable to a read of the export.
    Binding own = Parser.parse(route.origin().source()).scope().own(export.binding());
    if (own != null
        && own.form() != Binding.Form.FUNCTION
        && own.references().stream().anyMatch(use -> !use.parent().is(Kind.EXPORT_SPECIFIER))) {
      throw new Unmovable(
          name(route.origin()) + " uses " + name + " itself, and may begin to get the spy");
    }
  }

  private Request requestOf(Node identifier) {
    return subject.file.facts().requests().stream()
        .filter(request -> request.span().encloses(identifier.span()))
        .findFirst()
        .orElseThrow();
  }

  private List<Edit> edits(
      Request statement,
      Binding namespace,
      List<Node> otherUses,
      Map<Node, String> namesByObject,
      List<Destination> destinations) {
    Style style = Style.of(source, statement);
    Destination only = destinations.get(0);
    boolean fitsOne =
        destinations.size() == 1
            && otherUses.stream()
                .allMatch(
                    use ->
                        use.parent().is(Kind.MEMBER)
                            && only.names().containsKey(use.parent().keyName()));
    if ((fitsOne || otherUses.isEmpty())
        && subject.hasEffects()
        && !importsBarrelBefore(statement)) {
      throw new Unmovable("the test would no longer run the barrel's effects at that point");
    }
    if (fitsOne) {
      return List.of(
          new Edit(statement.literal(), Literals.string(only.specifier(), style.quote())));
    }
    if (otherUses.stream()
        .anyMatch(use -> !use.parent().is(Kind.MEMBER) || use.parent().keyName() == null)) {
      throw new Unmovable("the test also uses " + namespace.name() + " as a whole");
    }
    List<Edit> edits = new ArrayList<>();
    List<String> statements =
        new ArrayList<>(otherUses.isEmpty() ? List.of() : List.of(source.slice(statement.span())));
    FreshNames fresh = new FreshNames(source, List.of());
    for (Destination to : destinations) {
      String local =
          fresh.forMember(
              namespace.name(),
              Paths.name(Paths.withoutExtension(to.module().path())) + "Module",
              false);
      List<ClauseEntry> entries = List.of(new ClauseEntry(ImportedName.NAMESPACE, local, ""));
      statements.add(new ImportStatement(false, "", entries, to.specifier(), null).print(style));
      namesByObject.forEach(
          (object, name) -> {
            if (to.names().containsKey(name)) {
              edits.add(new Edit(object.span(), local));
            }
          });
    }
    edits.add(new Edit(statement.span(), String.join(style.newline(), statements)));
    return edits;
  }

  private boolean importsBarrelBefore(Request statement) {
    return subject.file.loadedLinks().stream()
        .anyMatch(
            link ->
                link.target() == subject.barrel
                    && link.request().isStatement()
                    && link.request().span().end() <= statement.span().start());
  }
}
