package dev.decant.rules.kinds;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.host.Regex;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Subject;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Where the members of the library that one request names are found. */
record MemberPlaces(Library library, Subject subject) {
  private static final int MAX_SEGMENTS = 8;

  record Home(String specifier, @Nullable String style) {}

  Draft file() {
    return subject.file();
  }

  Request request() {
    return subject.request();
  }

  /** Null if the member stays where it is. */
  @Nullable Home homeOf(String member) {
    // Only an import that keeps its form can be one that the rule wrote.
    if ((library.has(Trait.NAMED) || goesByLocalName()) && isOutputFor(member)) {
      return null;
    }
    Subject placed = subject.withMember(member);
    String path = tidy(library.path().map(placed));
    if (path == null) {
      return null;
    }
    String style = tidy(library.styles().of(placed, path));
    if (file().bench().isInPlace()) {
      path = PinnedBuilds.avoid(file(), request(), path);
    }
    return path == null
        ? null
        : new Home(finished(path, member), style == null ? null : finished(style, ""));
  }

  @Nullable String renamed() {
    String path = tidy(library.renamed().map(subject));
    return path == null || isOutputFor("") ? null : finished(path, "");
  }

  /** The name under which a member's own module exports it. */
  String exportOf(String member) {
    return library.has(Trait.NAMED) ? member : "default";
  }

  Refusal fullImport() {
    return new Refusal(
        "importing the whole of " + Json.quote(subject.specifier()) + " is forbidden by a rule",
        "import the members that you need by name");
  }

  /** Whether the request is already one that the rule writes, as after {@code fix}. */
  boolean isMemberModule(String local) {
    if (!local.isEmpty() && isOutputFor(local)) {
      return true;
    }
    Module target = moduleAt(subject.specifier());
    if (target == null || target.isBarrel()) {
      return false;
    }
    List<String> segments = List.of(subject.specifier().split("/", -1));
    return segments.stream().anyMatch(name -> isOutputFor(Paths.withoutExtension(name)));
  }

  /** Whether the rule sends this member of some shorter specifier to the request's. */
  private boolean isOutputFor(String member) {
    for (String earlier : shorterSpecifiers()) {
      Regex.Match match = library.selector().test().match(earlier, file(), request());
      if (match != null && leadsHere(new Subject(file(), request(), match).withMember(member))) {
        return true;
      }
    }
    return false;
  }

  /** The request's specifier less any of its segments, since a template may add one anywhere. */
  private List<String> shorterSpecifiers() {
    String[] segments = subject.specifier().split("/", MAX_SEGMENTS);
    List<String> all = new ArrayList<>(List.of(segments[0]));
    for (int i = 1; i < segments.length; i++) {
      for (String start : List.copyOf(all)) {
        all.add(start + "/" + segments[i]);
      }
    }
    return all.subList(0, all.size() - 1);
  }

  private boolean leadsHere(Subject earlier) {
    try {
      String path = tidy(library.path().map(earlier));
      if (path == null) {
        return false;
      }
      String style = tidy(library.styles().of(earlier, path));
      return isSpelling(path) || (style != null && isSpelling(style));
    } catch (Refusal refusal) {
      return false; // The rule writes nothing for that member, so this is not its output.
    }
  }

  private boolean isSpelling(String path) {
    String specifier = subject.specifier();
    String stem = Paths.withoutExtension(specifier);
    return path.equals(specifier) || path.equals(stem) || stem.equals(path + "/index");
  }

  @Nullable Module moduleAt(String specifier) {
    Resolution.File target = file().resolve(specifier, request());
    return target == null ? null : file().bench().written().module(target.path());
  }

  /** A specifier that is to stay in the source must lead to the member. */
  private String proven(String path, String member) {
    String specifier = Paths.isAbsolute(path) ? file().specifierOf(path) : path;
    Module target = moduleAt(specifier);
    if (target == null) {
      throw new Refusal(
          "a rule leads to " + Json.quote(specifier) + ", which does not resolve",
          "mend the rule's template, or mark this import with // decant-ignore");
    }
    if (!member.isEmpty() && lacks(target, exportOf(member))) {
      throw new Refusal(
          Json.quote(specifier) + " does not export " + Json.quote(exportOf(member)),
          "say in the rule whether members are named or default exports");
    }
    return specifier;
  }

  /** Node, webpack and tsc add no extension for what they take to be a strict ES module. */
  private String completed(String specifier) {
    Resolver resolver = file().bench().resolver();
    String importer = file().path();
    boolean strict =
        FileKinds.isTypeScript(importer)
            ? resolver.tsconfigOf(importer).module().startsWith("node")
            : importer.endsWith("js");
    if (!strict || request().kind() == Request.Kind.REQUIRE || !resolver.isTypeModule(importer)) {
      return specifier;
    }
    String full = ExtensionsRule.inFull(file(), request(), specifier);
    return full != null && full.endsWith("js") ? full : specifier;
  }

  private String finished(String path, String member) {
    return completed(file().bench().isInPlace() ? proven(path, member) : path);
  }

  private boolean goesByLocalName() {
    return library.has(Trait.DEFAULT_BY_LOCAL_NAME) || library.has(Trait.NAMESPACE_BY_LOCAL_NAME);
  }

  private boolean lacks(Module target, String export) {
    ModuleFacts facts = target.facts();
    return !goesByLocalName()
        && facts.format() != Format.COMMONJS
        && facts.exportsAreKnown()
        && facts.stars().isEmpty()
        && !facts.exports().containsKey(export);
  }

  /** An empty capture leaves two slashes, which only a URL's scheme may have. */
  private static @Nullable String tidy(@Nullable String path) {
    if (path == null) {
      return null;
    }
    int start = path.contains("://") ? path.indexOf("://") + 3 : 0;
    String rest = path.substring(start);
    while (rest.contains("//")) {
      rest = rest.replace("//", "/");
    }
    return path.substring(0, start) + rest;
  }
}
