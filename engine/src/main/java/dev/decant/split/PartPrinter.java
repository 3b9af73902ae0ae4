package dev.decant.split;

import dev.decant.index.Conventions;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.edit.ClauseEntry;
import dev.decant.syntax.edit.ImportStatement;
import dev.decant.syntax.edit.Style;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Writes one part: moved text, and between it the imports and exports that link the parts. */
final class PartPrinter {
  /** What holds for all parts. {@code descent} is null if they stay in the old file's folder. */
  record Context(Conventions conventions, ImportOrder order, @Nullable List<Edit> descent) {}

  private final Parts parts;
  private final Part part;
  private final Outline outline;
  private final Context context;
  private final Style style;
  private final boolean descends;
  private final ModuleText page;

  /** JSDoc imports, which give a comment its types and load nothing. */
  private final List<ImportStatement> docImports = new ArrayList<>();

  private PartPrinter(Parts parts, Part part, Context context) {
    this.parts = parts;
    this.part = part;
    this.outline = parts.outline;
    this.context = context;
    this.style = context.conventions().style();
    List<Edit> descent = part.isHome ? null : context.descent();
    this.descends = descent != null;
    this.page =
        new ModuleText(outline.source, style.newline(), descent == null ? List.of() : descent);
  }

  static ModuleText print(Parts parts, Part part, Context context) {
    PartPrinter printer = new PartPrinter(parts, part, context);
    printer.heading();
    printer.requests();
    printer.body();
    return printer.page;
  }

  private void heading() {
    for (Span span : part.isHome ? outline.heading : outline.repeated) {
      if (!part.isHome || !isSpentBoundary(span)) {
        page.copy(span);
      }
    }
    page.gap();
  }

  /** Each part is now the client boundary, and on the barrel it would stop imports going past. */
  private boolean isSpentBoundary(Span span) {
    return outline.program.directives().stream()
            .anyMatch(
                directive ->
                    directive.start() == span.start() && directive.text().equals("use client"))
        && !part.runs()
        && !outline.module.passesNamesOn();
  }

  private void requests() {
    boolean importsFirst = !part.isHome || context.order().homeImportsFirst(part);
    if (importsFirst) {
      outline.all(Piece.Sort.REQUEST).forEach(this::oldRequest);
    }
    part.siblings.forEach(this::importSibling);
    if (part.isHome) {
      page.gap();
      parts.moved.forEach(this::passOn);
    }
    if (!importsFirst) {
      outline.all(Piece.Sort.REQUEST).forEach(this::oldRequest);
    }
    importDocTypes();
    page.gap();
  }

  private void oldRequest(Piece request) {
    if (part.isHome && staysWhole(request)) {
      page.request(request, null);
      return;
    }
    Request old = outline.linkOf(request).request();
    if (!old.isStatement()) { // `import defer` and `import source` have one name
      if (request.declares.stream().anyMatch(part.needs::containsKey)) {
        page.request(request, null);
      }
      return;
    }
    String specifier = descends ? LocationUses.fromSubfolder(old.specifier()) : old.specifier();
    List<ClauseEntry> entries = neededEntries(request, false);
    if (!entries.isEmpty()) {
      boolean whole = entries.size() == old.names().size();
      page.request(request, whole ? null : narrowed(old, entries, specifier));
    }
    if (part.loads.contains(request) && !context.order().runs(part, request)) {
      if (old.isBare() && old.kind() == Request.Kind.IMPORT) {
        page.request(request, null);
      } else {
        page.line(ImportStatement.bare(specifier, old.attributes()).print(style));
      }
    }
    addDocImport(neededEntries(request, true), specifier);
  }

  /** Re-exports stay, and so do imports that nothing uses. */
  private boolean staysWhole(Piece request) {
    if (!request.node.is(Kind.IMPORT)) {
      return true;
    }
    for (Part other : parts.all()) {
      if (!other.isHome && request.declares.isEmpty() && other.loads.contains(request)) {
        return part.loads.contains(request);
      }
      for (Binding binding : request.declares) {
        if (other.needs.getOrDefault(binding, Piece.Need.DOC) != Piece.Need.DOC) {
          return false;
        }
      }
    }
    return true;
  }

  private List<ClauseEntry> neededEntries(Piece request, boolean forDocs) {
    List<ClauseEntry> entries =
        new ArrayList<>(ClauseEntry.of(outline.source, outline.linkOf(request).request()));
    entries.removeIf(
        entry -> {
          Piece.Need need = part.needs.get(outline.program.scope().own(entry.local()));
          return request.declares.isEmpty() || need == null || (need == Piece.Need.DOC) != forDocs;
        });
    return entries;
  }

  private String narrowed(Request old, List<ClauseEntry> entries, String specifier) {
    String modifier = entries.get(0).modifier();
    boolean uniform = entries.stream().allMatch(entry -> entry.modifier().equals(modifier));
    return new ImportStatement(false, uniform ? modifier : "", entries, specifier, old.attributes())
        .print(Style.of(outline.source, old));
  }

