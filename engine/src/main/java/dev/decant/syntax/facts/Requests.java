package dev.decant.syntax.facts;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.syntax.ScriptBlock;
import dev.decant.syntax.facts.Request.Timing;
import dev.decant.syntax.facts.RequestCollector.Site;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes each mention of a module in full. */
final class Requests {
  private final Program program;
  private final int firstReturn;
  private final IgnoreComments ignoreComments;
  private final Clauses clauses;
  private final Results results;

  private Requests(Program program, FactsVisitor survey, HiddenUses hidden) {
    this.program = program;
    firstReturn = survey.firstReturn;
    ignoreComments = new IgnoreComments(program);
    Uses uses = new Uses(hidden);
    clauses = new Clauses(program.source().text(), uses);
    results = new Results(program.source(), uses);
  }

  static List<Request> of(
      Program program, FactsVisitor survey, HiddenUses hidden, ExportTable table) {
    List<Site> sites = survey.mentions.sites;
    if (sites.isEmpty()) {
      return List.of();
    }
    Requests reader = new Requests(program, survey, hidden);
    boolean[] forwarded = table.forwardedRequests(sites.size());
    List<Request> requests = new ArrayList<>(sites.size());
    for (int i = 0; i < sites.size(); i++) {
      requests.add(reader.describe(sites.get(i), forwarded[i]));
    }
    return List.copyOf(requests);
  }

  private Request describe(Site site, boolean forwarded) {
    Node node = site.node();
    boolean listsNames = site.kind() == Request.Kind.IMPORT || site.kind() == Request.Kind.REEXPORT;
    return new Request(
        site.kind(),
        timing(site),
        site.specifier(),
        site.literal(),
        node.is(Kind.PROGRAM) ? site.literal() : node.span(),
        attributes(node),
        isTypeOnly(node),
        ignoreComments.covers(node),
        listsNames ? clauses.of(node) : List.of(),
        result(site, forwarded));
  }

  private static boolean isTypeOnly(Node node) {
    return switch (node.kind()) {
      case NAMESPACE, IMPORT_TYPE -> true;
      case PROGRAM, CALL, NEW, IMPORT_CALL -> false;
      // A statement in a block is part of a `declare module`.
      default -> node.has(Flag.TYPE_ONLY) || node.parent().is(Kind.BLOCK);
    };
  }

  private Timing timing(Site site) {
    Node node = site.node();
    if (!site.loads()) {
      return Timing.LATER;
    }
    if (!node.is(Kind.CALL)) {
      return Timing.LOAD;
    }
    for (ScriptBlock block : program.blocks()) {
      if (block.purpose() == ScriptBlock.Purpose.INSTANCE
          && block.content().contains(node.start())) {
        return Timing.LATER;
      }
    }
    Timing timing = Timings.of(node);
    return timing == Timing.LOAD && node.start() > firstReturn ? Timing.MAYBE_LOAD : timing;
  }

  private @Nullable String attributes(Node node) {
    Node attributes = null;
    if (node.is(Kind.IMPORT_CALL)) {
      attributes = node.get(Role.ITEM).nextSibling();
    } else if (!node.is(Kind.PROGRAM)) {
      attributes = node.attributes();
    }
    return attributes == null ? null : program.source().slice(attributes.outerSpan());
  }

  private @Nullable ResultUse result(Site site, boolean forwarded) {
    Node node = site.node();
    return switch (site.kind()) {
      case IMPORT, REEXPORT, REEXPORT_ALL -> null;
      case REFERENCE -> Results.ESCAPES;
      case REQUIRE -> forwarded || !node.is(Kind.CALL) ? Results.ESCAPES : results.ofModule(node);
      case DYNAMIC_IMPORT -> results.ofPromise(node);
    };
  }
}
