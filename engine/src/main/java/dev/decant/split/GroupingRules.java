package dev.decant.split;

import dev.decant.graph.Components;
import dev.decant.graph.Components.Component;
import dev.decant.graph.Link;
import dev.decant.graph.effects.Effect;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;

/** The rules that say which pieces must share a module. */
final class GroupingRules {
  private final Outline outline;
  private final Groups groups;

  GroupingRules(Outline outline, Groups groups) {
    this.outline = outline;
    this.groups = groups;
  }

  /** Applies the rules that look at one statement or one binding. */
  void tieByText(LocationUses whereabouts, List<Effect> effects) {
    for (Binding binding : outline.program.scope().bindings()) {
      if (outline.isMovable(binding)) {
        tieDeclarations(binding);
        tieUsers(binding);
      }
    }
    tieDefaultExport();
    tieEffects(effects);
    for (Piece piece : outline.code) {
      if (piece.isCommand()) {
        tieToSubject(piece);
      } else if (piece.isType() && !piece.isExport() && piece.declares.isEmpty()) {
        groups.tie(piece, groups.home()); // `declare global` and the like
      }
    }
    for (Outline.Exported export : outline.exports) {
      pinIfAmbient(export);
      if (export.list() == null && export.owner().declares.size() > 1) {
        groups.reasons.add(
            new Groups.Reason(
                export.owner(), outline.place(export.owner()), "one statement declares them"));
      }
    }
    for (Node node : whereabouts.ownFile) {
      String cause = outline.source.slice(node.span()) + " means this very file";
      groups.tie(outline.at(node.start()), groups.home(), outline.module.place(node.span()), cause);
    }
  }

  private void tieEffects(List<Effect> effects) {
    effects.forEach(effect -> addEffect(outline.at(effect.place().span().start()), effect.cause()));
    for (Link link : outline.module.loadedLinks()) {
      if (!link.request().isStatement()) {
        addEffect(outline.at(link.request().span().start()), "calls require()");
      }
    }
  }

  /** All effects share a module, and so keep their order. */
  void addEffect(Piece piece, String action) {
    piece.hasEffect = true;
    groups.tie(
        piece, groups.setup(), outline.place(piece), "as the file loads, this statement " + action);
  }

  /** Applies the rules that look at groups, until none has more to say. */
  void settle() {
    for (int seen = -1; seen != groups.changes(); ) {
      seen = groups.changes();
      tieCycles();
      growSetup();
      growHome();
    }
  }

  private void tieDeclarations(Binding binding) {
    for (Node declaration : binding.declarations()) {
      groups.tie(outline.at(declaration.start()), groups.of(outline.ownerOf(binding)));
    }
  }

  /** Ties to a binding the users that could not import it. */
  private void tieUsers(Binding binding) {
    String name = binding.name();
    boolean state = isState(binding);
    boolean hidden = hidesSomething(binding);
    Place declared = outline.module.place(binding.declarations().get(0).span());
    for (Node use : binding.references()) {
      Piece user = outline.at(use.start());
      int group = groups.of(outline.ownerOf(binding));
      if (user.sort != Piece.Sort.CODE) {
        continue;
      }
      if (use.has(Flag.WRITTEN) || (state && !use.has(Flag.IN_TYPE))) {
        groups.tie(user, group, declared, "they share " + name + ", which is reassigned");
      } else if (hidden) {
        groups.tie(user, group, declared, "they see more of " + name + " than an import would");
      }
    }
  }

  /** Whether some function reassigns it, so that it may change at any time. */
  static boolean isState(Binding binding) {
    for (Node use : binding.references()) {
      if (use.has(Flag.WRITTEN)) {
        for (Node at = use; !at.is(Kind.PROGRAM); at = at.parent()) {
          if (Piece.isDeferred(at)) {
            return true;
          }
        }
      }
    }
    return false;
  }

  /** True of Flow's opaque types, and of a name with only some of its meanings exported. */
  private boolean hidesSomething(Binding binding) {
    Set<Kind> forms = new HashSet<>();
    for (Node declaration : binding.declarations()) {
      Piece piece = outline.at(declaration.start());
      if (outline.source.text().startsWith("opaque ", piece.declaration().start())) {
        return true;
      }
      forms.add(piece.isExport() ? piece.node.kind() : Kind.PROGRAM);
    }
    return forms.size() > 1;
  }

