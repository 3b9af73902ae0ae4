package dev.decant.plugin;

import dev.decant.resolve.Resolver;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Edits;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** A session on a project in /app, with the graph of inputs that it tells. */
final class TestAdapter implements Adapter {
  static final String MOCK_CACHE = "/cache/mocks";

  final MemoryHost host;
  final Session session;
  final Set<String> generated = new HashSet<>();
  final Map<String, String> resolutions = new HashMap<>();
  private final Map<Input, Set<Input>> needs = new HashMap<>();

  TestAdapter(MemoryHost host) {
    this(host, "", "{}");
  }

  /** {@code traits} are more members for the host's description. */
  TestAdapter(MemoryHost host, String traits, String options) {
    this.host = host;
    String description =
        "{\"root\": \"/app\", \"audience\": \"host\", \"resolve\": {}, " + traits + "}";
    this.session = new Session(host, this, json(description), json(options), MOCK_CACHE);
  }

  private static Json json(String text) {
    return Json.parse(new Source("/test.json", text));
  }

  Answer answer(String name) {
    return answer(name, host.text("/app/" + name));
  }

  Answer answer(String name, String text) {
    return session.transform(new Source("/app/" + name, text), Set.of());
  }

  String code(String name) {
    return code(name, host.text("/app/" + name));
  }

  String code(String name, String text) {
    return Edits.apply(text, answer(name, text).edits());
  }

  /** The names of the inputs of this kind that an answer reaches. */
  List<String> inputs(Answer answer, Input.Kind kind) {
    Set<Input> reached = new HashSet<>();
    Deque<Input> pending = new ArrayDeque<>(answer.inputs());
    while (!pending.isEmpty()) {
      Input input = pending.pop();
      if (reached.add(input)) {
        pending.addAll(needs.getOrDefault(input, Set.of()));
      }
    }
    return reached.stream()
        .filter(input -> input.kind() == kind)
        .map(Input::name)
        .sorted()
        .toList();
  }

  @Override
  public void depends(Input dependent, Input input) {
    needs.computeIfAbsent(dependent, key -> new HashSet<>()).add(input);
  }

  @Override
  public boolean isGenerated(String path) {
    return generated.contains(path);
  }

  @Override
  public String resolve(String specifier, String importer, Resolver.Mode mode) {
    return resolutions.get(specifier);
  }

  @Override
  public String evaluate(String path) {
    return null;
  }
}
