package dev.decant.split;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Cuts a file into its heading and its pieces, and gives every comment to one of them. */
final class Cutter {
  private static final List<String> LICENCE_WORDS =
      List.of("@license", "@preserve", "copyright", "spdx-license", "licensed under", "/*!");

  /** What tools read wherever it stands in a file. */
  private static final List<String> PRAGMAS = List.of("@jsx", "@import ", "@refresh reset");

  /** What tools read at the top of a file. */
  private static final List<String> LEADING_PRAGMAS =
      List.of(
          ("@flow,@noflow,@format,@ts-check,@ts-nocheck,<reference ,eslint-disable,eslint-env,"
                  + "/* eslint ,/* global,oxlint-disable,tslint:disable,biome-ignore-all,"
                  + "ignore file,-ignore-file")
              .split(",", -1));

  /** All that precedes the first piece and stays in the old file; a directive is one span. */
  final List<Span> heading = new ArrayList<>();

  /** The licences, pragmas and directives that every part repeats. */
  final List<Span> repeated = new ArrayList<>();

  final List<Piece> pieces = new ArrayList<>();

  private final Program program;
  private final Source source;
  private final String text;
  private int nextComment;

  Cutter(Program program) {
    this.program = program;
    this.source = program.source();
    this.text = source.text();
    int start = source.lineSpan(0).start();
    if (text.startsWith("#!", start)) {
      heading.add(source.lineSpan(start));
    }
    List<Node> statements = program.statements();
    statements.removeIf(statement -> statement.is(Kind.EMPTY));
    for (int i = 0; i < statements.size(); i++) {
      cut(
          statements.get(i),
          i + 1 < statements.size() ? statements.get(i + 1).start() : text.length());
    }
    addRemark(commentsBefore(text.length()));
  }

  private void cut(Node statement, int nextStart) {
    Span code = new Span(statement.start(), endOf(statement, nextStart));
    List<Span> leading = commentsBefore(code.start());
    if (pieces.isEmpty()) {
      takeHeading(leading, statement);
    }
    takeRemark(leading);
    commentsBefore(code.end());
    int start = leading.isEmpty() ? code.start() : leading.get(0).start();
    Span extent = new Span(start, endOfTrailingComments(code.end(), nextStart));
    if (statement.has(Flag.DIRECTIVE)) {
      heading.add(extent);
      repeated.add(extent);
    } else {
      pieces.add(new Piece(pieces.size(), sortOf(statement), statement, code, extent));
    }
  }

  /** In {@code ;[a].forEach(f)} the semicolon ends the statement before, but is not its own. */
  private int endOf(Node statement, int nextStart) {
    int end = statement.end();
    if (end == nextStart && text.charAt(end - 1) == ';' && startsLine(end - 1)) {
      return statement.start()
          + text.substring(statement.start(), end - 1).stripTrailing().length();
    }
    return end;
  }

  private boolean startsLine(int offset) {
    return text.substring(source.lineSpan(offset).start(), offset).strip().isEmpty();
  }

  private static Piece.Sort sortOf(Node statement) {
    return switch (statement.kind()) {
      case IMPORT, EXPORT_ALL -> Piece.Sort.REQUEST;
      case EXPORT_NAMED -> statement.source() == null ? Piece.Sort.EXPORT_LIST : Piece.Sort.REQUEST;
      default -> Piece.Sort.CODE;
    };
  }

  private List<Span> commentsBefore(int offset) {
    List<Span> all = program.comments();
    List<Span> taken = new ArrayList<>();
    while (nextComment < all.size() && all.get(nextComment).start() < offset) {
      taken.add(all.get(nextComment++));
    }
    return taken;
  }

  private int endOfTrailingComments(int codeEnd, int nextStart) {
    int lineEnd = source.lineSpan(codeEnd).end();
    List<Span> trailing = nextStart < lineEnd ? List.of() : commentsBefore(lineEnd);
    return trailing.isEmpty() ? codeEnd : trailing.get(trailing.size() - 1).end();
  }

  /** Leaves in {@code leading} only the comments that are about the first statement. */
  private void takeHeading(List<Span> leading, Node statement) {
    int own = leading.size();
    int next = statement.start();
    while (own > 0
        && adjoins(leading.get(own - 1), next)
        && !isForTheFile(leading, own - 1, statement)) {
      next = leading.get(--own).start();
    }
    for (int i = 0; i < own; i++) {
      heading.add(leading.get(i));
      if (isLicence(leading, i) || isPragma(leading.get(i))) {
        repeated.add(leading.get(i));
      }
    }
    leading.subList(0, own).clear();
  }

  private boolean isForTheFile(List<Span> comments, int index, Node statement) {
    Span comment = comments.get(index);
    boolean overview =
        sortOf(statement) == Piece.Sort.CODE
            ? mentions(comment, List.of("@file", "@module", "@packagedocumentation"))
            : text.startsWith("/**", comment.start());
    return overview || isLicence(comments, index) || isPragma(comment);
  }

  /** A licence may be a run of line comments, of which only one says so. */
  private boolean isLicence(List<Span> comments, int index) {
    int first = index;
    while (first > 0 && continues(comments.get(first - 1), comments.get(first))) {
      first--;
    }
    for (int i = first; i < comments.size(); i++) {
      if (i > first && !continues(comments.get(i - 1), comments.get(i))) {
        break;
      }
      if (mentions(comments.get(i), LICENCE_WORDS)) {
        return true;
      }
    }
    return false;
  }

  private boolean continues(Span comment, Span next) {
    return text.startsWith("//", comment.start())
        && text.startsWith("//", next.start())
        && adjoins(comment, next.start());
  }

  private boolean adjoins(Span comment, int offset) {
    return source.line(offset) - source.line(comment.end()) <= 1;
  }

  private boolean isPragma(Span comment) {
    return mentions(comment, PRAGMAS)
        || (mentions(comment, LEADING_PRAGMAS)
            && !mentions(comment, List.of("disable-next-line", "disable-line")));
  }

  /** A {@code @typedef} is an export of the file, and a pragma holds for all of it. */
  private void takeRemark(List<Span> leading) {
    int count = 0;
    for (int i = 0; i < leading.size(); i++) {
      Span comment = leading.get(i);
      if (mentions(comment, PRAGMAS)) {
        repeated.add(comment);
        count = i + 1;
      } else if (!program.dialect().isTypeScript()
          && !DocTypes.declaredBy(source.slice(comment)).isEmpty()) {
        count = i + 1;
      }
    }
    addRemark(leading.subList(0, count));
    leading.subList(0, count).clear();
  }

  private void addRemark(List<Span> comments) {
    if (!comments.isEmpty()) {
      Span span = new Span(comments.get(0).start(), comments.get(comments.size() - 1).end());
      pieces.add(new Piece(pieces.size(), Piece.Sort.REMARK, program.root(), span, span));
    }
  }

  private boolean mentions(Span comment, List<String> words) {
    String lower = source.slice(comment).toLowerCase(Locale.ROOT);
    return words.stream().anyMatch(lower::contains);
  }
}
