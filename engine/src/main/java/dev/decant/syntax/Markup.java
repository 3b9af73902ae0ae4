package dev.decant.syntax;

import static dev.decant.syntax.EmbeddedCode.endOf;
import static dev.decant.syntax.EmbeddedCode.expressionEnd;
import static dev.decant.syntax.EmbeddedCode.isQuote;

import dev.decant.syntax.ScriptBlock.Purpose;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Finds the scripts of a component file. It reads just enough of the markup not to be misled by a
 * script tag in a comment, an attribute, an expression or another element.
 */
final class Markup {
  enum Framework {
    VUE,
    SVELTE,
    ASTRO;

    static @Nullable Framework of(String path) {
      if (path.endsWith(".vue")) {
        return VUE;
      }
      return path.endsWith(".svelte") ? SVELTE : path.endsWith(".astro") ? ASTRO : null;
    }
  }

  private record Tag(int start, String name, Map<String, Span> attributes, boolean selfClosing) {}

  private static final Set<String> VOID_ELEMENTS =
      Set.of("area base br col embed hr img input link meta param source track wbr".split(" "));

  private final Source source;
  private final String text;
  private final Framework framework;
  private final List<ScriptBlock> scripts = new ArrayList<>();

  /** The open elements, and Svelte's open blocks such as {@code {#if}}, innermost last. */
  private final List<String> open = new ArrayList<>();

  private int position;

  private Markup(Source source, Framework framework, int from) {
    this.source = source;
    this.text = source.text();
    this.framework = framework;
    this.position = from;
  }

  static List<ScriptBlock> scripts(Source source, Framework framework, int from) {
    Markup markup = new Markup(source, framework, from);
    markup.scan();
    return markup.scripts;
  }

  /** Where the code of an Astro file's front matter starts, or -1 if it has none. */
  static int frontMatterStart(String text) {
    int i = 0;
    while (i < text.length()) {
      if (text.startsWith("<!--", i)) {
        i = endOf(text, "-->", i);
      } else if (Chars.isBlank(text.charAt(i))) {
        i++;
      } else {
        break;
      }
    }
    return text.startsWith("---", i) ? i + 3 : -1;
  }

  private void scan() {
    while (position < text.length()) {
      int c = at(position);
      if (c == '{') {
        interpolation();
      } else if (c != '<') {
        position++;
      } else if (text.startsWith("<!--", position)) {
        position = endOf(text, "-->", position + 2);
      } else if (at(position + 1) == '/') {
        position += 2;
        closeThrough(name());
      } else if (Chars.isWordPart(at(position + 1))) {
        element(tag());
      } else {
        position++;
      }
    }
    if (framework == Framework.VUE && !open.isEmpty()) {
      int end = text.length();
      throw Cursor.error(source, end, end, "expected `</template>` but found the end of the file");
    }
  }

  private void interpolation() {
    int following = at(position + 1);
    if (framework == Framework.VUE) {
      int end = following == '{' && !open.isEmpty() ? text.indexOf("}}", position) : -1;
      position = Math.max(end, position) + 1;
    } else if (framework == Framework.ASTRO) {
      // An expression may hold elements, so only one that starts as a string or comment is skipped.
      int first = skipBlanks(position + 1);
      position = isQuote(at(first)) || at(first) == '/' ? expressionEnd(text, position) : first;
    } else if (following == '/' && Chars.isWordPart(at(position + 2))) {
      closeThrough("{");
      position++;
    } else {
      if (following == '#') {
        open.add("{");
      }
      position = expressionEnd(text, position);
    }
  }

  private void closeThrough(String name) {
    int index = open.lastIndexOf(name);
    if (index >= 0) {
      Grammar.truncate(open, index);
    }
  }

  private void element(Tag tag) {
    boolean topLevel = open.isEmpty() || framework == Framework.ASTRO;
    if (tag.name.equals("script")) {
      Span content = rawContent(tag);
      if (topLevel) {
        script(tag, content);
      }
    } else if (isRaw(tag, topLevel)) {
      rawContent(tag);
    } else if (!tag.selfClosing && !VOID_ELEMENTS.contains(tag.name)) {
      open.add(tag.name);
    }
  }

  private boolean isRaw(Tag tag, boolean topLevel) {
    if (framework == Framework.VUE && topLevel) {
      String language = value(tag, "lang");
      return !tag.name.equals("template") || !(language.isEmpty() || language.equals("html"));
    }
    return tag.name.equals("style") || tag.attributes.containsKey("is:raw");
  }

