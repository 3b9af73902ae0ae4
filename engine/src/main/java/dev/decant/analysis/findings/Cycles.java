package dev.decant.analysis.findings;

import dev.decant.analysis.load.Cycle;
import dev.decant.analysis.load.Edge;
import dev.decant.analysis.load.LoadGraph;
import dev.decant.graph.Module;
import dev.decant.graph.effects.Read;
import dev.decant.text.Json;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Import cycles. Each costs its members, since whoever loads one loads them all. */
final class Cycles {
  private final InspectedProject inspected;
  private @Nullable List<Cycle> cycles;
  private @Nullable Set<String> cyclicAfterFix;

  Cycles(InspectedProject inspected) {
    this.inspected = inspected;
  }

  /** Whoever starts at the owner of such a binding runs the reader first. */
  List<Finding> unsafe() {
    List<Finding> findings = new ArrayList<>();
    for (Cycle cycle : cycles()) {
      List<Read> reads = earlyReads(cycle);
      if (!reads.isEmpty()) {
        findings.add(unsafe(cycle, reads));
      }
    }
    return findings;
  }

  /** Those that are not reported as unsafe. */
  List<Finding> others() {
    boolean marksUnsafe = inspected.settings.severityOf(FindingKind.UNSAFE_CYCLE) != Severity.OFF;
    List<Finding> findings = new ArrayList<>();
    for (Cycle cycle : cycles()) {
      if (!marksUnsafe || earlyReads(cycle).isEmpty()) {
        findings.add(plain(cycle));
      }
    }
    return findings;
  }

  private List<Cycle> cycles() {
    if (cycles == null) {
      cycles = inspected.load().cycles(inspected.sources());
    }
    return cycles;
  }

  private List<Read> earlyReads(Cycle cycle) {
    Set<Module> members = new HashSet<>(cycle.members());
    List<Read> reads = new ArrayList<>();
    for (Module member : cycle.members()) {
      for (Read read : inspected.analysis().directReadsOf(member)) {
        if (members.contains(read.owner())) {
          reads.add(read);
        }
      }
    }
    return reads;
  }

  private Finding unsafe(Cycle cycle, List<Read> reads) {
    Read read = reads.get(0);
    List<Finding.Related> related = loop(cycle);
    for (Read other : reads.subList(1, Math.min(reads.size(), 10))) {
      related.add(
          new Finding.Related(
              other.place(), "may read " + Json.quote(other.name()) + " too early as well"));
    }
    return new Finding(
        FindingKind.UNSAFE_CYCLE,
        read.place(),
        subjectOf(cycle),
        "may read "
            + Json.quote(read.name())
            + " before it is set, if "
            + inspected.show(read.owner())
            + " is the first to load in a cycle of "
            + Words.count(cycle.members().size(), "module"),
        inspected.sizeOf(cycle.members()),
        remedy(cycle, "read it inside a function, or move it to a module outside the cycle"),
        related);
  }

  private Finding plain(Cycle cycle) {
    List<String> names = new ArrayList<>();
    cycle.loop().forEach(edge -> names.add(inspected.show(edge.to())));
    int count = cycle.members().size();
    return new Finding(
        FindingKind.IMPORT_CYCLE,
        cycle.loop().get(0).place(),
        subjectOf(cycle),
        count == 1
            ? "this module imports itself"
            : "this import leads back here, in a cycle of " + Words.count(count, "module"),
        inspected.sizeOf(cycle.members()),
        remedy(
            cycle,
            count == 1
                ? "use its own bindings directly"
                : "move what they share to a module of its own"),
        loop(cycle));
  }

  private List<Finding.Related> loop(Cycle cycle) {
    List<Finding.Related> steps = new ArrayList<>();
    for (Edge edge : cycle.loop().subList(0, Math.min(cycle.loop().size(), 10))) {
      steps.add(new Finding.Related(edge.place(), "imports " + inspected.show(edge.to())));
    }
    return steps;
  }

  private String subjectOf(Cycle cycle) {
    return inspected.identify(cycle.loop().get(0).from());
  }

  private String remedy(Cycle cycle, String byHand) {
    int left = 0;
    for (Module member : cycle.members()) {
      left += cyclicAfterFix().contains(member.path()) ? 1 : 0;
    }
    if (2 * left > cycle.members().size()) {
      return byHand;
    }
    return left == 0
        ? "\"decant fix\" breaks this cycle"
        : "run \"decant fix\", which leaves only " + Words.number(left) + " of them in cycles";
  }

  private Set<String> cyclicAfterFix() {
    if (cyclicAfterFix == null) {
      LoadGraph after = inspected.model().after();
      List<Module> members = new ArrayList<>();
      cycles()
          .forEach(
              cycle -> cycle.members().forEach(member -> members.add(after.module(member.path()))));
      Set<String> paths = new HashSet<>();
      after
          .cycles(members)
          .forEach(cycle -> cycle.members().forEach(member -> paths.add(member.path())));
      cyclicAfterFix = paths;
    }
    return cyclicAfterFix;
  }
}
