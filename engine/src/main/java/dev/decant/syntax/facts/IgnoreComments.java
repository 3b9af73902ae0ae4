package dev.decant.syntax.facts;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Program;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/** The comments with which users keep a request as it is. */
final class IgnoreComments {
  private static final String MARK = "decant-ignore";

  private final Source source;
  private final List<Span> markedLines = new ArrayList<>();
  private boolean wholeFile;

  IgnoreComments(Program program) {
    source = program.source();
    String text = source.text();
    for (Span comment : program.comments()) {
      int word = comment.start() + 2;
      while (word < comment.end() && (text.charAt(word) <= ' ' || text.charAt(word) == '*')) {
        word++;
      }
      if (word < comment.end() && text.startsWith(MARK, word)) {
        wholeFile |= text.startsWith("-file", word + MARK.length());
        markedLines.add(markedLine(comment));
      }
    }
  }

  /** A comment after code marks its own line; any other marks that of the code which follows. */
  private Span markedLine(Span comment) {
    Span line = source.lineSpan(comment.start());
    boolean afterCode = Trees.skipTrivia(source.text(), line.start()) < comment.start();
    return afterCode ? line : source.lineSpan(Trees.skipTrivia(source.text(), comment.end()));
  }

  /** Whether a comment is about this import statement or call. */
  boolean covers(Node request) {
    if (wholeFile || isHiddenFromBundlers(request)) {
      return true;
    }
    if (markedLines.isEmpty() || request.is(Kind.PROGRAM)) {
      return false;
    }
    // In a table of routes, a comment on one entry says nothing about the others.
    Node entry = request;
    while (!Trees.isListedStatement(entry) && !isEntry(entry) && !entry.parent().is(Kind.PROGRAM)) {
      entry = entry.parent();
    }
    for (Span line : markedLines) {
      if (line.start() < entry.end() && entry.start() < line.end()) {
        return true;
      }
    }
    return startsOnMarkedLine(entry);
  }

  private boolean startsOnMarkedLine(Node entry) {
    for (Node node = entry; !node.is(Kind.PROGRAM); node = node.parent()) {
      for (Span line : markedLines) {
        if (line.contains(node.start())) {
          return true;
        }
      }
      if (Trees.isListedStatement(node)) {
        break;
      }
    }
    return false;
  }

  private static boolean isEntry(Node node) {
    return node.parent().is(Kind.ARRAY) || node.parent().is(Kind.OBJECT);
  }

  private boolean isHiddenFromBundlers(Node request) {
    if (!request.is(Kind.IMPORT_CALL) && !request.is(Kind.CALL)) {
      return false;
    }
    String call = source.slice(request.span());
    if (!call.contains("/*") && !call.contains("//")) {
      return false;
    }
    String packed = call.replace(" ", "");
    return packed.contains("@vite-ignore")
        || packed.contains("webpackIgnore:true")
        || packed.contains("turbopackIgnore:true");
  }
}
