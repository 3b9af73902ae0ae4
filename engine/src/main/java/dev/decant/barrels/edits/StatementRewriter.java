package dev.decant.barrels.edits;

import dev.decant.barrels.sites.ImportTarget;
import dev.decant.barrels.sites.ModuleLoad;
import dev.decant.barrels.sites.Redirect;
import dev.decant.barrels.sites.RequestedName;
import dev.decant.barrels.sites.Site;
import dev.decant.barrels.sites.Statements;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.FreshNames;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.LineBreaking;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.edit.Removal;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Writes one file's new import and re-export statements. Names from one module share a statement,
 * which stands where that module was first loaded.
 */
final class StatementRewriter {
  /**
   * What must be equal for names to share a statement.
   *
   * @param target the module's path, or the specifier if hosts may resolve it differently
   * @param namespace the binding of a namespace, which shares with nothing; otherwise empty
   */
  private record Key(
      String target, boolean reexport, String modifier, int scriptBlock, String namespace) {
    Key withModifier(String other) {
      return new Key(target, reexport, other, scriptBlock, namespace);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key that
          && target.equals(that.target)
          && reexport == that.reexport
          && modifier.equals(that.modifier)
          && scriptBlock == that.scriptBlock
          && namespace.equals(that.namespace);
    }

    @Override
    public int hashCode() {
      return target.hashCode();
    }
  }

  /** A statement being put together. */
  private static final class Draft {
    final Key key;
    final List<ClauseEntry> entries = new ArrayList<>();
    final @Nullable String attributes;
    String specifier;
    Link place;
    boolean runs;

    Draft(Key key, String specifier, @Nullable String attributes, Link place) {
      this.key = key;
      this.specifier = specifier;
      this.attributes = attributes;
      this.place = place;
    }

    /** A statement of nothing but types says so, or it might still load its module. */
    String modifier() {
      String first = runs || entries.isEmpty() ? "" : entries.get(0).modifier();
      return entries.stream().allMatch(entry -> entry.modifier().equals(first)) ? first : "";
    }

    ImportStatement statement() {
      return new ImportStatement(key.reexport(), modifier(), entries, specifier, attributes);
    }
  }

  private final Module importer;
  private final Source source;

  private final List<Site> sites;
  private final List<Edit> edits = new ArrayList<>();
  private final Map<Key, Draft> drafts = new LinkedHashMap<>();

  /** For each statement that may change, by its index, the drafts that take its place. */
  private final Map<Integer, List<Draft>> slots = new HashMap<>();

  private @Nullable FreshNames freshNames;

  private StatementRewriter(Module importer, List<Site> sites) {
    this.importer = importer;
    this.source = importer.source();

    this.sites = sites;
  }

  /** The edits for a module's rewritten statement sites, in no particular order. */
  static List<Edit> edits(Module importer, List<Site> sites) {
    return new StatementRewriter(importer, sites).rewrite();
  }

  private List<Edit> rewrite() {
    Map<Integer, Site> byFirstStatement = new HashMap<>();
    Set<Module> destinations = new HashSet<>();
    for (Site site : sites) {
      byFirstStatement.put(site.first().index(), site);
      site.links().forEach(link -> slots.put(link.index(), new ArrayList<>()));
      site.redirects().forEach(redirect -> destinations.add(redirect.via().target()));
    }
    for (Link link : importer.links()) {
      Site site = byFirstStatement.get(link.index());
      if (site != null) {
        addSite(site);
      } else if (!slots.containsKey(link.index())
          && destinations.contains(link.target())
          && canJoin(link)) {
        addExisting(link);
      }
    }
    joinTypeStatements();
    slots.forEach((index, statements) -> write(importer.link(index), statements));
    return edits;
  }

  private static boolean canJoin(Link link) {
    Request request = link.request();
    return !request.names().isEmpty()
        && !request.ignored()
        && request.names().stream().noneMatch(ImportedName::isNamespace)
        && !Statements.isUnderTypeSuppression(link);
  }

  private void addExisting(Link link) {
    slots.put(link.index(), new ArrayList<>());
    Request request = link.request();
    Key key = key(link, link, request.specifier(), "");
    Draft draft = draft(key, request.specifier(), request.attributes(), link, link.runs());
    draft.specifier = request.specifier();
    draft.entries.addAll(ClauseEntry.of(source, request));
  }

  private void addSite(Site site) {
    IdentityHashMap<ImportedName, ClauseEntry> entries = new IdentityHashMap<>();
    for (Link link : site.links()) {
      List<ClauseEntry> written = ClauseEntry.of(source, link.request());
      for (int i = 0; i < written.size(); i++) {
        entries.put(link.request().names().get(i), written.get(i));
      }
    }
    Map<Module, List<Redirect>> byModule = new LinkedHashMap<>();
    for (Redirect redirect : site.redirects()) {
      byModule.computeIfAbsent(redirect.via().target(), module -> new ArrayList<>()).add(redirect);
    }
    List<ModuleLoad> loads = new ArrayList<>(site.hoistedStylesheets());
    loads.addAll(site.loads());
    for (ModuleLoad load : loads) {
      String bare = load.bareSpecifier();
      if (bare != null) {
        Key key = key(site.first(), load.via(), bare, "");
        slot(site.first())
            .add(new Draft(key, bare, load.via().request().attributes(), site.first()));
      } else {
        addMoves(site, byModule.remove(load.module()), entries);
      }
    }
    byModule.values().forEach(redirects -> addMoves(site, redirects, entries));
  }

