package dev.decant.barrels.sites;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.List;

/** What the text around an import says about moving it. */
public final class Statements {
  private static final List<String> SUPPRESSIONS =
      List.of("@ts-expect-error", "@ts-ignore", "$FlowFixMe", "$FlowExpectedError");

  private Statements() {}

  /** Tells apart the script blocks of a component file, between which no import may move. */
  public static int scriptBlock(Link link) {
    Module importer = link.importer();
    if (FileKinds.isMdx(importer.path())) {
      // Without its first statement, the rest of a block of MDX might be read as a paragraph.
      return link.index();
    }
    return FileKinds.isComponent(importer.path())
        ? importer.source().text().lastIndexOf("<script", link.request().span().start())
        : 0;
  }

  public static boolean isUnderTypeSuppression(Link link) {
    Source source = link.importer().source();
    Span span = link.request().span();
    int lineStart = source.lineSpan(span.start()).start();
    int previousEnd =
        source.text().startsWith("\r\n", lineStart - 2) ? lineStart - 2 : lineStart - 1;
    int from = previousEnd > 0 ? source.lineSpan(previousEnd).start() : span.start();
    String text = source.slice(new Span(from, span.end()));
    for (String suppression : SUPPRESSIONS) {
      if (text.contains(suppression)) {
        return true;
      }
    }
    return false;
  }
}
