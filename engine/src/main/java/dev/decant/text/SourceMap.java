package dev.decant.text;

import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** A version 3 source map. */
public final class SourceMap {
  private final List<Json> sources;
  private final List<Json> contents;
  private final List<Json> names;
  private final Mappings mappings;

  private SourceMap(List<Json> sources, List<Json> contents, List<Json> names, Mappings mappings) {
    this.sources = sources;
    this.contents = contents;
    this.names = names;
    this.mappings = mappings;
  }

  /**
   * The map from the edited text back to {@code text}. Each word and each sign that stays leads to
   * its own place, and new text to the start of its edit.
   *
   * @param sourceUrl what the map calls the original
   */
  public static SourceMap of(String sourceUrl, String text, List<Edit> edits) {
    Tracer tracer = new Tracer(text);
    for (Edit edit : edits) {
      tracer.keep(edit.span().start());
      tracer.insert(edit.replacement());
      tracer.skip(edit.span().end());
    }
    tracer.keep(text.length());
    return new SourceMap(
        List.of(Json.of(sourceUrl)), List.of(Json.of(text)), List.of(), tracer.mappings);
  }

  /**
   * Reads a map that another tool wrote.
   *
   * @param relocate gives the new URL of each source, to which {@code sourceRoot} has been added
   * @throws IllegalArgumentException with the cause, if it is not a plain source map
   */
  public static SourceMap parse(Json json, UnaryOperator<String> relocate) {
    String mappings = json.string("mappings");
    if (mappings == null) {
      throw new IllegalArgumentException("it has no \"mappings\"");
    }
    String root = json.string("sourceRoot");
    List<Json> sources = new ArrayList<>();
    for (Json source : items(json, "sources")) {
      if (source instanceof Json.Str url) {
        String whole =
            root == null || root.isEmpty() ? url.value() : Paths.child(root, url.value());
        sources.add(Json.of(relocate.apply(whole)));
      } else {
        sources.add(Json.NULL);
      }
    }
    return new SourceMap(
        sources, items(json, "sourcesContent"), items(json, "names"), Mappings.decode(mappings));
  }

  /** This map of edits, led on through the map of the text that was edited. */
  public SourceMap through(SourceMap earlier) {
    return new SourceMap(
        earlier.sources, earlier.contents, earlier.names, mappings.through(earlier.mappings));
  }

  /** The {@code mappings} field alone, for a host that has the rest. */
  public String mappings() {
    return mappings.encode();
  }

  /** The whole map, for the generated file with this name. */
  public String toJson(String file) {
    return Json.Obj.EMPTY
        .with("version", Json.of(3))
        .with("file", Json.of(file))
        .with("sources", Json.of(sources))
        .with("sourcesContent", Json.of(contents))
        .with("names", Json.of(names))
        .with("mappings", Json.of(mappings()))
        .compact();
  }

  private static List<Json> items(Json json, String key) {
    return json.get(key) instanceof Json.Arr array ? array.items() : List.of();
  }

  /** A line and column that move over text. A byte-order mark takes no room. */
  private static final class Position {
    int line;
    int column;
    private char previous;

    void advance(char c) {
      if (Source.isLineBreak(c)) {
        line += c == '\n' && previous == '\r' ? 0 : 1;
        column = 0;
      } else if (c != '\uFEFF' || previous != 0) {
        column++;
      }
      previous = c;
    }
  }

  /** Moves through the original and the edited text side by side. */
  private static final class Tracer {
    final Mappings mappings = new Mappings();
    private final Position original = new Position();
    private final Position generated = new Position();
    private final String text;
    private int offset;

    Tracer(String text) {
      this.text = text;
    }

    void keep(int end) {
      boolean inWord = false;
      for (; offset < end; offset++) {
        char c = text.charAt(offset);
        boolean word = isWordPart(c);
        if (word ? !inWord : isVisible(c)) {
          mark();
        }
        inWord = word;
        original.advance(c);
        generated.advance(c);
      }
    }

    void insert(String replacement) {
      for (int i = 0; i < replacement.length(); i++) {
        char c = replacement.charAt(i);
        if ((i == 0 || generated.column == 0) && !Source.isLineBreak(c)) {
          mark();
        }
        generated.advance(c);
      }
    }

    void skip(int end) {
      for (; offset < end; offset++) {
        original.advance(text.charAt(offset));
      }
    }

    private void mark() {
      mappings.add(
          generated.line, generated.column, 0, original.line, original.column, Mappings.NONE);
    }

    private static boolean isWordPart(char c) {
      int letter = c | 0x20;
      return (letter >= 'a' && letter <= 'z')
          || (c >= '0' && c <= '9')
          || c == '_'
          || c == '$'
          || (c > 0xA0 && isVisible(c));
    }

    private static boolean isVisible(char c) {
      return c > ' ' && c != '\uFEFF';
    }
  }
}
