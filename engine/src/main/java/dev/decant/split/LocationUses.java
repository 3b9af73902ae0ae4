package dev.decant.split;

import dev.decant.syntax.Flag;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Role;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;

/**
 * The code of a file that knows where it is, and what it takes to move the rest one folder down.
 */
final class LocationUses {
  private static final List<String> FOLDER_MEMBERS =
      List.of("dirname", "dir", "resolve", "glob", "webpackContext");

  /** Expressions that mean this very file, such as {@code import.meta.url}. */
  final List<Node> ownFile = new ArrayList<>();

  private final Outline outline;
  private boolean usesFolder;

  LocationUses(Outline outline) {
    this.outline = outline;
    usesFolder = !outline.module.facts().computedRequests().isEmpty();
    for (Request request : outline.module.facts().requests()) {
      usesFolder |= request.specifier().contains("!"); // webpack's inline loaders
    }
    outline.program.root().walk(this::visit);
  }

  /** Whether some code finds other files by a path that cannot be rewritten. */
  boolean usesFolder() {
    return usesFolder;
  }

  /** The insertions that make every relative specifier hold in a subfolder, in source order. */
  List<Edit> descent() {
    String text = outline.source.text();
    List<Edit> edits = new ArrayList<>();
    for (Request request : outline.module.facts().requests()) {
      if (isRelative(request.specifier())) {
        edits.add(climb(text, request.literal().start() + 1));
      }
    }
    for (Span comment : outline.program.comments()) {
      for (int at = comment.start(); at < comment.end(); at++) {
        if (startsPathInComment(comment, at)) {
          edits.add(climb(text, at + 1));
        }
      }
    }
    edits.sort((a, b) -> a.span().start() - b.span().start());
    return edits;
  }

  /** A specifier of the old file, as a file in a subfolder must write it. */
  static String fromSubfolder(String specifier) {
    return isRelative(specifier) ? Edits.apply(specifier, List.of(climb(specifier, 0))) : specifier;
  }

  private static boolean isRelative(String specifier) {
    return (specifier + "/").startsWith("./") || (specifier + "/").startsWith("../");
  }

  private static Edit climb(String text, int path) {
    boolean dot = text.startsWith(".", path) && !text.startsWith("..", path);
    return Edit.insert(path, dot ? "." : "../");
  }

  private boolean startsPathInComment(Span comment, int at) {
    String text = outline.source.text();
    if (text.charAt(at) != '\'' && text.charAt(at) != '"') {
      return false;
    }
    String before = text.substring(comment.start(), at).stripTrailing();
    if (before.startsWith("///") && before.endsWith(" path=")) {
      return !text.startsWith("/", at + 1);
    }
    boolean specifier =
        before.endsWith("import(") || (before.endsWith("from") && before.contains("@import"));
    return specifier && (text.startsWith("./", at + 1) || text.startsWith("../", at + 1));
  }

  private boolean visit(Node node) {
    if (node.is(Kind.IMPORT_META)) {
      readImportMeta(node);
    } else if (!node.has(Flag.DECLARES)) {
      usesFolder |= node.isGlobal("__dirname");
      if (node.isGlobal("__filename") || node.isGlobal("module") || node.isGlobal("exports")) {
        ownFile.add(node);
      }
    }
    return true;
  }

  private void readImportMeta(Node meta) {
    Node use = meta;
    while (use.parent().is(Kind.TYPED)) {
      use = use.parent();
    }
    String member = use.role() == Role.OBJECT ? use.parent().keyName() : null;
    if (member == null) {
      ownFile.add(meta);
    } else if (FOLDER_MEMBERS.contains(member) || (member.equals("url") && isBase(use.parent()))) {
      usesFolder = true;
    } else if (!member.equals("env")) {
      ownFile.add(use.parent());
    }
  }

  /** Whether only the folder of this {@code import.meta.url} counts. */
  private static boolean isBase(Node url) {
    Node call = url.parent();
    return switch (calleeOf(url)) {
      case "URL" -> call.items().get(0) != url && !"".equals(call.items().get(0).stringValue());
      case "createRequire" -> true;
      case "fileURLToPath" -> calleeOf(call).equals("dirname");
      default -> false;
    };
  }

  /** The last name of the function that takes this argument, or empty. */
  private static String calleeOf(Node argument) {
    Node callee = argument.role() == Role.ITEM ? argument.parent().find(Role.CALLEE) : null;
    return callee == null ? "" : callee.is(Kind.MEMBER) ? callee.key().text() : callee.text();
  }
}
