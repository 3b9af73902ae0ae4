package dev.decant.split;

import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.graph.effects.Effect;
import dev.decant.graph.effects.LoadAnalysis;
import dev.decant.graph.effects.Read;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;

/**
 * Loads a layout in the effect analysis. Within one module a statement may change any object, and
 * the order of statements is fixed; across modules neither holds, and the analysis shows where.
 */
final class LayoutCheck {
  /** A top-level binding of another part that a piece reads as it loads. */
  private record Reading(Piece reader, Binding binding) {}

  final Parts parts;
  final ModuleGraph graph;

  private final Outline outline;
  private final Map<Part, ModuleText> pages = new LinkedHashMap<>();

  LayoutCheck(ModuleGraph before, Parts parts, PartPrinter.Context context) {
    this.parts = parts;
    this.outline = parts.outline;
    Map<String, String> texts = new HashMap<>();
    for (Part part : parts.all()) {
      ModuleText page = PartPrinter.print(parts, part, context);
      pages.put(part, page);
      texts.put(part.path, page.text());
    }
    graph = Overlay.graphWith(before, texts);
  }

  /** Ties the pieces that this layout was wrong to part. */
  void tieConflicts(Groups groups, List<String> pureCalls) {
    LoadAnalysis analysis = new LoadAnalysis(graph, pureCalls);
    pages.forEach(
        (part, page) -> {
          Module module = graph.module(part.path);
          List<Reading> readings = readings(analysis.readsOf(module), page);
          readings.forEach(reading -> tieIfTooEarly(reading, groups));
          for (Effect effect : analysis.effectsOf(module)) {
            Piece piece = page.pieceAt(effect.place().span().start());
            if (piece != null && parts.groups.of(piece) != parts.groups.setup()) {
              tieToTarget(piece, effect, readings, groups);
            }
          }
        });
  }

  private List<Reading> readings(List<Read> reads, ModuleText page) {
    List<Reading> readings = new ArrayList<>();
    for (Read read : reads) {
      Piece reader = page.pieceAt(read.place().span().start());
      Binding binding = outline.program.scope().own(read.name());
      if (reader != null
          && binding != null
          && outline.isMovable(binding)
          && parts.of(outline.ownerOf(binding)).path.equals(read.owner().path())) {
        readings.add(new Reading(reader, binding));
      }
    }
    return readings;
  }

  /** An imported module runs to its end first, and may have been used long before. */
  private void tieIfTooEarly(Reading reading, Groups groups) {
    Piece reader = reading.reader();
    Binding binding = reading.binding();
    Piece owner = outline.ownerOf(binding);
    String cause = null;
    if (GroupingRules.isState(binding)) {
      cause = "as the file loads, this statement uses " + binding.name() + ", which is reassigned";
    } else if (isSetLater(binding, reader)) {
      cause =
          "as the file loads, this statement reads " + binding.name() + " before it is complete";
    }
    if (cause != null) {
      groups.tie(reader, groups.of(owner), outline.place(reader), cause);
    }
  }

  private boolean isSetLater(Binding binding, Piece reader) {
    Piece owner = outline.ownerOf(binding);
    for (Piece later : parts.of(owner).pieces) {
      if (later.index > reader.index && later.runs()) {
        boolean hoisted = later.declaration().is(Kind.FUNCTION_DECLARATION);
        if (later.declares.contains(binding)
            ? !hoisted
            : (later.acts || later.isCommand()) && reaches(later, owner)) {
          return true;
        }
      }
    }
    return false;
  }

  private boolean reaches(Piece from, Piece to) {
    Set<Piece> seen = new HashSet<>();
    Deque<Piece> pending = new ArrayDeque<>(List.of(from));
    while (!pending.isEmpty() && !seen.contains(to)) {
      for (Piece supplier : outline.suppliers(pending.remove(), Piece.Need.VALUE)) {
        if (seen.add(supplier)) {
          pending.add(supplier);
        }
      }
    }
    return seen.contains(to);
  }

  /**
   * A statement that was harmless now touches another part. The analysis does not say which, so the
   * likeliest are tied, and the next trial shows whether that was enough.
   */
  private void tieToTarget(Piece piece, Effect effect, List<Reading> readings, Groups groups) {
    Set<Piece> targets = dataRead(readings, reader -> reader == piece);
    if (targets.isEmpty()) {
      targets = dataRead(readings, reader -> reader.index < piece.index); // Each is reported once.
    }
    if (targets.isEmpty()) {
      targets.addAll(outline.suppliers(piece, Piece.Need.VALUE));
      targets.removeIf(supplier -> parts.of(supplier) == parts.of(piece));
    }
    if (targets.isEmpty()) {
      new GroupingRules(outline, groups).addEffect(piece, effect.cause());
    }
    for (Piece target : targets) {
      groups.tie(
          piece,
          groups.of(target),
          outline.place(piece),
          "as the file loads, this statement " + effect.cause());
    }
  }

  private Set<Piece> dataRead(List<Reading> readings, Predicate<Piece> byReader) {
    Set<Piece> owners = new LinkedHashSet<>();
    for (Reading reading : readings) {
      if (byReader.test(reading.reader()) && holdsData(reading.binding())) {
        owners.add(outline.ownerOf(reading.binding()));
      }
    }
    return owners;
  }

  private static boolean holdsData(Binding binding) {
    Node declaration = binding.declarations().get(0).parent();
    Node value = declaration.is(Kind.DECLARATOR) ? declaration.init() : declaration;
    return value == null
        || switch (value.withoutTypes().kind()) {
          case FUNCTION_DECLARATION, FUNCTION_EXPRESSION, ARROW, STRING, NUMBER, BOOLEAN -> false;
          default -> true;
        };
  }
}
