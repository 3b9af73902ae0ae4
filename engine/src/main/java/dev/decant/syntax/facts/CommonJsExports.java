package dev.decant.syntax.facts;

import dev.decant.syntax.Binding;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.Scope;
import dev.decant.syntax.facts.ExportSteps.Define;
import dev.decant.syntax.facts.ExportSteps.PassOn;
import dev.decant.syntax.facts.ExportSteps.Step;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.ModuleFacts.Star;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Reads the exports of a CommonJS module. It replays what the top-level statements are sure to do,
 * then lets every other use of the exports object take away from what is known.
 */
final class CommonJsExports {
  private static final String MARKER = "__esModule";

  private final Program program;
  private final FactsVisitor survey;
  private final ExportTable table;
  private final Receivers receivers;

  private final Map<String, Define> defined = new LinkedHashMap<>();
  private final List<PassOn> stars = new ArrayList<>();

  /** The names that are set more than once, or not surely while the module loads. */
  private final Set<String> changing = new HashSet<>();

  /**
   * The {@code require} calls whose module has a member set here, so that it differs without us.
   */
  private final Set<Node> patchedModules = new HashSet<>();

  private boolean variableIsCurrent = true;

  CommonJsExports(Program program, FactsVisitor survey, ExportTable table) {
    this.program = program;
    this.survey = survey;
    this.table = table;
    receivers = new Receivers(survey);
  }

  void read(List<Node> statements, List<Node> exportsUses) {
    List<Span> understood = new ArrayList<>();
    for (Node statement : statements) {
      if (statement.end() <= survey.firstReturn) {
        ExportSteps steps = new ExportSteps(program.source(), statement);
        steps.steps.forEach(this::replay);
        understood.addAll(steps.understood);
        table.runsCode |= !steps.inert;
      }
    }
    understood.sort((a, b) -> a.start() - b.start());
    readOtherUses(exportsUses, understood);
    readOtherUses(survey.topLevelThis, understood);
    Scope scope = program.scope();
    table.known &=
        !scope.isDynamic() && scope.own("exports") == null && scope.own("module") == null;
    scope.bindings().forEach(this::notePatches);
    publish(new NodeLexer(program.source(), exportsUses, survey.mentions));
  }

  private void replay(Step step) {
    if (step instanceof Define define) {
      Define earlier = defined.put(define.name(), define);
      if (earlier != null && !isPlaceholder(earlier)) {
        changing.add(define.name());
      }
    } else if (step instanceof PassOn star) {
      stars.add(star);
      table.known &= survey.mentions.indexOf(star.module().call()) >= 0;
    } else if (step instanceof ExportSteps.Replace replace) {
      defined.clear();
      stars.clear();
      changing.clear();
      table.format = Format.COMMONJS;
      variableIsCurrent = replace.updatesVariable();
    } else if (step instanceof ExportSteps.UseVariable) {
      table.known &= variableIsCurrent;
    } else if (step instanceof ExportSteps.MarkAsCompiled) {
      table.format = Format.COMPILED_ESM;
    } else {
      table.known = false;
      table.declaresValues = true;
    }
  }

  /** Compilers start with {@code exports.a = exports.b = void 0}. */
  private static boolean isPlaceholder(Define define) {
    Node value = define.value();
    return !define.getter() && value != null && Trees.isUndefined(value);
  }

  /** Both lists are in source order. */
  private void readOtherUses(List<Node> uses, List<Span> understood) {
    int next = 0;
    for (Node use : uses) {
      while (next < understood.size() && understood.get(next).end() <= use.start()) {
        next++;
      }
      if (next == understood.size() || !understood.get(next).contains(use.start())) {
        readOtherUse(use);
      }
    }
  }

  private void readOtherUse(Node use) {
    String name = use.isGlobal("module") ? null : ExportsObject.changedName(use);
    if (name == null) {
      table.known &= ExportsObject.isOnlyRead(use);
    } else if (name.equals(MARKER)) {
      table.known = false;
    } else {
      changing.add(name);
      defined.putIfAbsent(name, new Define(name, use.parent(), null, null, /* getter= */ false));
    }
  }

  private void notePatches(Binding variable) {
    for (Node reference : variable.references()) {
      if (reference.role() == Role.OBJECT && Trees.isChanged(reference.parent())) {
        RequiredValue origin = RequiredValue.ofLater(reference);
        if (origin != null && origin.isModule()) {
          patchedModules.add(origin.call());
        }
        return;
      }
    }
  }

  private void publish(NodeLexer lexer) {
    // What follows `module.exports = require('./a')` changes that module's object.
    for (PassOn star : stars) {
      table.known &= !star.whole() || (defined.isEmpty() && stars.size() == 1);
      table.known &= !patchedModules.contains(star.module().call());
    }
    for (Define define : defined.values()) {
      Node value = define.value();
      if (value != null) {
        changing.addAll(receivers.changedMembers(value));
      }
    }
    for (Define define : defined.values()) {
      Export export = export(define, lexer.finds(define.name()));
      table.named.put(define.name(), export);
      table.declaresValues |= export instanceof Export.Own;
    }
    if (table.known) {
      for (PassOn star : stars) {
        int request = survey.mentions.indexOf(star.module().call());
        table.stars.add(
            new Star(
                request, /* typeOnly= */ false, star.copies(), star.whole(), lexer.follows(star)));
      }
    }
  }

  private Export export(Define define, boolean visibleToNode) {
    Span span = define.place().span();
    if (!table.known || changing.contains(define.name())) {
      return ExportTable.opaque(span, visibleToNode);
    }
    RequiredValue origin = define.origin();
    int request = origin == null ? -1 : survey.mentions.indexOf(origin.call());
    if (origin != null
        && request >= 0
        && origin.isExportable()
        && (origin.isModule() || !patchedModules.contains(origin.call()))) {
      boolean copies = !define.getter() || origin.stored();
      boolean interop = origin.wrapper() != Helper.NONE;
      return new Export.Forwarded(
          span, /* typeOnly= */ false, request, origin.name(), copies, interop, visibleToNode);
    }
    Node value = define.value();
    Binding binding = value == null ? null : value.binding();
    boolean constant = binding != null && !binding.isReassigned();
    if (value == null || (define.getter() && !constant)) {
      return ExportTable.opaque(span, visibleToNode);
    }
    return new Export.Own(
        span,
        /* typeOnly= */ false,
        constant ? value.text() : "",
        /* reassigned= */ false,
        receivers.mayUseThis(value),
        visibleToNode);
  }
}
