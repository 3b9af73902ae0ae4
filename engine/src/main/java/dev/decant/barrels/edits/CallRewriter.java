package dev.decant.barrels.edits;

import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.Route;
import dev.decant.graph.Route.Hop;
import dev.decant.syntax.edit.Comments;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.CallSite;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse.Destructured;
import dev.decant.syntax.facts.ResultUse.Property;
import dev.decant.text.Edit;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Rewrites a {@code require} or an {@code import()}, and the code that takes its result apart. */
public final class CallRewriter {
  private final Site site;
  private final Request request;
  private final Source source;
  private final char quote;
  private final List<Edit> edits = new ArrayList<>();

  /** The moves by the module that they end at, in the order of loading. */
  private final Map<Module, List<Redirect>> byModule = new LinkedHashMap<>();

  /** By identity, since a pattern may ask for one name twice. */
  private final IdentityHashMap<Redirect, Property> properties = new IdentityHashMap<>();

  private CallRewriter(Site site) {
    this.site = site;
    this.request = site.first().request();
    this.source = site.importer().source();
    this.quote = source.text().charAt(request.literal().start());
    for (ModuleLoad load : site.loads()) {
      if (load.bareSpecifier() == null) {
        byModule.put(load.module(), new ArrayList<>());
      }
    }
    for (Redirect redirect : site.redirects()) {
      byModule.computeIfAbsent(redirect.via().target(), module -> new ArrayList<>()).add(redirect);
      if (request.result() instanceof Destructured pattern) {
        properties.put(redirect, pattern.properties().get(properties.size()));
      }
    }
  }

  static List<Edit> edits(Site site) {
    return new CallRewriter(site).rewrite();
  }

  /** Whether the importer's form can take this name from where the hop leads. */
  public static boolean canTake(RequestedName requested, Hop hop, String name) {
    Request request = requested.link().request();
    if (request.isStatement()) {
      return true;
    }
    // A promise would take a module that exports `then` for another promise.
    boolean thenable = isImport(request) && hop.target().facts().exports().containsKey("then");
    if (thenable || hop.link().request().attributes() != null) {
      return false;
    }
    if (!name.equals(ImportedName.NAMESPACE)) {
      return true;
    }
    return request.result() instanceof Destructured pattern
        ? pattern.properties().stream()
            .allMatch(p -> p.plain() || !p.key().equals(requested.name()))
        : !requested.isUsedAs(MemberUse.Role.JSX_TAG);
  }

  /** Whether the call can be spread over the modules that the site's names end at. */
  public static boolean canSplit(Site site) {
    Set<Module> modules = new HashSet<>();
    boolean anyWhole = false;
    boolean anyReassigned = false;
    for (Redirect redirect : site.redirects()) {
      Route route = redirect.requested().route();
      modules.add(redirect.via().target());
      anyWhole |= redirect.importTarget() != null && redirect.importTarget().isWholeModule();
      anyReassigned |= route == null || (route.export() != null && route.export().reassigned());
    }
    if (modules.size() == 1 && (!anyWhole || site.redirects().size() == 1)) {
      return true;
    }
    Request request = site.first().request();
    if (isImport(request) && promiseConstructor(site) == null) {
      return false;
    }
    if (request.result() instanceof Destructured pattern) {
      // A default value may use the names before it, so only plain names can change places.
      return (isImport(request) || pattern.declaration() != null)
          && pattern.properties().stream().allMatch(Property::plain);
    }
    return isImport(request) && !anyReassigned;
  }

  /** Whether a module can be loaded for its effect beside the site. */
  public static boolean canCarry(Site site, Link via) {
    Request request = site.first().request();
    if (request.isStatement()) {
      return true;
    }
    return via.request().attributes() == null
        && (isImport(request)
            || (request.result() instanceof Destructured pattern
                && pattern.declaration() != null
                && pattern.properties().stream().allMatch(Property::plain)));
  }

  /** How the global {@code Promise} can be named at the call, if the file has left a way. */
  private static @Nullable String promiseConstructor(Site site) {
    Source source = site.importer().source();
    CallSite call =
        source.text().contains("Promise") ? CallSite.of(source, site.first().request()) : null;
    if (call == null || !call.shadows("Promise")) {
      return "Promise";
    }
    return call.shadows("globalThis") ? null : "globalThis.Promise";
  }

