package dev.decant.rules.kinds;

import dev.decant.graph.Contents;
import dev.decant.graph.FileKinds;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Step;
import dev.decant.rules.model.Subject;
import dev.decant.rules.model.Workbench;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import dev.decant.text.Source;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * Gives a package another source. If that cannot be had, its imports stay as they are.
 *
 * <p>A file is read each time, so that a watcher sees it; anything else only once.
 */
public final class PackageSource implements Rule {
  /** What is done to the source, in this order. */
  public record Changes(
      @Nullable Callback transform,
      List<String> prepend,
      List<String> append,
      String exportGlobal) {
    public static Changes read(Reading reading, Keys keys) {
      Setting transform = keys.get("transform");
      return new Changes(
          transform.isPresent() ? reading.callback(transform) : null,
          keys.get("prepend").strings(),
          keys.get("append").strings(),
          keys.get("exportGlobal").string(""));
    }

    boolean isEmpty() {
      return transform == null && prepend.isEmpty() && append.isEmpty() && exportGlobal.isEmpty();
    }
  }

  /** A source, or why there is none. */
  private record Loaded(@Nullable String text, @Nullable String failure) {}

  private final String specifier;
  private final Origins.Origin origin;
  private final Changes changes;
  private final boolean warns;
  private volatile @Nullable Loaded loaded;

  public PackageSource(String specifier, Origins.Origin origin, Changes changes, boolean warns) {
    this.specifier = specifier;
    this.origin = origin;
    this.changes = changes;
    this.warns = warns;
  }

  /** Other packages must get the same module as the project, so this is for their files too. */
  public Step asStep() {
    return new Step(this, path -> !path.equals(origin.path()), /* dependencies= */ true);
  }

  @Override
  public void prefetch() {
    load();
  }

  @Override
  public void apply(Draft file) {
    Selector selector = Selector.exact(specifier).among(request -> !request.typeOnly());
    new ReplaceRule(selector, this::pathOfSource).apply(file);
  }

  private @Nullable String pathOfSource(Subject subject) {
    String path = origin.path();
    Loaded source = loaded;
    if (source == null || path != null) {
      source = load();
      loaded = source;
    }
    if (source.text() != null) {
      return path != null && changes.isEmpty() ? path : generate(subject, source.text());
    }
    if (source.failure() != null && warns) {
      String cause = "cannot replace " + Json.quote(specifier) + ": " + source.failure();
      subject
          .file()
          .report(
              Diagnostic.Severity.WARNING,
              subject.request().span(),
              cause,
              "the installed package is used");
    }
    return null;
  }

  private Loaded load() {
    try {
      String text = origin.read(specifier);
      if (text != null && changes.transform() != null) {
        text = Objects.requireNonNullElse(changes.transform().text(Json.of(text)), "");
      }
      if (text == null) {
        return new Loaded(null, null);
      }
      List<String> parts = new ArrayList<>(changes.prepend());
      parts.add(text);
      parts.addAll(changes.append());
      return new Loaded(String.join("\n", parts), null);
    } catch (Refusal refusal) {
      return new Loaded(null, refusal.complaint());
    }
  }

  private @Nullable String generate(Subject subject, String text) {
    Workbench bench = subject.file().bench();
    String path = origin.path();
    boolean typeScript = path != null && FileKinds.isTypeScript(path);
    Contents contents =
        Contents.parse(new Source(typeScript ? Objects.requireNonNull(path) : "/source.js", text));
    boolean isModule = contents.facts().format() == Format.ESM;
    String code =
        path == null ? text : rebased(contents, Paths.parent(path), bench.generated().seenAt());
    if (!changes.exportGlobal().isEmpty()) {
      code = exportingGlobal(code, isModule);
      isModule = true;
    }
    String extension =
        typeScript
            ? Paths.extension(contents.source().path())
            : extension(subject.file(), isModule);
    return bench.generated().put(subject.specifier(), extension, code);
  }

  /** Hosts compile {@code .js} most readily, so another is used only where Node insists. */
  private static String extension(Draft importer, boolean isModule) {
    Resolver resolver = importer.bench().resolver();
    if (resolver.isTypeModule(Paths.child(importer.bench().generated().seenAt(), "index.js"))) {
      return isModule ? ".js" : ".cjs";
    }
    boolean runsAsWritten =
        importer.path().endsWith(".mjs") && !Resolver.isInstalled(importer.path());
    return isModule && runsAsWritten ? ".mjs" : ".js";
  }

  /** The text, with its relative specifiers written from another folder. */
  private static String rebased(Contents contents, String from, String to) {
    List<Edit> edits = new ArrayList<>();
    for (Request request : contents.facts().requests()) {
      if (Workbench.isRelative(request.specifier())) {
        String specifier = Workbench.relativeSpecifier(to, Paths.join(from, request.specifier()));
        edits.add(new Edit(request.literal(), Literals.string(specifier, '"')));
      }
    }
    return Edits.apply(contents.source().text(), edits);
  }

  /**
   * A script runs as a browser would run it: no module system in sight, and a global {@code this}.
   */
  private String exportingGlobal(String code, boolean isModule) {
    String name = changes.exportGlobal();
    String global = ExternalRule.expression(name);
    String declared =
        Literals.isIdentifier(name)
            ? "if (typeof " + name + " !== \"undefined\") " + global + " = " + name + ";\n"
            : "";
    String body = code + "\n;" + declared;
    String run =
        isModule
            ? body
            : "(function (module, exports, define) {\n" + body + "}).call(globalThis);\n";
    return run + "export default " + global + ";\ndelete " + global + ";\n";
  }
}
