package dev.decant.graph;

import dev.decant.resolve.DeclaredEffects;
import dev.decant.syntax.effects.LoadSummary;
import dev.decant.syntax.facts.Export;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the graph. There is one per file, so modules compare by identity. Its file is not
 * opened until something asks what is in it.
 */
@SuppressWarnings("JavaLangClash") // It is ECMAScript's word, and Java's modules play no part here.
public final class Module {
  public enum Kind {
    SCRIPT,
    STYLESHEET,
    /** Any other file, or a file with a query: only a loader knows what it becomes. */
    ASSET,
    BUILTIN,
    UNRESOLVED
  }

  /** Starts the name that stands for what does not resolve. */
  static final String UNRESOLVED = "unresolved:";

  private final ModuleGraph graph;
  private final String path;
  private final Kind kind;
  private final String installedIn;

  // Threads may race to fill these; each computes an equal, immutable value.
  private volatile @Nullable Contents contents;
  private volatile @Nullable DeclaredEffects sideEffects;
  private volatile @Nullable Erasure erasure;
  private volatile @Nullable LoadSummary summary;
  private volatile @Nullable Link @Nullable [] links;
  private volatile @Nullable List<Link> loadedLinks;
  private volatile int forwardedCount = -1;

  Module(ModuleGraph graph, String path, Kind kind) {
    this.graph = graph;
    this.path = path;
    this.kind = kind;
    this.installedIn = isFile() ? installedPackage(path) : "";
  }

  Module(ModuleGraph graph, String path, Contents contents) {
    this(graph, path, Kind.SCRIPT);
    this.contents = contents;
  }

  /** The real path with any query, or for what is no file, a name that stands for it. */
  public String path() {
    return path;
  }

  /** The path without any query; for what does not resolve, where it would be if it did. */
  public String filePath() {
    if (kind == Kind.UNRESOLVED) {
      String name = path.substring(UNRESOLVED.length());
      return Paths.isAbsolute(name) ? name : "/node_modules/" + name;
    }
    int query = kind == Kind.ASSET ? path.indexOf('?') : -1;
    return query < 0 ? path : path.substring(0, query);
  }

  public Kind kind() {
    return kind;
  }

  public boolean isFile() {
    return kind != Kind.BUILTIN && kind != Kind.UNRESOLVED;
  }

  /** Whether it lives in node_modules. A linked workspace package does not. */
  public boolean isInstalled() {
    return !installedIn.isEmpty();
  }

  /** Whether it is a script of the project, and not of an installed package. */
  public boolean isOwnScript() {
    return kind() == Kind.SCRIPT && !isInstalled();
  }

  /** The folder of the installed package that it belongs to, or empty. */
  public String installedIn() {
    return installedIn;
  }

  /** Whether {@code other} is in an installed package that this module is not part of. */
  public boolean entersPackageOf(Module other) {
    return other.isInstalled() && !other.installedIn.equals(installedIn);
  }

  private static String installedPackage(String path) {
    int folder = path.lastIndexOf("/node_modules/");
    if (folder < 0) {
      return "";
    }
    int name = folder + "/node_modules/".length();
    int end = path.indexOf('/', path.startsWith("@", name) ? path.indexOf('/', name) + 1 : name);
    return end < name ? path : path.substring(0, end);
  }

  /** Also true of a stylesheet that is not installed. */
  public boolean isStylesheet() {
    return kind != Kind.SCRIPT && FileKinds.isStylesheet(path);
  }

  public Contents contents() {
    Contents known = contents;
    if (known == null) {
      known = isInstalled() ? readOnce() : read();
    }
    return known;
  }

  /** A package's files are large, and all threads come upon them at the same time. */
  private synchronized Contents readOnce() {
    Contents known = contents;
    return known != null ? known : read();
  }

  private Contents read() {
    Contents read =
        kind == Kind.SCRIPT ? graph.read(path) : Contents.opaque(new Source(path, ""), null);
    contents = read;
    return read;
  }

  /** What the nearest manifest says of it. */
  public DeclaredEffects sideEffects() {
    DeclaredEffects known = sideEffects;
    if (known == null) {
      known = isFile() ? graph.resolver().sideEffectsOf(path) : DeclaredEffects.UNDECLARED;
      sideEffects = known;
    }
    return known;
  }

  public Erasure erasure() {
    Erasure known = erasure;
    if (known == null) {
      known = Erasure.of(this, graph.resolver());
      erasure = known;
    }
    return known;
  }

  public Source source() {
    return contents().source();
  }

  public ModuleFacts facts() {
    return contents().facts();
  }

  public LoadSummary summary() {
    LoadSummary known = summary;
    if (known == null) {
      LoadSummary kept = contents().summary();
      known = kept != null ? kept : contents().summarise();
      summary = known;
    }
    return known;
  }

  /** Why the file could not be read or parsed. */
  public @Nullable Diagnostic problem() {
    return contents().problem();
  }

  /** Whether any of its exports comes from another module. */
  public boolean passesNamesOn() {
    return !facts().stars().isEmpty() || forwardedCount() > 0;
  }

  /** Whether passing names on is what it is for, whatever it is called. */
  public boolean isBarrel() {
    return !facts().stars().isEmpty() || 2 * forwardedCount() > facts().exports().size();
  }

  private int forwardedCount() {
    if (forwardedCount < 0) {
      int count = 0;
      for (Export export : facts().exports().values()) {
        count += export instanceof Export.Forwarded ? 1 : 0;
      }
      forwardedCount = count;
    }
    return forwardedCount;
  }

  public Place place(Span span) {
    return new Place(source(), span);
  }

  /** Resolves the request with this index, and no other. */
  public Link link(int request) {
    @Nullable Link[] known = links;
    if (known == null) {
      known = new Link[facts().requests().size()];
      links = known;
    }
    Link link = known[request];
    if (link == null) {
      link = graph.link(this, request);
      known[request] = link;
    }
    return link;
  }

  /** Every request, resolved. */
  public List<Link> links() {
    int count = facts().requests().size();
    List<Link> all = new ArrayList<>(count);
    for (int i = 0; i < count; i++) {
      all.add(link(i));
    }
    return all;
  }

  /** The links that are followed while this module loads, in the order in which they run. */
  public List<Link> loadedLinks() {
    List<Link> known = loadedLinks;
    if (known == null) {
      known = new ArrayList<>();
      List<Link> calls = new ArrayList<>();
      for (Link link : links()) {
        Request request = link.request();
        if (link.runs() && request.timing() != Request.Timing.LATER) {
          (request.isStatement() ? known : calls).add(link);
        }
      }
      known.addAll(calls);
      loadedLinks = known;
    }
    return known;
  }

  @Override
  public String toString() {
    return path;
  }
}
