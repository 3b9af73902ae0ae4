package dev.decant.syntax.facts;

import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.ModuleFacts.ComputedRequest;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Describes the modules that a request without a fixed specifier may reach. */
final class Globs {
  private Globs() {}

  /** For {@code import()} and {@code require}; a choice between two specifiers gives both. */
  static List<ComputedRequest> ofSpecifier(Source source, Node call, Node argument) {
    List<Node> choices =
        argument.is(Kind.CONDITIONAL)
            ? List.of(argument.consequent(), argument.get(Role.ALTERNATE))
            : List.of(argument);
    List<ComputedRequest> requests = new ArrayList<>();
    for (Node choice : choices) {
      String glob = glob(source.text(), choice);
      boolean lazy = call.is(Kind.IMPORT_CALL);
      requests.add(new ComputedRequest(glob.startsWith("*") ? "" : glob, call.span(), lazy));
    }
    return requests;
  }

  /** For webpack's {@code require.context(folder, recursive, filter, mode)}. */
  static ComputedRequest ofContext(Node call) {
    List<Node> arguments = call.items();
    Node recursive = arguments.size() > 1 ? arguments.get(1) : null;
    return context(
        call, arguments.get(0), recursive, arguments.size() > 3 ? arguments.get(3) : null);
  }

  /** For webpack's {@code import.meta.webpackContext(folder, { recursive, mode })}. */
  static ComputedRequest ofMetaContext(Node call, Node folder) {
    Node options = folder.nextSibling();
    return options == null
        ? context(call, folder, null, null)
        : context(
            call, folder, Trees.property(options, "recursive"), Trees.property(options, "mode"));
  }

  private static ComputedRequest context(
      Node call, Node directory, @Nullable Node recursive, @Nullable Node loading) {
    String folder = directory.stringValue();
    boolean flat = recursive != null && recursive.is(Kind.BOOLEAN) && !Trees.isTrue(recursive);
    String mode = loading == null ? null : loading.stringValue();
    String glob =
        folder == null
            ? ""
            : fixed(folder) + (folder.endsWith("/") ? "" : "/") + (flat ? "*" : "**/*");
    return new ComputedRequest(glob, call.span(), mode != null && !mode.equals("sync"));
  }

  /** For Vite's {@code import.meta.glob}. Exclusions are dropped, which only allows more. */
  static List<ComputedRequest> ofMetaGlob(Node call, Node patterns, boolean eager) {
    Node options = patterns.nextSibling();
    boolean lazy = !eager && (options == null || !Trees.isTrue(Trees.property(options, "eager")));
    List<ComputedRequest> requests = new ArrayList<>();
    for (Node pattern : patterns.is(Kind.ARRAY) ? patterns.items() : List.of(patterns)) {
      String glob = pattern.stringValue();
      if (glob == null || !glob.startsWith("!")) {
        requests.add(new ComputedRequest(glob == null ? "" : glob, call.span(), lazy));
      }
    }
    return requests;
  }

  private static String glob(String text, Node specifier) {
    String glob = "";
    Node node = specifier.withoutTypes();
    for (; node.is(Kind.BINARY) && node.text().equals("+"); node = node.left()) {
      glob = join(operand(text, node.right()), glob);
    }
    return join(operand(text, node), glob);
  }

  private static String operand(String text, Node node) {
    String value = node.stringValue();
    if (value != null) {
      return fixed(value);
    }
    if (!node.is(Kind.TEMPLATE)) {
      return "*";
    }
    String glob = "";
    int from = node.start() + 1;
    for (Node substitution : node.items()) {
      glob = join(glob + fixed(text.substring(from, text.indexOf("${", from))), "*");
      from = Trees.skipTrivia(text, substitution.outerSpan().end()) + 1;
    }
    return glob + fixed(text.substring(from, node.end() - 1));
  }

  private static String join(String left, String right) {
    return left.endsWith("*") && right.startsWith("*") ? left + right.substring(1) : left + right;
  }

  /** Text as a glob: a character that has a meaning there becomes "any character". */
  private static String fixed(String text) {
    char[] chars = text.toCharArray();
    for (int i = 0; i < chars.length; i++) {
      if ("*[]{}\\".indexOf(chars[i]) >= 0) {
        chars[i] = '?';
      }
    }
    return new String(chars);
  }
}
