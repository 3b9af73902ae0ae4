package dev.decant.node;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.JavaScript;
import dev.decant.host.Regex;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.JSProperty;

/** The engine's view of {@code host.ts}. */
final class NodeHost implements Host {
  interface Js extends JSObject {
    @JSProperty
    NodeFileSystem.Js getFiles();

    @Nullable String environment(String variable);

    NodeJavaScript.Js javaScript();

    NodeRegex.Js regex(String pattern, String flags);

    String git(String directory, String[] arguments);

    String asset(String name);
  }

  private final Js js;
  private final FileSystem files;

  NodeHost(Js js) {
    this.js = js;
    this.files = new NodeFileSystem(js.getFiles());
  }

  @Override
  public FileSystem files() {
    return files;
  }

  @Override
  public @Nullable String environment(String variable) {
    return js.environment(variable);
  }

  @Override
  public JavaScript javaScript() {
    return new NodeJavaScript(js.javaScript());
  }

  @Override
  public Regex regex(String pattern, String flags) {
    try {
      return new NodeRegex(js.regex(pattern, flags));
    } catch (RuntimeException e) {
      throw new IllegalArgumentException(JsErrors.messageOf(e), e);
    }
  }

  @Override
  public String git(String directory, List<String> arguments) throws IOException {
    try {
      return js.git(directory, arguments.toArray(new String[0]));
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public String asset(String name) throws IOException {
    try {
      return js.asset(name);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    List<R> results = new ArrayList<>(items.size());
    for (T item : items) {
      results.add(work.apply(item));
    }
    return results;
  }
}