  /** {@code export default name} goes with the name, and overloads go together. */
  private void tieDefaultExport() {
    Piece first = null;
    for (Piece piece : outline.code) {
      if (piece.node.is(Kind.EXPORT_DEFAULT)) {
        first = first == null ? piece : first;
        groups.tie(piece, groups.of(first));
        Binding named = piece.declaration().withoutTypes().binding();
        if (named != null) {
          groups.tie(
              piece, outline.isMovable(named) ? groups.of(outline.ownerOf(named)) : groups.home());
        }
      }
    }
  }

  private void pinIfAmbient(Outline.Exported export) {
    Binding binding = export.binding();
    if (binding != null && binding.isAmbient() && outline.isMovable(binding)) {
      groups.tie(
          export.owner(),
          groups.home(),
          outline.place(export.owner()),
          binding.name() + " is only declared, and has no value to pass on");
    }
  }

  /** A command goes with what it assigns to, or else with the first value that it names. */
  private void tieToSubject(Piece command) {
    List<Binding> written = new ArrayList<>();
    List<Binding> named = new ArrayList<>();
    command.node.walk(
        node -> {
          Node root = node;
          while (node.has(Flag.WRITTEN) && root.is(Kind.MEMBER)) {
            root = root.object().withoutTypes();
          }
          Binding binding = root.binding();
          if (binding != null && binding.scope().isModule() && outline.isMovable(binding)) {
            (node.has(Flag.WRITTEN) ? written : named).add(binding);
          }
          return true;
        });
    if (written.isEmpty() && named.isEmpty()) {
      addEffect(command, "runs for its own sake");
    }
    List<Binding> subjects = written.isEmpty() ? named : written;
    if (!subjects.isEmpty()) {
      groups.tie(command, groups.of(outline.ownerOf(subjects.get(0))));
    }
    for (Binding subject : written) {
      groups.tie(
          command,
          groups.of(outline.ownerOf(subject)),
          outline.place(command),
          "one statement changes them");
    }
  }

  /** The new files form no cycle, in which the one to start would decide what is defined. */
  private void tieCycles() {
    Map<Integer, List<Piece>> members = groups.members(outline.code);
    Map<Piece, List<Piece>> edges = new LinkedHashMap<>();
    for (List<Piece> group : members.values()) {
      List<Piece> targets = new ArrayList<>();
      for (Piece piece : group) {
        for (Piece supplier : outline.suppliers(piece, Piece.Need.VALUE)) {
          targets.add(Objects.requireNonNull(members.get(groups.of(supplier))).get(0));
        }
      }
      edges.put(group.get(0), targets);
    }
    Components<Piece> components =
        new Components<>(leader -> edges.getOrDefault(leader, List.of()));
    for (Piece leader : edges.keySet()) {
      Component<Piece> component = components.of(leader);
      if (component.members().get(0) == leader) {
        tieCycle(component.members());
      }
    }
  }

  private void tieCycle(List<Piece> leaders) {
    Set<Integer> exporting = new HashSet<>();
    outline.exports.forEach(export -> exporting.add(groups.of(export.owner())));
    List<Piece> exports = new ArrayList<>(leaders);
    exports.removeIf(leader -> !exporting.contains(groups.of(leader)));
    for (Piece export : exports) {
      groups.tie(export, groups.of(exports.get(0)), outline.place(export), "they use each other");
    }
    leaders.forEach(leader -> groups.tie(leader, groups.of(leaders.get(0))));
  }

  /**
   * Every other part runs after the setup. So the setup holds all that it uses, and all that must
   * run before one of its effects.
   */
  private void growSetup() {
    int last = -1;
    for (Piece piece : outline.code) {
      if (groups.of(piece) == groups.setup()) {
        last = piece.acts || piece.hasEffect ? piece.index : last;
        for (Piece supplier : outline.suppliers(piece, Piece.Need.VALUE)) {
          groups.tie(
              supplier,
              groups.setup(),
              outline.place(supplier),
              "code that runs as the file loads uses this");
        }
      }
    }
    boolean runsLast = groups.setup() == groups.home();
    for (Piece piece : outline.code) {
      if (piece.observes && (piece.index < last || runsLast)) {
        groups.tie(
            piece,
            groups.setup(),
            outline.place(piece),
            "this must keep its place among the file's effects");
      }
    }
  }

  /** No part imports the old file, whose exports must stay as they are. */
  private void growHome() {
    for (Piece piece : outline.code) {
      for (Piece supplier : outline.suppliers(piece, Piece.Need.TYPE)) {
        if (groups.of(supplier) == groups.home()) {
          groups.tie(piece, groups.home());
        }
      }
    }
  }
}