  private Span rawContent(Tag tag) {
    int from = position;
    if (!tag.selfClosing) {
      String closer = "</" + tag.name;
      position = text.indexOf(closer, from);
      while (position >= 0 && at(skipBlanks(position + closer.length())) != '>') {
        position = text.indexOf(closer, position + 1);
      }
      if (position < 0) {
        throw Cursor.error(source, tag.start, from, "this element is never closed");
      }
    }
    Span content = new Span(from, position);
    position += tag.selfClosing ? 0 : 1;
    return content;
  }

  private void script(Tag tag, Span content) {
    Span src = tag.attributes.get("src");
    if (framework != Framework.ASTRO) {
      scripts.add(new ScriptBlock(purpose(tag), content, dialect(tag), src));
    } else if (tag.attributes.size() == (src == null ? 0 : 1)) {
      // Any other attribute makes Astro leave a script as it is.
      scripts.add(new ScriptBlock(Purpose.CLIENT, content, Dialect.TYPESCRIPT, src));
    }
  }

  private Purpose purpose(Tag tag) {
    boolean once =
        framework == Framework.VUE
            ? !tag.attributes.containsKey("setup")
            : tag.attributes.containsKey("module") || value(tag, "context").equals("module");
    return once ? Purpose.MODULE : Purpose.INSTANCE;
  }

  private Dialect dialect(Tag tag) {
    String language = value(tag, "lang");
    return switch (language) {
      case "ts", "typescript" -> Dialect.TYPESCRIPT;
      case "tsx" -> Dialect.TSX;
      case "", "js", "jsx", "javascript", "babel" ->
          value(tag, "type").endsWith("typescript") ? Dialect.TYPESCRIPT : Dialect.JAVASCRIPT;
      default ->
          throw Cursor.error(
              source,
              tag.start,
              tag.start + "<script".length(),
              "scripts in the language `" + language + "` cannot be read",
              "leave this file out, or write the script in JavaScript or TypeScript");
    };
  }

  private String value(Tag tag, String attribute) {
    Span span = tag.attributes.get(attribute);
    return span == null ? "" : source.slice(span);
  }

  private Tag tag() {
    int start = position++;
    String name = name();
    Map<String, Span> attributes = new HashMap<>();
    while (position < text.length() && at(position) != '>') {
      if (at(position) == '{' && framework != Framework.VUE) {
        attributes.put("{", attributeValue(true));
      } else if (isNamePart(at(position))) {
        attribute(attributes, framework == Framework.SVELTE && !name.equals("script"));
      } else {
        position++;
      }
    }
    if (position >= text.length() && name.equals("script")) {
      throw Cursor.error(source, start, start + 1, "this tag is never closed");
    }
    boolean selfClosing = at(position - 1) == '/';
    position = Math.min(position + 1, text.length());
    return new Tag(start, name, attributes, selfClosing);
  }

  private void attribute(Map<String, Span> attributes, boolean interpolated) {
    String name = name();
    position = skipBlanks(position);
    if (at(position) == '=') {
      position = skipBlanks(position + 1);
      attributes.put(name, attributeValue(interpolated));
    } else {
      attributes.put(name, Span.at(position));
    }
  }

  private Span attributeValue(boolean interpolated) {
    int quote = isQuote(at(position)) ? at(position++) : 0;
    int from = position;
    while (position < text.length()) {
      int c = at(position);
      if (quote == 0 ? c == '>' || Chars.isBlank(c) : c == quote) {
        break;
      }
      position =
          c == '{' && (interpolated || quote == 0) ? expressionEnd(text, position) : position + 1;
    }
    Span value = new Span(from, position);
    position += quote != 0 && position < text.length() ? 1 : 0;
    return value;
  }

  private String name() {
    int from = position;
    while (position < text.length() && isNamePart(at(position))) {
      position++;
    }
    return text.substring(from, position);
  }

  private int skipBlanks(int from) {
    int i = from;
    while (Chars.isBlank(at(i))) {
      i++;
    }
    return i;
  }

  private int at(int index) {
    return index < text.length() ? text.charAt(index) : 0;
  }

  private static boolean isNamePart(int c) {
    return c != '>' && c != '/' && c != '=' && !Chars.isBlank(c);
  }
}
