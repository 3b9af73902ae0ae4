package dev.decant.cli.jvm;

import dev.decant.cli.Cli;
import java.io.UncheckedIOException;
import java.util.List;

/** The jar's entry point. */
public final class Main implements Runnable {
  private final List<String> args;
  private int exitCode = 1;

  private Main(List<String> args) {
    this.args = args;
  }

  public static void main(String[] args) throws InterruptedException {
    Main main = new Main(NativeNames.arguments(args));
    Thread thread = new Thread(null, main, "decant", ParallelMap.STACK_BYTES);
    thread.start();
    thread.join();
    System.exit(main.exitCode);
  }

  @Override
  public void run() {
    try {
      exitCode = new Cli(new JvmHost(), new JvmTerminal()).run(args);
    } catch (UncheckedIOException e) {
      System.err.println("decant: " + e.getMessage());
    } catch (OutOfMemoryError e) {
      System.err.println(
          "decant: out of memory; allow more with JAVA_TOOL_OPTIONS=-Xmx8g, or name fewer paths");
    }
  }
}
