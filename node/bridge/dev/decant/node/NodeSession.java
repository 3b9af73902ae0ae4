package dev.decant.node;

import dev.decant.plugin.Adapter;
import dev.decant.plugin.Answer;
import dev.decant.plugin.Input;
import dev.decant.plugin.Session;
import dev.decant.resolve.Resolver;
import dev.decant.text.Diagnostic;
import dev.decant.text.DiagnosticPrinter;
import dev.decant.text.Edit;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import dev.decant.text.SourceMap;
import dev.decant.text.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;

/** A plugin session as {@code session/bridge.ts} sees it. Values cross as calls, not as JSON. */
final class NodeSession {
  /** The adapter's side. */
  interface JsAdapter extends JSObject {
    String evaluateConfig(String path);

    void depends(String dependent, String input);

    boolean isGenerated(String path);

    @Nullable String resolve(String specifier, String importer, String kind);

    /** Hears why the session cannot be opened. */
    void refuse(String message);
  }

  /** Takes an answer piece by piece. An assumption belongs to the import before it. */
  interface JsAnswer extends JSObject {
    void edit(int start, int end, String text);

    void barrelImport(int start, int end, String specifier, String barrel, boolean rewritten);

    void assumption(String importer, String specifier, String kind, String file);

    void notice(String severity, String text);

    void input(String key);
  }

  /** The engine's side. */
  interface Js extends JSObject {
    boolean hasRules();

    void prefetch();

    boolean preloads();

    String routes(NodeRoutes.Constants constants);

    boolean handles(String path);

    void transform(String path, String text, String[] kept, JsAnswer answer);

    void forget(String[] changed);

    String mocks();

    boolean mocksHaveChanged();
  }

  private static final Map<Input.Kind, String> PREFIXES = new EnumMap<>(Input.Kind.class);

  private NodeSession() {}

  static @Nullable Js open(
      NodeHost host,
      JsAdapter adapter,
      String description,
      String options,
      @Nullable String mockCache) {
    Json hostJson = Json.parse(new Source("host", description));
    DiagnosticPrinter printer = new DiagnosticPrinter(hostJson.strings("root").get(0), false);
    try {
      Json optionsJson = Json.parse(new Source("options", options));
      return new Opened(
          new Session(host, new NodeAdapter(adapter), hostJson, optionsJson, mockCache), printer);
    } catch (InputException e) {
      adapter.refuse(printer.print(e.diagnostic()));
      return null;
    }
  }

  /** The {@code mappings} of a source map. Each edit is two offsets and a replacement. */
  static String mappings(String text, int[] offsets, String[] replacements) {
    List<Edit> edits = new ArrayList<>();
    for (int i = 0; i < replacements.length; i++) {
      edits.add(new Edit(new Span(offsets[2 * i], offsets[2 * i + 1]), replacements[i]));
    }
    return SourceMap.of("", text, edits).mappings();
  }

  private static String keyOf(Input input) {
    return PREFIXES
        .computeIfAbsent(input.kind(), kind -> Setting.spell(kind) + ":")
        .concat(input.name());
  }

  private static String kindOf(Resolver.Mode mode) {
    return mode == Resolver.Mode.REQUIRE ? "require" : "import";
  }

  private record NodeAdapter(JsAdapter js) implements Adapter {
    @Override
    public String evaluate(String path) throws IOException {
      try {
        return js.evaluateConfig(path);
      } catch (RuntimeException e) {
        throw JsErrors.toIoException(e);
      }
    }

    @Override
    public void depends(Input dependent, Input input) {
      js.depends(keyOf(dependent), keyOf(input));
    }

    @Override
    public boolean isGenerated(String path) {
      return js.isGenerated(path);
    }

    @Override
    public @Nullable String resolve(String specifier, String importer, Resolver.Mode mode) {
      return js.resolve(specifier, importer, kindOf(mode));
    }
  }

  private static final class Opened implements Js {
    private final Session session;
    private final DiagnosticPrinter printer;

    Opened(Session session, DiagnosticPrinter printer) {
      this.session = session;
      this.printer = printer;
    }

    @Override
    public boolean hasRules() {
      return session.hasRules();
    }

    @Override
    public void prefetch() {
      session.prefetch();
    }

    @Override
    public boolean preloads() {
      return session.preloads();
    }

    @Override
    public String routes(NodeRoutes.Constants constants) {
      return NodeRoutes.write(session.routes(name -> constants.get(name)), printer);
    }

    @Override
    public boolean handles(String path) {
      return session.handles(path);
    }

    @Override
    public void transform(String path, String text, String[] kept, JsAnswer out) {
      Answer answer = session.transform(new Source(path, text), new HashSet<>(List.of(kept)));
      for (Edit edit : answer.edits()) {
        out.edit(edit.span().start(), edit.span().end(), edit.replacement());
      }
      answer.imports().forEach(found -> write(found, out));
      for (Diagnostic notice : answer.notices()) {
        String printed = printer.print(notice);
        boolean isBrief = notice.severity() == Diagnostic.Severity.NOTE && answer.abridgesNotes();
        out.notice(
            Setting.spell(notice.severity()),
            isBrief ? printed.substring(0, printed.indexOf('\n')) : printed.stripTrailing());
      }
      answer.inputs().forEach(input -> out.input(keyOf(input)));
    }

    private static void write(Answer.BarrelImport found, JsAnswer out) {
      Span span = found.span();
      out.barrelImport(
          span.start(), span.end(), found.specifier(), found.barrel(), found.rewritten());
      for (Answer.Assumption step : found.assumptions()) {
        out.assumption(step.importer(), step.specifier(), kindOf(step.mode()), step.file());
      }
    }

    @Override
    public void forget(String[] changed) {
      session.forget(List.of(changed));
    }

    @Override
    public String mocks() {
      return session.mocks();
    }

    @Override
    public boolean mocksHaveChanged() {
      return session.mocksHaveChanged();
    }
  }
}
