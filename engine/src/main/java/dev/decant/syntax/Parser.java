package dev.decant.syntax;

import dev.decant.syntax.Markup.Framework;
import dev.decant.syntax.ScriptBlock.Purpose;
import dev.decant.text.InputException;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * Parses a file in the dialect that its name implies.
 *
 * <p>It refuses what does not fit the grammar. It leaves to the compiler most rules that do not
 * change how a file is read, such as those on duplicate names, labels and strict mode.
 */
public final class Parser {
  /** How deep brackets, blocks, types and prefix operators may nest. The parser recurses there. */
  public static final int MAX_NESTING = 400;

  /** How deep the tree may be, counting each link of a chain such as {@code a + b + c}. */
  public static final int MAX_DEPTH = 20_000;

  /** How large the tree may be. Dense code within the size limit would else fill any heap. */
  public static final int MAX_NODES = 5_000_000;

  /** How far into a file a {@code @flow} comment is looked for. */
  private static final int PRAGMA_REACH = 4096;

  private Parser() {}

  /** Throws {@link InputException} at the first syntax error. */
  public static Program parse(Source source) {
    if (Dialect.of(source.path()).isTypeScript()) {
      return parse(source, false);
    }
    // Flow reads some JavaScript differently (`a<b>(c)`), so unless a file asks for Flow, that is
    // the second choice.
    boolean flowFirst = hasFlowPragma(source.text());
    try {
      return parse(source, flowFirst);
    } catch (InputException first) {
      try {
        return parse(source, !flowFirst);
      } catch (InputException second) {
        throw offsetOf(second) > offsetOf(first) ? second : first;
      }
    }
  }

  /** Parses a text that is one expression, as a JSON5 file is. Its parent is a PROGRAM. */
  public static Node parseExpression(Source source) {
    ModuleGrammar grammar = new ModuleGrammar(source, false);
    Node expression = grammar.soleExpression();
    bind(grammar, Dialect.JAVASCRIPT, List.of(), List.of());
    return expression;
  }

  private static boolean hasFlowPragma(String text) {
    int i = 0;
    while (i < Math.min(text.length(), PRAGMA_REACH)) {
      if (Chars.isBlank(text.charAt(i))) {
        i++;
        continue;
      }
      boolean block = text.startsWith("/*", i);
      if (!block && !text.startsWith("//", i) && !text.startsWith("#!", i)) {
        return false;
      }
      int end = text.indexOf(block ? "*/" : "\n", i + 2);
      if (end < 0 || text.substring(i, end).contains("@flow")) {
        return end >= 0;
      }
      i = end + (block ? 2 : 1);
    }
    return false;
  }

  private static int offsetOf(InputException exception) {
    Place place = exception.diagnostic().place();
    return place == null ? 0 : place.span().start();
  }

  private static Program parse(Source source, boolean allowFlow) {
    ModuleGrammar grammar = new ModuleGrammar(source, allowFlow);
    if (source.path().endsWith(".mdx")) {
      return parseMdx(grammar);
    }
    Framework framework = Framework.of(source.path());
    if (framework != null) {
      return parseComponent(grammar, framework);
    }
    Dialect dialect = Dialect.of(source.path());
    grammar.script(0, source.text().length(), dialect);
    return bind(grammar, dialect, List.of(), List.of());
  }

  private static Program parseMdx(ModuleGrammar grammar) {
    List<ScriptBlock> blocks = new ArrayList<>();
    for (Span content : MdxDocument.moduleBlocks(grammar.source)) {
      blocks.add(new ScriptBlock(Purpose.MODULE, content, Dialect.JAVASCRIPT, null));
      grammar.script(content.start(), content.end(), Dialect.JAVASCRIPT);
    }
    return bind(grammar, Dialect.JAVASCRIPT, blocks, List.of());
  }

  private static Program parseComponent(ModuleGrammar grammar, Framework framework) {
    List<ScriptBlock> blocks = new ArrayList<>();
    List<Program> clientScripts = new ArrayList<>();
    Dialect dialect = framework == Framework.ASTRO ? Dialect.TYPESCRIPT : Dialect.JAVASCRIPT;
    int markupStart = framework == Framework.ASTRO ? parseFrontMatter(grammar, blocks) : 0;
    for (ScriptBlock block : Markup.scripts(grammar.source, framework, markupStart)) {
      blocks.add(block);
      Span content = block.content();
      if (block.purpose() == Purpose.CLIENT) {
        ModuleGrammar client = new ModuleGrammar(grammar.source, false);
        client.script(content.start(), content.end(), block.dialect());
        clientScripts.add(bind(client, block.dialect(), List.of(), List.of()));
      } else {
        grammar.script(content.start(), content.end(), block.dialect());
        dialect = block.dialect().isTypeScript() ? block.dialect() : dialect;
      }
    }
    return bind(grammar, dialect, blocks, clientScripts);
  }

  /** Parses an Astro file's front matter, if it has any, and returns where its markup starts. */
  private static int parseFrontMatter(ModuleGrammar grammar, List<ScriptBlock> blocks) {
    int from = Markup.frontMatterStart(grammar.text);
    if (from < 0) {
      return 0;
    }
    grammar.fenced = true;
    int to = grammar.script(from, grammar.text.length(), Dialect.TYPESCRIPT);
    if (to == grammar.text.length()) {
      throw Cursor.error(grammar.source, from - 3, from, "this front matter is never closed");
    }
    blocks.add(new ScriptBlock(Purpose.INSTANCE, new Span(from, to), Dialect.TYPESCRIPT, null));
    return to;
  }

  private static Program bind(
      ModuleGrammar grammar, Dialect dialect, List<ScriptBlock> blocks, List<Program> clients) {
    Binder binder = new Binder(grammar.source, dialect, grammar.root, grammar.typeUses);
    binder.bind();
    return new Program(
        grammar.source,
        dialect,
        grammar.root,
        grammar.comments,
        grammar.typeUses,
        binder.globals,
        binder.importCalls,
        blocks,
        clients,
        binder.hasJsx);
  }

  static InputException tooLarge(Source source, int offset) {
    return Cursor.error(
        source,
        offset,
        offset,
        "the file has more than " + MAX_NODES + " names, values and operations",
        "list it under \"exclude\" in the configuration");
  }

  static InputException tooDeep(Source source, int offset, int limit) {
    return Cursor.error(
        source,
        offset,
        offset,
        "the code is nested more than " + limit + " levels deep",
        "move the inner part into a variable or function, or leave this file out");
  }
}