  private void importSibling(Part sibling) {
    String specifier = context.conventions().specifier(part.path, sibling.path);
    List<ClauseEntry> values = takenFrom(sibling, Piece.Need.VALUE);
    if (!values.isEmpty() || (sibling == parts.setup && part.followsSetup)) {
      page.line(new ImportStatement(false, "", values, specifier, null).print(style));
    }
    List<ClauseEntry> types = takenFrom(sibling, Piece.Need.TYPE);
    if (!types.isEmpty()) {
      page.line(new ImportStatement(false, "type", types, specifier, null).print(style));
    }
    addDocImport(takenFrom(sibling, Piece.Need.DOC), specifier);
  }

  private List<ClauseEntry> takenFrom(Part sibling, Piece.Need need) {
    List<ClauseEntry> entries = new ArrayList<>();
    for (Binding binding : parts.taken(part, sibling)) {
      if (part.needs.get(binding) == need) {
        entries.add(new ClauseEntry(exportedName(binding), binding.name(), ""));
      }
    }
    return entries;
  }

  private void passOn(Part moved) {
    String specifier = context.conventions().specifier(part.path, moved.path);
    for (String modifier : List.of("", "type")) {
      List<ClauseEntry> entries = new ArrayList<>();
      for (Outline.Exported export : parts.passedOn(moved)) {
        Binding binding = export.binding();
        if (export.typeOnly() != modifier.isEmpty()) {
          String imported =
              export.list() == null || binding == null ? export.name() : exportedName(binding);
          entries.add(new ClauseEntry(imported, export.name(), ""));
        }
      }
      if (!entries.isEmpty()) {
        page.line(new ImportStatement(true, modifier, entries, specifier, null).print(style));
      }
    }
  }

  private void addDocImport(List<ClauseEntry> entries, String specifier) {
    for (ClauseEntry entry : entries) {
      ClauseEntry plain = new ClauseEntry(entry.imported(), entry.local(), "");
      docImports.add(new ImportStatement(false, "", List.of(plain), specifier, null));
    }
  }

  private void importDocTypes() {
    Set<ClauseEntry> fromHome = new LinkedHashSet<>();
    for (Piece piece : part.isHome ? List.<Piece>of() : part.pieces) {
      piece.typedefs.forEach(name -> fromHome.add(new ClauseEntry(name, name, "")));
    }
    for (Outline.Exported export : part.isHome ? List.<Outline.Exported>of() : parts.home.exports) {
      Binding binding = export.binding();
      if (binding != null && part.needs.containsKey(binding)) {
        fromHome.add(new ClauseEntry(export.name(), binding.name(), ""));
      }
    }
    addDocImport(
        new ArrayList<>(fromHome), context.conventions().specifier(part.path, parts.home.path));
    for (ImportStatement statement : docImports) {
      String code = statement.print(style).replace("*/", "*\\/");
      page.line("/** @" + code.substring(0, code.length() - style.terminator().length()) + " */");
    }
  }

  private void body() {
    Set<Piece> pieces = new TreeSet<>((a, b) -> a.index - b.index);
    for (Piece piece : part.pieces) {
      pieces.add(piece);
      pieces.addAll(outline.copiesFor(piece));
    }
    Set<Binding> listed = new LinkedHashSet<>();
    for (Piece piece : pieces) {
      boolean prefixed = false;
      for (Binding binding : piece.declares) {
        if (part.offers.contains(binding) && !isExportedInPlace(binding)) {
          prefixed = takesKeyword(binding);
          if (!prefixed) {
            listed.add(binding);
          }
        }
      }
      page.piece(piece, prefixed ? "export " : "");
    }
    page.gap();
    exportList("export ", listed, true);
    exportList("export type ", listed, false);
  }

  private void exportList(String keywords, Set<Binding> bindings, boolean values) {
    List<String> names = new ArrayList<>();
    for (Binding binding : bindings) {
      if ((binding.isValue() && !binding.isAmbient()) == values) {
        names.add(binding.name());
      }
    }
    if (!names.isEmpty()) {
      String pad = style.padded() ? " " : "";
      page.line(keywords + "{" + pad + String.join(", ", names) + pad + "}" + style.terminator());
    }
  }

  /** The name under which a part exports a binding. */
  private String exportedName(Binding binding) {
    return isExportedInPlace(binding) && !declaredBy(binding, Kind.EXPORT_DECLARATION)
        ? "default"
        : binding.name();
  }

  private boolean isExportedInPlace(Binding binding) {
    return declaredBy(binding, Kind.EXPORT_DECLARATION) || declaredBy(binding, Kind.EXPORT_DEFAULT);
  }

  private boolean declaredBy(Binding binding, Kind statement) {
    return binding.declarations().stream()
        .anyMatch(name -> outline.at(name.start()).node.is(statement));
  }

  /** Whether {@code export} can stand before each of its declarations, and the file does that. */
  private boolean takesKeyword(Binding binding) {
    for (Node name : binding.declarations()) {
      Piece piece = outline.at(name.start());
      boolean plain =
          switch (piece.node.kind()) {
            case VARIABLES -> !piece.node.text().contains("using");
            case FUNCTION_DECLARATION, ENUM, NAMESPACE, TYPE_DECLARATION -> true;
            case CLASS_DECLARATION -> piece.node.find(Role.DECORATOR) == null;
            default -> false;
          };
      if (!plain || piece.declares.size() > 1) {
        return false;
      }
    }
    return outline.code.stream().anyMatch(piece -> piece.node.is(Kind.EXPORT_DECLARATION));
  }
}