  private static boolean isImport(Request request) {
    return request.kind() == Request.Kind.DYNAMIC_IMPORT;
  }

  private List<Edit> rewrite() {
    List<List<Redirect>> parts = parts();
    Destructured pattern = request.result() instanceof Destructured d ? d : null;
    if (!isImport(request) && pattern != null && (parts.size() > 1 || site.loads().size() > 1)) {
      splitDeclaration(pattern);
    } else if (parts.size() == 1) {
      edits.add(callEdit(specifier(parts.get(0))));
      parts.get(0).forEach(redirect -> rename(redirect, pattern));
    } else {
      gather(parts, pattern);
    }
    return edits;
  }

  /** The moves that can share a call: a module's names together, and each whole module alone. */
  private List<List<Redirect>> parts() {
    List<List<Redirect>> parts = new ArrayList<>();
    byModule.values().forEach(redirects -> parts.addAll(parts(redirects)));
    return parts;
  }

  private static List<List<Redirect>> parts(List<Redirect> redirects) {
    List<List<Redirect>> parts = new ArrayList<>();
    List<Redirect> named = new ArrayList<>();
    for (Redirect redirect : redirects) {
      if (importTarget(redirect).isWholeModule()) {
        parts.add(List.of(redirect));
      } else {
        named.add(redirect);
      }
    }
    if (!named.isEmpty()) {
      parts.add(named);
    }
    return parts;
  }

  private Edit callEdit(String specifier) {
    String prelude = prelude(List.of(specifier));
    return prelude.isEmpty()
        ? new Edit(request.literal(), Literals.string(specifier, quote))
        : new Edit(request.span(), prelude + ".then(() => " + call(specifier) + ")");
  }

  /**
   * A chain of {@code import()} calls that loads everything in order, if there is more to load than
   * what is then asked for at once; otherwise empty.
   */
  private String prelude(List<String> thenAskedFor) {
    List<String> chain = new ArrayList<>();
    for (ModuleLoad load : site.loads()) {
      String bare = load.bareSpecifier();
      chain.add(bare != null ? bare : specifier(redirectsTo(load.module())));
    }
    if (!site.isOrderSensitive() && chain.size() == byModule.size()) {
      return "";
    }
    if (thenAskedFor.contains(chain.get(chain.size() - 1))) {
      chain.remove(chain.size() - 1);
    }
    StringBuilder text = new StringBuilder();
    for (String specifier : chain) {
      text.append(text.length() == 0 ? call(specifier) : ".then(() => " + call(specifier) + ")");
    }
    return text.toString();
  }

  private void rename(Redirect redirect, @Nullable Destructured pattern) {
    ImportTarget importTarget = importTarget(redirect);
    if (importTarget.name().equals(redirect.requested().name())) {
      return;
    }
    if (pattern == null) {
      String accessor =
          importTarget.isWholeModule() ? "" : Literals.accessor(importTarget.name(), quote);
      for (MemberUse use : redirect.requested().uses()) {
        boolean optional = source.slice(use.accessor()).contains("?.") && !accessor.isEmpty();
        String optionalAccessor = accessor.startsWith(".") ? "?" + accessor : "?." + accessor;
        edits.add(new Edit(use.accessor(), optional ? optionalAccessor : accessor));
      }
    } else if (importTarget.isWholeModule()) {
      edits.add(
          new Edit(pattern.pattern(), comments(pattern) + pattern(List.of(redirect), pattern)));
    } else {
      edits.add(new Edit(property(redirect).span(), propertyText(redirect)));
    }
  }

