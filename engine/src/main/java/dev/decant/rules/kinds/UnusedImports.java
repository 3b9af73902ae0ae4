package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.Scope;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ImportedName.Usage;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Remembers which imported names a file uses, to remove those that a later edit leaves unused. */
final class UnusedImports {
  /** Names that a compiler's own configuration often makes the JSX factory. */
  private static final Set<String> FACTORIES =
      Set.of("React", "h", "Fragment", "createElement", "jsx");

  private final Draft file;
  private final Set<String> usedBefore = new HashSet<>();

  UnusedImports(Draft file) {
    this.file = file;
    for (Request request : file.facts().requests()) {
      for (String name : localsOf(request)) {
        if (isUsed(request, name)) {
          usedBefore.add(name);
        }
      }
    }
  }

  /** Removes the names that have lost their last use, and the imports that keep none. */
  void removeOrphans(Predicate<String> spared) {
    file.forEachRequest(
        request -> {
          List<String> locals = localsOf(request);
          List<String> orphans = new ArrayList<>(locals);
          orphans.removeIf(name -> !usedBefore.contains(name) || isUsed(request, name));
          if (orphans.isEmpty() || spared.test(request.specifier())) {
            return;
          }
          if (locals.stream().noneMatch(name -> isUsed(request, name))) {
            remove(request);
          } else if (request.isStatement()) {
            List<ClauseEntry> entries = ClauseEntry.of(file.source(), request);
            entries.removeIf(entry -> orphans.contains(entry.local()));
            ClauseEditor.rewrite(file, request, ClauseEditor.statements(request, entries));
          }
        });
  }

  /** Removes every import statement that binds names and uses none, whatever the cause. */
  void removeAllUnused(Predicate<String> spared) {
    file.forEachRequest(
        request -> {
          if (request.kind() == Request.Kind.IMPORT
              && !request.names().isEmpty()
              && !spared.test(request.specifier())
              && localsOf(request).stream().noneMatch(name -> isUsed(request, name))) {
            remove(request);
          }
        });
  }

  /** Removes an import or the declaration of a {@code require}, but for what types still need. */
  void remove(Request request) {
    Node declaration = declarationOf(request);
    if (declaration != null) {
      file.remove(declaration);
      return;
    }
    List<ClauseEntry> entries = ClauseEntry.of(file.source(), request);
    List<ClauseEntry> types = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      if (request.names().get(i).usage() == Usage.TYPE) {
        types.add(entries.get(i).asType());
      }
    }
    ClauseEditor.rewrite(file, request, ClauseEditor.statements(request, types));
  }

  /** The top-level names that an import, or a declaration of a {@code require} alone, binds. */
  List<String> localsOf(Request request) {
    List<String> locals = new ArrayList<>();
    Node declaration = declarationOf(request);
    if (declaration != null) {
      declaration.walk(
          node -> {
            if (node.has(Flag.DECLARES)) {
              locals.add(node.text());
            }
            return true;
          });
    } else if (request.kind() == Request.Kind.IMPORT) {
      request.names().forEach(name -> locals.add(name.local()));
    }
    return locals;
  }

  private @Nullable Node declarationOf(Request request) {
    if (request.kind() != Request.Kind.REQUIRE) {
      return null;
    }
    Node node = file.nodeAt(request.span());
    while (node.role() == Role.OBJECT || node.parent().is(Kind.TYPED)) {
      node = node.parent();
    }
    if (node.role() == Role.INIT && node.parent().is(Kind.DECLARATOR)) {
      node = node.parent().parent();
    }
    boolean alone =
        node.is(Kind.IMPORT_EQUALS) || (node.is(Kind.VARIABLES) && node.items().size() == 1);
    return alone && node.parent().is(Kind.PROGRAM) ? node : null;
  }

  boolean isUsed(Request request, String local) {
    if (isFactory(local)) {
      return true;
    }
    for (ImportedName name : request.names()) {
      if (name.local().equals(local)) {
        return name.usage() != Usage.NONE && name.usage() != Usage.TYPE;
      }
    }
    // Only for imports do the facts tell what markup and `eval` may read.
    Scope scope = file.program().scope();
    return scope.isDynamic()
        || !file.program().blocks().isEmpty()
        || !referencesTo(local).isEmpty();
  }

  List<Node> referencesTo(String local) {
    Binding binding = file.program().scope().own(local);
    return binding == null ? List.of() : binding.references();
  }

  private boolean isFactory(String local) {
    if (!file.program().hasJsx()) {
      return false;
    }
    Json.Obj options = file.bench().resolver().tsconfigOf(file.path()).compilerOptions();
    for (String option : List.of("jsxFactory", "jsxFragmentFactory", "reactNamespace")) {
      if ((options.string(option) + ".").startsWith(local + ".")) {
        return true;
      }
    }
    return FACTORIES.contains(local);
  }
}
