package dev.decant.split;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.resolve.TsConfig;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The file to split: its pieces, what each declares and needs, and what it exports. */
final class Outline {
  /**
   * An export that the file's own code makes.
   *
   * @param owner the first piece that declares it
   * @param binding null for a default export that is an expression or has no name
   * @param list the statement that exports it, if that is not its declaration
   */
  record Exported(
      String name,
      Piece owner,
      @Nullable Binding binding,
      boolean typeOnly,
      @Nullable Piece list) {}

  final Module module;
  final Program program;
  final Source source;
  final List<Span> heading;
  final List<Span> repeated;
  final List<Piece> pieces;
  final List<Exported> exports = new ArrayList<>();

  /** The pieces that can move. The copied ones are not among them. */
  final List<Piece> code = new ArrayList<>();

  private final Map<Piece, Link> links = new HashMap<>();
  private final Map<Piece, Set<Piece>> copies = new HashMap<>();

  Outline(Module module, TsConfig config) {
    this.module = module;
    this.source = module.source();
    this.program = Parser.parse(source);
    Cutter cutter = new Cutter(program);
    heading = cutter.heading;
    repeated = cutter.repeated;
    pieces = cutter.pieces;
    program.scope().bindings().forEach(this::readBinding);
    readJsx(JsxFactories.of(program, config));
    if (!program.dialect().isTypeScript()) {
      readDocTypes();
    }
    for (Link link : module.links()) {
      Piece piece = at(link.request().literal().start());
      if (piece.sort == Piece.Sort.REQUEST) {
        links.put(piece, link);
      }
    }
    for (Piece piece : pieces) {
      piece.survey();
      readExports(piece);
    }
    for (Piece piece : pieces) {
      if (piece.sort == Piece.Sort.CODE && !isCopied(piece)) {
        code.add(piece);
        takeCopies(piece);
      }
    }
  }