  /** Gives each module a declaration of its own, with a statement for each effect between them. */
  private void splitDeclaration(Destructured pattern) {
    Span declaration = Objects.requireNonNull(pattern.declaration());
    String keyword = source.slice(new Span(declaration.start(), pattern.pattern().start()));
    String assignment = source.text().substring(pattern.pattern().end(), request.span().start());
    String end = source.slice(new Span(request.span().end(), declaration.end()));
    List<String> statements = new ArrayList<>();
    for (ModuleLoad load : site.loads()) {
      String bare = load.bareSpecifier();
      if (bare != null) {
        statements.add(call(bare) + (end.endsWith(";") ? ";" : ""));
        continue;
      }
      for (List<Redirect> part : parts(redirectsTo(load.module()))) {
        statements.add(keyword + pattern(part, pattern) + assignment + call(specifier(part)) + end);
      }
    }
    String newline = Style.newline(source, declaration.start());
    edits.add(new Edit(declaration, comments(pattern) + String.join(newline, statements)));
  }

  /** Loads several modules at once with {@code Promise.all}. */
  private void gather(List<List<Redirect>> parts, @Nullable Destructured pattern) {
    List<String> specifiers = new ArrayList<>();
    List<String> calls = new ArrayList<>();
    for (List<Redirect> part : parts) {
      specifiers.add(specifier(part));
      calls.add(call(specifier(part)));
    }
    String all = promiseConstructor(site) + ".all([" + String.join(", ", calls) + "])";
    String prelude = prelude(specifiers);
    String loading = prelude.isEmpty() ? all : prelude + ".then(() => " + all + ")";
    if (pattern == null) {
      edits.add(new Edit(request.span(), loading + ".then(" + reassembly(parts) + ")"));
      return;
    }
    List<String> patterns = new ArrayList<>();
    parts.forEach(part -> patterns.add(pattern(part, pattern)));
    edits.add(new Edit(request.span(), loading));
    edits.add(
        new Edit(pattern.pattern(), comments(pattern) + "[" + String.join(", ", patterns) + "]"));
  }

  /** A function from the loaded modules to an object with the barrel's names. */
  private String reassembly(List<List<Redirect>> parts) {
    List<String> items = new ArrayList<>();
    for (int i = 0; i < parts.size(); i++) {
      for (Redirect redirect : parts.get(i)) {
        ImportTarget importTarget = importTarget(redirect);
        String member =
            importTarget.isWholeModule() ? "" : Literals.accessor(importTarget.name(), quote);
        items.add(
            Literals.key(redirect.requested().name(), quote) + ": modules[" + i + "]" + member);
      }
    }
    return "(modules) => ({ " + String.join(", ", items) + " })";
  }

  private String pattern(List<Redirect> part, Destructured pattern) {
    if (importTarget(part.get(0)).isWholeModule()) {
      return source.slice(property(part.get(0)).value());
    }
    List<String> items = new ArrayList<>();
    part.forEach(redirect -> items.add(propertyText(redirect)));
    boolean padded = !Literals.isNamePart(source.text().charAt(pattern.pattern().start() + 1));
    return padded ? "{ " + String.join(", ", items) + " }" : "{" + String.join(", ", items) + "}";
  }

  private String propertyText(Redirect redirect) {
    String key = Literals.key(importTarget(redirect).name(), quote);
    String value = source.slice(property(redirect).value());
    return key.equals(value) ? key : key + ": " + value;
  }

  private Property property(Redirect redirect) {
    return Objects.requireNonNull(properties.get(redirect));
  }

  /** The pattern's comments, ready to stand before the code that replaces it. */
  private String comments(Destructured pattern) {
    StringBuilder text = new StringBuilder();
    for (Span comment : Comments.in(source, pattern.pattern())) {
      text.append(source.slice(comment)).append(Style.newline(source, pattern.pattern().start()));
    }
    return text.toString();
  }

  /** The original call, magic comments and all, with another specifier. */
  private String call(String specifier) {
    return source.slice(new Span(request.span().start(), request.literal().start()))
        + Literals.string(specifier, quote)
        + source.slice(new Span(request.literal().end(), request.span().end()));
  }

  private List<Redirect> redirectsTo(Module module) {
    return Objects.requireNonNull(byModule.get(module));
  }

  private static String specifier(List<Redirect> part) {
    return importTarget(part.get(0)).specifier();
  }

  private static ImportTarget importTarget(Redirect redirect) {
    return Objects.requireNonNull(redirect.importTarget());
  }
}
