package dev.decant.syntax.facts;

import static java.util.stream.Collectors.joining;

import dev.decant.syntax.Program;
import dev.decant.syntax.facts.ModuleFacts.Star;
import dev.decant.syntax.facts.Request.Timing;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Facts in one line, leaving out whatever has its usual value. */
final class Summary {
  private final Source source;
  private final ModuleFacts facts;

  Summary(Program program) {
    source = program.source();
    facts = FactsReader.read(program);
  }

  static String name(String imported) {
    return imported.equals(ImportedName.NAMESPACE) ? "*" : imported;
  }

  static boolean isVisibleToNode(Export export) {
    return export instanceof Export.Own own
        ? own.visibleToNode()
        : ((Export.Forwarded) export).visibleToNode();
  }

  /**
   * The format, then {@code a(binding)} for an own export and {@code a=./m#b} for one passed on.
   */
  String exports() {
    List<String> parts = new ArrayList<>();
    parts.add(
        facts.format()
            + flag(!facts.exportsAreKnown(), "unknown")
            + flag(facts.declaresValues(), "declares")
            + flag(facts.augmentsTypes(), "augments"));
    facts.exports().forEach((name, export) -> parts.add(name + export(export)));
    for (Star star : facts.stars()) {
      parts.add(
          "*="
              + specifier(star.request())
              + flag(star.typeOnly(), "type")
              + flag(star.copies(), "copy")
              + flag(star.whole(), "whole")
              + flag(!star.visibleToNode(), "hidden"));
    }
    return String.join("; ", parts);
  }

  private String export(Export export) {
    String common = flag(export.typeOnly(), "type") + flag(!isVisibleToNode(export), "hidden");
    if (export instanceof Export.Own own) {
      return "("
          + own.binding()
          + ")"
          + flag(own.reassigned(), "changes")
          + flag(own.mayUseThis(), "this")
          + common;
    }
    Export.Forwarded forwarded = (Export.Forwarded) export;
    return "="
        + specifier(forwarded.request())
        + "#"
        + name(forwarded.imported())
        + flag(forwarded.copies(), "copy")
        + flag(forwarded.interop(), "interop")
        + common;
  }

  private String specifier(int request) {
    return facts.requests().get(request).specifier();
  }

  /** Requests, then mocks, then computed requests. */
  String requests() {
    List<String> parts = new ArrayList<>();
    facts.requests().forEach(request -> parts.add(request(request)));
    facts.mocks().stream()
        .filter(MockCall::isKnownMock)
        .forEach(mock -> parts.add("mock " + mock.specifier()));
    facts
        .computedRequests()
        .forEach(each -> parts.add("computed <" + each.glob() + ">" + flag(each.lazy(), "lazy")));
    return String.join("; ", parts);
  }

  private String request(Request request) {
    boolean reference = request.kind() == Request.Kind.REFERENCE;
    boolean late = reference || request.kind() == Request.Kind.DYNAMIC_IMPORT;
    return lower(request.kind())
        + " "
        + request.specifier()
        + flag(request.timing() != (late ? Timing.LATER : Timing.LOAD), lower(request.timing()))
        + flag(request.typeOnly(), "type")
        + flag(request.ignored(), "ignored")
        + flag(request.attributes() != null, request.attributes())
        + flag(
            !request.names().isEmpty(),
            request.names().stream().map(this::entry).collect(joining(", ", "{", "}")))
        + (request.result() == null || reference ? "" : " " + result(request.result()));
  }

  private String entry(ImportedName name) {
    return source.slice(name.span())
        + ":"
        + flag(!name.modifier().isEmpty(), name.modifier())
        + " "
        + name.usage()
        + (name.members() == null ? "" : " " + members(name.members()));
  }

  private String members(List<MemberUse> uses) {
    return uses.stream().map(this::member).collect(joining(", ", "[", "]"));
  }

  private String member(MemberUse use) {
    String object = source.slice(new Span(use.span().start(), use.accessor().start()));
    return object
        + "|"
        + source.slice(use.accessor())
        + flag(use.role() != MemberUse.Role.VALUE, lower(use.role()));
  }

  private String result(ResultUse result) {
    if (result instanceof ResultUse.Members members) {
      return members(members.uses());
    }
    if (result instanceof ResultUse.Destructured pattern) {
      return pattern.properties().stream()
              .map(
                  each ->
                      each.key()
                          + ">"
                          + source.slice(each.value())
                          + flag(!each.plain(), "complex"))
              .collect(joining(", ", "{", "}"))
          + flag(pattern.declaration() != null, "alone");
    }
    return result instanceof ResultUse.Discarded ? "discarded" : "escapes";
  }

  private static String lower(Enum<?> value) {
    return value.name().toLowerCase(Locale.ROOT);
  }

  private static String flag(boolean set, String word) {
    return set ? " " + word : "";
  }
}