  /** The last piece that starts at or before this offset, or else the first. */
  Piece at(int offset) {
    int low = 0;
    for (int high = pieces.size() - 1; low < high; ) {
      int middle = (low + high + 1) / 2;
      if (pieces.get(middle).extent.start() <= offset) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    return pieces.get(low);
  }

  Piece ownerOf(Binding binding) {
    return at(binding.declarations().get(0).start());
  }

  /** The link of an import or a re-export. */
  Link linkOf(Piece request) {
    return Objects.requireNonNull(links.get(request));
  }

  List<Piece> all(Piece.Sort sort) {
    List<Piece> found = new ArrayList<>(pieces);
    found.removeIf(piece -> piece.sort != sort);
    return found;
  }

  /** The code that declares what this piece needs at least so much. */
  List<Piece> suppliers(Piece piece, Piece.Need least) {
    List<Piece> found = new ArrayList<>();
    piece.needs.forEach(
        (binding, need) -> {
          if (need.compareTo(least) >= 0 && isMovable(binding)) {
            found.add(ownerOf(binding));
          }
        });
    return found;
  }

  /** Whether exactly one part will declare it. */
  boolean isMovable(Binding binding) {
    Piece owner = ownerOf(binding);
    return owner.sort == Piece.Sort.CODE && !isCopied(owner);
  }

  /** The {@code declare} statements that must stand in the same file as this piece. */
  Set<Piece> copiesFor(Piece piece) {
    return copies.getOrDefault(piece, Set.of());
  }

  Place place(Piece piece) {
    int lineEnd = source.lineSpan(piece.code.start()).end();
    return module.place(new Span(piece.code.start(), Math.min(lineEnd, piece.code.end())));
  }

  /** A {@code declare} of a global has no value to export, so each user gets its own. */
  private boolean isCopied(Piece piece) {
    if (piece.isExport() || !piece.isType()) {
      return false;
    }
    for (Binding binding : piece.declares) {
      for (Node use : binding.isAmbient() ? binding.references() : List.<Node>of()) {
        if (!use.has(Flag.IN_TYPE)) {
          return true;
        }
      }
    }
    return false;
  }

  private void takeCopies(Piece piece) {
    Set<Piece> taken = new LinkedHashSet<>();
    Deque<Binding> pending = new ArrayDeque<>(piece.needs.keySet());
    while (!pending.isEmpty()) {
      for (Node declaration : pending.remove().declarations()) {
        Piece owner = at(declaration.start());
        if (isCopied(owner) && taken.add(owner)) {
          owner.needs.forEach(piece::need);
          pending.addAll(owner.needs.keySet());
        }
      }
    }
    copies.put(piece, taken);
  }

  private void readBinding(Binding binding) {
    for (Node declaration : binding.declarations()) {
      at(declaration.start()).declares.add(binding);
    }
    for (Node use : binding.references()) {
      at(use.start()).need(binding, isValueUse(use, binding) ? Piece.Need.VALUE : Piece.Need.TYPE);
    }
  }

  private boolean isValueUse(Node use, Binding binding) {
    if (!binding.isValue()) {
      return false;
    }
    if (!program.dialect().isTypeScript()) {
      return true; // Flow's `import type` takes classes and types, but no other value.
    }
    if (use.parent().is(Kind.EXPORT_SPECIFIER)) {
      return !isMarkedAsType(use.parent());
    }
    return !use.has(Flag.IN_TYPE) || (use.has(Flag.DECORATED) && !binding.isAmbient());
  }

  private static boolean isMarkedAsType(Node specifier) {
    return specifier.has(Flag.TYPE_ONLY) || specifier.parent().has(Flag.TYPE_ONLY);
  }

  private void readJsx(List<Binding> factories) {
    program
        .root()
        .walk(
            node -> {
              if (node.is(Kind.JSX_ELEMENT)) {
                for (Binding factory : factories) {
                  if (node.tag() == null || !factory.name().equals("Fragment")) {
                    at(node.start()).need(factory, Piece.Need.VALUE);
                  }
                }
              }
              return true;
            });
  }

  private void readDocTypes() {
    Set<String> typedefs = new HashSet<>();
    for (Span comment : program.comments()) {
      if (at(comment.start()).sort == Piece.Sort.REMARK || heading.contains(comment)) {
        typedefs.addAll(DocTypes.declaredBy(source.slice(comment)));
      }
    }
    for (Span comment : program.comments()) {
      Piece piece = at(comment.start());
      for (String name : DocTypes.namedBy(source.slice(comment))) {
        Binding binding = program.scope().own(name);
        if (binding != null) {
          piece.need(binding, Piece.Need.DOC);
        } else if (typedefs.contains(name)) {
          piece.typedefs.add(name);
        }
      }
    }
  }

  private void readExports(Piece piece) {
    if (piece.sort == Piece.Sort.EXPORT_LIST) {
      for (Node specifier : piece.node.items()) {
        Binding binding = specifier.local().binding();
        if (binding != null && ownerOf(binding).sort == Piece.Sort.CODE) {
          boolean typeOnly = isMarkedAsType(specifier) || !binding.isValue();
          String name = specifier.get(Role.EXPORTED).text();
          exports.add(new Exported(name, ownerOf(binding), binding, typeOnly, piece));
        }
      }
    } else if (piece.node.is(Kind.EXPORT_DEFAULT)) {
      addExport(
          "default", piece, piece.declares.isEmpty() ? null : piece.declares.iterator().next());
    } else if (piece.isExport()) {
      piece.declares.forEach(binding -> addExport(binding.name(), piece, binding));
    }
  }

  /** Declarations that merge make one export, which is a value if any of them is. */
  private void addExport(String name, Piece piece, @Nullable Binding binding) {
    Exported export = new Exported(name, piece, binding, piece.isType(), null);
    for (int i = 0; i < exports.size(); i++) {
      if (exports.get(i).name().equals(name)) {
        if (!export.typeOnly()) {
          exports.set(i, export);
        }
        return;
      }
    }
    exports.add(export);
  }
}
