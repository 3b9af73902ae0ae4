package dev.decant.rules.kinds;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.Route;
import dev.decant.resolve.Resolution;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Refusal;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.ScriptBlock;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.FreshNames;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Replaces the requests of one file with {@link StandIn} expressions. */
final class Inliner {
  private final Draft file;
  private final Set<String> exported;
  private @Nullable FreshNames names;

  Inliner(Draft file) {
    this.file = file;
    this.exported = new HashSet<>(file.facts().exports().keySet());
  }

  /** The names that a request's module exports as it is written; null if it cannot be read. */
  static @Nullable Set<String> exportsOf(Draft file, Request request) {
    Resolution.File target = file.resolve(request.specifier(), request);
    ModuleGraph graph = file.bench().written();
    Module module = target == null ? null : graph.module(target.path());
    if (module == null || module.contents().opaque()) {
      return null;
    }
    Set<String> names = new LinkedHashSet<>(graph.exports().names(module));
    names.removeIf(
        name -> {
          Route route = graph.exports().route(module, name);
          return route != null && route.typeOnly();
        });
    return names;
  }

  static Refusal unknownExports(Request request) {
    return new Refusal(
        "the names that " + Json.quote(request.specifier()) + " exports are not known",
        "list the names in place of the star");
  }

  void replace(Request request, StandIn module) {
    if (request.typeOnly()) {
      return;
    }
    Node node = file.nodeAt(request.span());
    switch (request.kind()) {
      case IMPORT -> declare(request, node, module);
      case REEXPORT -> forward(request, ClauseEntry.of(file.source(), request), module);
      case REEXPORT_ALL -> forward(request, starEntries(module), module);
      case DYNAMIC_IMPORT ->
          file.replace(node.span(), "Promise.resolve().then(() => (" + module.namespace() + "))");
      default -> replaceRequire(request, node, module);
    }
  }

  private void replaceRequire(Request request, Node node, StandIn module) {
    if (node.is(Kind.IMPORT_EQUALS)) {
      file.replace(
          node.span(), "const " + node.get(Role.ID).text() + " = " + module.exports() + ";");
    } else if (request.isBare() && node.parent().is(Kind.EXPRESSION_STATEMENT)) {
      file.remove(node.parent());
    } else {
      String value = module.exports();
      // A brace at the start of a statement or of an arrow's body would open a block.
      boolean safe = !value.startsWith("{") || node.role() == Role.INIT;
      file.replace(node.span(), safe ? value : "Object(" + value + ")");
    }
  }

  private void declare(Request request, Node statement, StandIn module) {
    List<ClauseEntry> entries = ClauseEntry.of(file.source(), request);
    List<ClauseEntry> types = new ArrayList<>();
    List<String> constants = new ArrayList<>();
    for (int i = 0; i < entries.size(); i++) {
      ClauseEntry entry = entries.get(i);
      if (ClauseEditor.isType(file, request, request.names().get(i))) {
        types.add(entry.asType());
      } else {
        constants.add("const " + entry.local() + " = " + module.export(entry.imported()) + ";");
      }
    }
    List<String> lines = typeStatements(request, types);
    Node earlier = firstCodeBefore(statement);
    if (earlier == null) {
      lines.addAll(constants);
    } else {
      String newline = Style.newline(file.source(), earlier.start());
      constants.forEach(constant -> file.replace(Span.at(earlier.start()), constant + newline));
    }
    ClauseEditor.replace(file, request, lines);
  }

  /** An import is hoisted above such code, so its constants must be too. */
  private @Nullable Node firstCodeBefore(Node statement) {
    int from = 0;
    for (ScriptBlock block : file.program().blocks()) {
      from = block.content().contains(statement.start()) ? block.content().start() : from;
    }
    for (Node node : file.program().statements()) {
      boolean runs = node.source() == null && !node.has(Flag.DIRECTIVE);
      if (runs && node.start() >= from && node.start() < statement.start()) {
        return node;
      }
    }
    return null;
  }

  private List<ClauseEntry> starEntries(StandIn module) {
    List<ClauseEntry> entries = new ArrayList<>();
    for (String name : module.names()) {
      if (!name.equals("default") && exported.add(name)) {
        entries.add(new ClauseEntry(name, name, ""));
      }
    }
    return entries;
  }

  private void forward(Request request, List<ClauseEntry> entries, StandIn module) {
    List<ClauseEntry> types = new ArrayList<>(entries);
    types.removeIf(entry -> entry.modifier().isEmpty());
    List<String> lines = typeStatements(request, types);
    for (ClauseEntry entry : entries) {
      if (entry.modifier().isEmpty()) {
        String local = names().forMember("_", entry.local(), false);
        String name = Literals.key(entry.local(), '"');
        lines.add("const " + local + " = " + module.export(entry.imported()) + ";");
        lines.add("export { " + (local.equals(name) ? name : local + " as " + name) + " };");
      }
    }
    ClauseEditor.replace(file, request, lines.isEmpty() ? List.of("export {};") : lines);
  }

  private List<String> typeStatements(Request request, List<ClauseEntry> types) {
    List<String> lines = new ArrayList<>();
    for (ImportStatement statement : ClauseEditor.statements(request, types)) {
      lines.add(statement.print(Style.of(file.source(), request)));
    }
    return lines;
  }

  private FreshNames names() {
    if (names == null) {
      names = new FreshNames(file.source(), List.of());
    }
    return names;
  }
}
