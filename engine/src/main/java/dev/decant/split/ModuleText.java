package dev.decant.split;

import dev.decant.text.Edit;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The text of one module as it is put together, and where each piece lands in it. */
final class ModuleText {
  private final Source source;
  private final String newline;
  private final List<Edit> relocation;
  private final StringBuilder text = new StringBuilder();
  private final List<Integer> starts = new ArrayList<>();
  private final List<Piece> placed = new ArrayList<>();

  /** Where the last text that was copied ended in the old file, or -1. */
  private int copiedTo = -1;

  private boolean wantsGap;
  private boolean terminated = true;

  /** {@code relocation} holds the edits, in order, that apply to all text that is copied. */
  ModuleText(Source source, String newline, List<Edit> relocation) {
    this.source = source;
    this.newline = newline;
    this.relocation = relocation;
  }

  /** Asks for an empty line before whatever comes next. */
  void gap() {
    wantsGap = true;
  }

  void line(String line) {
    separate(wantsGap);
    text.append(line);
    terminated = line.endsWith(";");
    copiedTo = -1;
  }

  /** Copies a comment or a directive, as far from the last one as it was. */
  void copy(Span span) {
    separate(wantsGap || isApart(span));
    append(span, List.of());
  }

  /** Copies an import, or only its comments around {@code replacement}. */
  void request(Piece request, @Nullable String replacement) {
    separate(wantsGap || (copiedTo >= 0 && followsEmptyLine(request.extent)));
    append(
        request.extent,
        replacement == null ? List.of() : List.of(new Edit(request.code, replacement)));
    terminated = replacement == null ? endsWithSemicolon(request) : replacement.endsWith(";");
  }

  /** Copies a piece, with {@code prefix} before its code. */
  void piece(Piece piece, String prefix) {
    separate(wantsGap || isApart(piece.extent));
    starts.add(text.length());
    placed.add(piece);
    boolean isCode = piece.sort != Piece.Sort.REMARK;
    boolean continues = isCode && "([`+-/<".indexOf(source.text().charAt(piece.code.start())) >= 0;
    append(
        piece.extent,
        List.of(Edit.insert(piece.code.start(), continues && !terminated ? ";" : prefix)));
    terminated = isCode ? endsWithSemicolon(piece) : terminated;
  }

  /** The piece that holds this offset of {@link #text}. */
  @Nullable Piece pieceAt(int offset) {
    int index = Collections.binarySearch(starts, offset - byteOrderMark().length());
    int found = index >= 0 ? index : -index - 2;
    return found < 0 ? null : placed.get(found);
  }

  String text() {
    return byteOrderMark() + text + newline;
  }

  private String byteOrderMark() {
    return source.text().substring(0, source.lineSpan(0).start());
  }

  private boolean endsWithSemicolon(Piece piece) {
    return source.text().charAt(piece.code.end() - 1) == ';';
  }

  private boolean isApart(Span span) {
    return copiedTo < 0 || source.line(span.start()) - source.line(copiedTo) > 1;
  }

  private boolean followsEmptyLine(Span span) {
    int lineStart = source.lineSpan(span.start()).start();
    int above = lineStart - newline.length();
    return above > 0 && source.slice(source.lineSpan(above)).strip().isEmpty();
  }

  private void separate(boolean emptyLine) {
    if (text.length() > 0) {
      text.append(newline).append(emptyLine ? newline : "");
    }
    wantsGap = false;
  }

  private void append(Span span, List<Edit> own) {
    List<Edit> edits = new ArrayList<>(own);
    for (Edit edit : relocation) {
      int at = edit.span().start();
      if (span.contains(at) && own.stream().noneMatch(other -> other.span().contains(at))) {
        edits.add(edit);
      }
    }
    edits.sort((a, b) -> a.span().start() - b.span().start());
    int from = span.start();
    for (Edit edit : edits) {
      text.append(source.text(), from, edit.span().start()).append(edit.replacement());
      from = edit.span().end();
    }
    text.append(source.text(), from, span.end());
    copiedTo = span.end();
  }
}
