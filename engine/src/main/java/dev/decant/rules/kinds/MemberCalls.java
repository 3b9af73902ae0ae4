package dev.decant.rules.kinds;

import dev.decant.graph.Module;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.model.Draft;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.UnaryOperator;

/** Splits a {@code require} or {@code import()} of which only fixed members are used. */
final class MemberCalls {
  private final MemberPlaces places;
  private final Draft file;
  private final Request request;
  private final Map<String, MemberPlaces.Home> homes = new LinkedHashMap<>();

  private MemberCalls(MemberPlaces places) {
    this.places = places;
    this.file = places.file();
    this.request = places.request();
  }

  /** Returns whether it could. */
  static boolean split(MemberPlaces places) {
    MemberCalls call = new MemberCalls(places);
    if (!call.findHomes()) {
      return false;
    }
    boolean dynamic = call.request.kind() == Request.Kind.DYNAMIC_IMPORT;
    boolean plain = !dynamic && (call.splitDeclaration() || call.replaceRead());
    // The general forms are for a bundler to read, not for people.
    if (!plain && !call.file.bench().isInPlace()) {
      String code = dynamic ? call.promise() : "Object(" + call.object(call::withStyle) + ")";
      call.file.replace(call.request.span(), code);
    }
    return true;
  }

  private boolean findHomes() {
    List<String> members = new ArrayList<>();
    if (request.result() instanceof ResultUse.Destructured pattern) {
      pattern.properties().forEach(property -> members.add(property.key()));
    } else if (request.result() instanceof ResultUse.Members reads) {
      reads.uses().forEach(use -> members.add(use.name()));
    }
    if (members.isEmpty() || members.contains("default") || places.isMemberModule("")) {
      return false;
    }
    return members.stream().allMatch(name -> homes.computeIfAbsent(name, places::homeOf) != null);
  }

  private boolean splitDeclaration() {
    if (!(request.result() instanceof ResultUse.Destructured pattern)
        || pattern.declaration() == null
        || !pattern.properties().stream().allMatch(ResultUse.Property::plain)) {
      return false;
    }
    Source source = file.source();
    Span declaration = pattern.declaration();
    String keyword = source.slice(new Span(declaration.start(), pattern.pattern().start())).trim();
    String end = source.slice(declaration).endsWith(";") ? ";" : "";
    List<String> lines = new ArrayList<>();
    for (ResultUse.Property property : pattern.properties()) {
      lines.add(
          keyword + " " + source.slice(property.value()) + " = " + required(property.key()) + end);
      String style = homeOf(property.key()).style();
      if (style != null) {
        lines.add(call(style) + end);
      }
    }
    file.replace(declaration, String.join(Style.newline(source, declaration.start()), lines));
    return true;
  }

  /** {@code require('a').b} */
  private boolean replaceRead() {
    if (request.result() instanceof ResultUse.Members reads
        && reads.uses().get(0).span().encloses(request.span())
        && homeOf(reads.uses().get(0).name()).style() == null) {
      MemberUse use = reads.uses().get(0);
      file.replace(use.span(), required(use.name()));
      return true;
    }
    return false;
  }

  private MemberPlaces.Home homeOf(String member) {
    return Objects.requireNonNull(homes.get(member));
  }

  private String required(String member) {
    MemberPlaces.Home home = homeOf(member);
    Module target = places.moduleAt(home.specifier());
    boolean whole =
        !places.library().has(Trait.NAMED)
            && (target == null || target.facts().format() == Format.COMMONJS);
    return call(home.specifier()) + (whole ? "" : accessor(member));
  }

  private String withStyle(String member) {
    String style = homeOf(member).style();
    return style == null ? required(member) : "(" + call(style) + ", " + required(member) + ")";
  }

  private String promise() {
    List<String> calls = new ArrayList<>();
    homes.values().forEach(home -> calls.add(call(home.specifier())));
    for (MemberPlaces.Home home : homes.values()) {
      if (home.style() != null) {
        calls.add(call(home.style()));
      }
    }
    List<String> members = new ArrayList<>(homes.keySet());
    String object = object(member -> "loaded[" + members.indexOf(member) + "]" + accessor(member));
    return "Promise.all([" + String.join(", ", calls) + "]).then((loaded) => (" + object + "))";
  }

  private String object(UnaryOperator<String> values) {
    List<String> properties = new ArrayList<>();
    homes
        .keySet()
        .forEach(name -> properties.add(Literals.key(name, quote()) + ": " + values.apply(name)));
    return "{ " + String.join(", ", properties) + " }";
  }

  private String accessor(String member) {
    return Literals.accessor(places.exportOf(member), quote());
  }

  /** The request's call, comments and options included, for another module. */
  private String call(String specifier) {
    Source source = file.source();
    return source.slice(new Span(request.span().start(), request.literal().start()))
        + Literals.string(specifier, quote())
        + source.slice(new Span(request.literal().end(), request.span().end()));
  }

  private char quote() {
    return file.source().text().charAt(request.literal().start());
  }
}
