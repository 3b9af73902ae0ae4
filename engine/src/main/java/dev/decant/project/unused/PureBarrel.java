package dev.decant.project.unused;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Tells the barrels that do nothing but pass names on, so that no code is lost with them. */
final class PureBarrel {
  private PureBarrel() {}

  static boolean test(Module module) {
    ModuleFacts facts = module.facts();
    return module.isBarrel()
        && facts.exportsAreKnown()
        && !facts.declaresValues()
        && !facts.augmentsTypes()
        && !FileKinds.isComponent(module.path())
        && !module.source().text().startsWith("#!")
        && facts.directives().stream().allMatch("use strict"::equals)
        && facts.exports().values().stream().allMatch(Export.Forwarded.class::isInstance)
        && facts.requests().stream().noneMatch(request -> request.isBare() || request.ignored())
        && runsOnlyItsExports(module);
  }

  /** Whether each statement that runs holds a request or an export. */
  private static boolean runsOnlyItsExports(Module module) {
    List<Span> spans = new ArrayList<>();
    module.facts().exports().values().forEach(export -> spans.add(export.span()));
    for (Request request : module.facts().requests()) {
      spans.add(request.span());
    }
    int[] starts = spans.stream().mapToInt(Span::start).toArray();
    Arrays.sort(starts);
    for (LoadSummary.Step step : module.summary().steps()) {
      int found = Arrays.binarySearch(starts, step.span().start());
      int next = found >= 0 ? found : -found - 1;
      if (next == starts.length || starts[next] >= step.span().end()) {
        return false;
      }
    }
    return true;
  }
}