  private void addMoves(
      Site site,
      @Nullable List<Redirect> redirects,
      IdentityHashMap<ImportedName, ClauseEntry> entries) {
    for (Redirect redirect : redirects == null ? List.<Redirect>of() : redirects) {
      RequestedName requested = redirect.requested();
      ImportTarget importTarget = redirect.importTarget();
      ClauseEntry entry =
          entry(requested, entries)
              .importing(importTarget == null ? requested.name() : importTarget.name());
      String specifier =
          importTarget == null ? requested.link().request().specifier() : importTarget.specifier();
      Key key =
          key(
              requested.link(),
              redirect.via(),
              specifier,
              entry.isNamespace() ? entry.local() : "");
      String attributes = redirect.via().request().attributes();
      draft(key, specifier, attributes, site.first(), requested.runs()).entries.add(entry);
    }
  }

  private ClauseEntry entry(
      RequestedName requested, IdentityHashMap<ImportedName, ClauseEntry> entries) {
    ImportedName name = Objects.requireNonNull(requested.entry());
    ClauseEntry written = entries.remove(name);
    if (requested.uses().isEmpty()) {
      boolean looksLikeValue =
          !requested.runs() && importer.erasure().keeps(requested.link().request(), name);
      ClauseEntry entry = Objects.requireNonNull(written);
      return looksLikeValue ? entry.asType() : entry;
    }
    String local =
        freshNames()
            .forMember(name.local(), requested.name(), requested.isUsedAs(MemberUse.Role.JSX_TAG));
    requested.uses().forEach(use -> edits.add(new Edit(use.span(), local)));
    // The namespace's comments go with its first member.
    ClauseEntry member =
        written == null
            ? new ClauseEntry(requested.name(), local, name.modifier())
            : new ClauseEntry(
                requested.name(), local, name.modifier(), written.before(), written.after());
    return requested.runs() ? member : member.asType();
  }

  private FreshNames freshNames() {
    if (freshNames == null) {
      List<Span> vanishing = new ArrayList<>();
      importer.facts().requests().forEach(request -> vanishing.add(request.literal()));
      for (Site site : sites) {
        for (Redirect redirect : site.redirects()) {
          redirect.requested().uses().forEach(use -> vanishing.add(use.span()));
        }
      }
      vanishing.sort(Comparator.comparingInt(Span::start));
      freshNames = new FreshNames(source, vanishing);
      freshNames.reserve(importer.erasure().jsxFactory());
    }
    return freshNames;
  }

  private static Key key(Link statement, Link via, String specifier, String namespace) {
    Request request = statement.request();
    boolean pathIsCertain = !via.hostChooses() && !via.target().isInstalled();
    return new Key(
        pathIsCertain ? via.target().path() : specifier,
        request.kind() == Request.Kind.REEXPORT,
        request.typeOnly() ? request.names().get(0).modifier() : "",
        Statements.scriptBlock(statement),
        namespace);
  }

  /** The draft for a key, moved to {@code place} if this is the first time that it must run. */
  private Draft draft(
      Key key, String specifier, @Nullable String attributes, Link place, boolean runs) {
    Draft draft = drafts.get(key);
    if (draft == null) {
      draft = new Draft(key, specifier, attributes, place);
      drafts.put(key, draft);
      slot(place).add(draft);
    } else if (runs && !draft.runs) {
      slot(draft.place).remove(draft);
      slot(place).add(draft);
      draft.place = place;
    }
    draft.runs |= runs;
    return draft;
  }

  /** Inline types that ended up alone join an {@code import type} of the same module. */
  private void joinTypeStatements() {
    for (Draft draft : drafts.values()) {
      Draft types = drafts.get(draft.key.withModifier(draft.modifier()));
      if (types != null && types != draft) {
        types.entries.addAll(draft.entries);
        slot(draft.place).remove(draft);
      }
    }
  }

  private List<Draft> slot(Link statement) {
    return Objects.requireNonNull(slots.get(statement.index()));
  }

  private void write(Link statement, List<Draft> replacements) {
    Request request = statement.request();
    if (replacements.isEmpty()) {
      edits.add(Removal.of(source, request.span()));
      return;
    }
    Style formatted = formattedStyle(request);
    Style style = formatted != null ? formatted : Style.of(source, request);
    Draft first = replacements.get(0);
    if (replacements.size() == 1
        && hasSameClause(request, first)
        && (formatted == null || takesLines(first.statement(), style) == style.multiline())) {
      if (!first.specifier.equals(request.specifier())) {
        edits.add(new Edit(request.literal(), Literals.string(first.specifier, style.quote())));
      }
    } else {
      List<String> lines = new ArrayList<>();
      replacements.forEach(draft -> lines.add(draft.statement().print(style)));
      edits.add(new Edit(request.span(), String.join(style.newline(), lines)));
    }
  }

  /** The formatter's style, unless the statement shows that the formatter leaves it alone. */
  private @Nullable Style formattedStyle(Request request) {
    LineBreaking formatter = sites.get(0).lineBreaking();
    if (formatter == null) {
      return null;
    }
    Style style = Style.of(source, request, formatter);
    ImportStatement written =
        new ImportStatement(
            request.kind() == Request.Kind.REEXPORT,
            request.typeOnly() ? request.names().get(0).modifier() : "",
            ClauseEntry.of(source, request),
            request.specifier(),
            request.attributes());
    return takesLines(written, style) == style.multiline() ? style : null;
  }

  private static boolean takesLines(ImportStatement statement, Style style) {
    return statement.print(style).contains(style.newline());
  }

  private boolean hasSameClause(Request request, Draft draft) {
    return draft.key.reexport() == (request.kind() == Request.Kind.REEXPORT)
        && (draft.runs || draft.modifier().isEmpty() != request.typeOnly())
        && Objects.equals(draft.attributes, request.attributes())
        && draft.entries.equals(ClauseEntry.of(source, request));
  }
}
