package dev.decant.syntax.edit;

import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/** Finds the comments in a stretch of code that has no regular expression, template or JSX. */
public final class Comments {
  private Comments() {}

  public static List<Span> in(Source source, Span code) {
    String text = source.text();
    List<Span> comments = new ArrayList<>(0);
    int i = code.start();
    while (i < code.end()) {
      char c = text.charAt(i);
      int end = i + 1;
      if (c == '\'' || c == '"' || c == '`') {
        while (end < code.end() && text.charAt(end) != c) {
          end += text.charAt(end) == '\\' ? 2 : 1;
        }
        end++;
      } else if (c == '/' && text.startsWith("//", i)) {
        end = source.lineSpan(i).end();
        comments.add(new Span(i, end));
      } else if (c == '/' && text.startsWith("/*", i)) {
        end = Math.max(end, text.indexOf("*/", i + 2) + 2);
        comments.add(new Span(i, end));
      }
      i = end;
    }
    return comments;
  }

  /** Whether nothing can follow this comment on its line. */
  static boolean endsLine(String comment) {
    return comment.startsWith("//");
  }
}
