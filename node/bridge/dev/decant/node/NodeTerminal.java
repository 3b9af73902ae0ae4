package dev.decant.node;

import dev.decant.cli.Terminal;
import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.teavm.jso.JSObject;
import org.teavm.jso.typedarrays.Int8Array;

/** The engine's view of {@code terminal.ts}. */
final class NodeTerminal implements Terminal {
  interface Js extends JSObject {
    void write(int descriptor, String text);

    void write(int descriptor, Int8Array bytes);

    boolean isTty(int descriptor);

    String workingDirectory();

    void pause(int millis);

    @Nullable String readLine();

    void runNode(String directory, String[] arguments);

    String evaluateConfig(String path);
  }

  private final Js js;
  private final Stream out = new Output(1);
  private final Stream err = new Output(2);

  NodeTerminal(Js js) {
    this.js = js;
  }

  @Override
  public Stream out() {
    return out;
  }

  @Override
  public Stream err() {
    return err;
  }

  @Override
  public boolean isInteractive() {
    return js.isTty(0);
  }

  @Override
  public @Nullable String readLine() {
    return js.readLine();
  }

  @Override
  public void runNode(String directory, List<String> arguments) throws IOException {
    try {
      js.runNode(directory, arguments.toArray(new String[0]));
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public boolean pause(int millis) {
    js.pause(millis);
    return true;
  }

  @Override
  public String workingDirectory() {
    return js.workingDirectory();
  }

  @Override
  public String evaluateConfig(String path) throws IOException {
    try {
      return js.evaluateConfig(path);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  private final class Output implements Stream {
    private final int descriptor;

    Output(int descriptor) {
      this.descriptor = descriptor;
    }

    @Override
    public void write(String text) {
      js.write(descriptor, text);
    }

    @Override
    public void write(byte[] bytes) {
      js.write(descriptor, Int8Array.fromJavaArray(bytes));
    }

    @Override
    public boolean isTty() {
      return js.isTty(descriptor);
    }
  }
}
