package dev.decant.node;

import dev.decant.cli.Cli;
import java.util.List;
import org.teavm.jso.JSExport;

/** What the compiled engine exports to JavaScript. */
public final class Bridge {
  private Bridge() {}

  /** Runs one command line and returns its exit code. */
  @JSExport
  public static int run(NodeHost.Js host, NodeTerminal.Js terminal, String[] args) {
    return new Cli(new NodeHost(host), new NodeTerminal(terminal)).run(List.of(args));
  }
}
