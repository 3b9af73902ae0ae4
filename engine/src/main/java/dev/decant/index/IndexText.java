package dev.decant.index;

import dev.decant.graph.Contents;
import dev.decant.graph.Module;
import dev.decant.graph.ModuleGraph;
import dev.decant.project.IndexMarker;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The text of an index. */
final class IndexText {
  private final ModuleGraph graph;
  private final String path;
  private final Conventions conventions;
  private final IndexOptions.@Nullable Plugin plugin;
  private final Style style;

  IndexText(ModuleGraph graph, String path, Conventions conventions, IndexOptions options) {
    this.graph = graph;
    this.path = path;
    this.conventions = conventions;
    this.plugin = options.plugin();
    this.style = plugin == null ? conventions.style() : restyled(conventions.style(), plugin);
  }

  String print(List<Offer> offers) {
    List<String> lines = new ArrayList<>();
    if (plugin != null && !plugin.comment().isEmpty()) {
      addComment(plugin.comment(), lines);
    }
    lines.add(IndexMarker.LINE);
    Map<Members.Member, List<Offer>> byMember = new LinkedHashMap<>();
    for (Offer offer : offers) {
      byMember.computeIfAbsent(offer.member(), member -> new ArrayList<>()).add(offer);
    }
    byMember.forEach((member, own) -> addStatements(specifier(member), own, lines));
    boolean finalNewline = plugin == null || plugin.finalNewline();
    return String.join(style.newline(), lines) + (finalNewline ? style.newline() : "");
  }

  /** Whether an index needs no rewriting. A formatter may have changed its layout, or sorted it. */
  boolean isCurrent(Module old, String text) {
    if (plugin != null) {
      return old.source().text().replace("\r\n", "\n").equals(text.replace("\r\n", "\n"));
    }
    return meaning(old.facts()).equals(meaning(Contents.parse(new Source(path, text)).facts()))
        && !old.facts().declaresValues();
  }

  private static Set<List<String>> meaning(ModuleFacts facts) {
    Set<List<String>> entries = new HashSet<>();
    for (Request request : facts.requests()) {
      entries.add(List.of(request.kind().name(), request.specifier()));
      for (ImportedName name : request.names()) {
        entries.add(List.of(request.specifier(), name.imported(), name.local(), name.modifier()));
      }
    }
    return entries;
  }

  private void addStatements(String specifier, List<Offer> offers, List<String> lines) {
    for (String modifier : List.of("", "type")) {
      List<ClauseEntry> entries = new ArrayList<>();
      for (Offer offer : offers) {
        if (offer.typeOnly() != modifier.isEmpty()) {
          entries.add(
              offer.isDefault() ? 0 : entries.size(),
              new ClauseEntry(offer.imported(), offer.name(), ""));
        }
      }
      if (!entries.isEmpty()) {
        lines.add(new ImportStatement(true, modifier, entries, specifier, null).print(style));
      }
    }
  }

  private String specifier(Members.Member member) {
    String relative = Conventions.relative(path, member.path());
    if (member.hasTwins()) {
      return "./" + member.stem();
    }
    String usual = conventions.specifier(path, member.path());
    String folder = usual.substring(0, usual.lastIndexOf('/'));
    if (usual.endsWith("/index") && !folder.equals(".") && !leadsElsewhere(folder, member)) {
      return folder;
    }
    return leadsElsewhere(usual, member) ? relative : usual;
  }

  /** True where {@code a.js} and {@code a.ts}, or a file and a folder, share a name. */
  private boolean leadsElsewhere(String specifier, Members.Member member) {
    return graph.resolver().resolve(specifier, path, Resolver.Mode.IMPORT)
            instanceof Resolution.File file
        && !file.path().equals(member.path())
        && !file.path().equals(graph.host().files().realPath(member.path()))
        && !(member.path().contains("/index.")
            && Paths.parent(file.path()).equals(Paths.parent(member.path())));
  }

  /** Text that is not all comments is made so, since it must not become code. */
  private void addComment(String comment, List<String> lines) {
    String text = comment.strip();
    Source source = new Source(path, text + "\n" + IndexMarker.LINE);
    boolean asItIs = IndexMarker.isIn(source);
    for (int start = 0; start < text.length(); ) {
      Span line = source.lineSpan(start);
      lines.add((asItIs ? "" : "// ") + source.slice(line));
      start = line.end() + (text.startsWith("\r\n", line.end()) ? 2 : 1);
    }
  }

  private static Style restyled(Style usual, IndexOptions.Plugin plugin) {
    return new Style(
        plugin.singleQuotes() ? '\'' : '"',
        plugin.semicolons() ? ";" : "",
        usual.padded(),
        usual.multiline(),
        usual.indent(),
        usual.trailingComma(),
        usual.newline(),
        usual.width());
  }
}
