package dev.decant.node;

import dev.decant.cli.Cli;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSExport;

/** What the compiled engine exports to JavaScript. */
public final class Bridge {
  private Bridge() {}

  /** Runs one command line and returns its exit code. */
  @JSExport
  public static int run(NodeHost.Js host, NodeTerminal.Js terminal, String[] args) {
    return new Cli(new NodeHost(host), new NodeTerminal(terminal)).run(List.of(args));
  }

  /** Opens a plugin session, or tells the adapter why it cannot and returns null. */
  @JSExport
  public static NodeSession.@Nullable Js openSession(
      NodeHost.Js host,
      NodeSession.JsAdapter adapter,
      String description,
      String options,
      @Nullable String mockCache) {
    return NodeSession.open(new NodeHost(host), adapter, description, options, mockCache);
  }

  /** See {@link NodeSession#mappings}. */
  @JSExport
  public static String mappings(String text, int[] offsets, String[] replacements) {
    return NodeSession.mappings(text, offsets, replacements);
  }
}
