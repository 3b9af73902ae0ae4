package dev.decant.node;

import dev.decant.host.JavaScript;
import java.io.IOException;
import org.teavm.jso.JSObject;

/** The engine's view of {@code rules/javascript.ts}. */
final class NodeJavaScript implements JavaScript {
  interface Js extends JSObject {
    String call(String function, String arguments);

    String download(String request);
  }

  private final Js js;

  NodeJavaScript(Js js) {
    this.js = js;
  }

  @Override
  public String call(String function, String arguments) throws IOException {
    try {
      return js.call(function, arguments);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }

  @Override
  public String download(String request) throws IOException {
    try {
      return js.download(request);
    } catch (RuntimeException e) {
      throw JsErrors.toIoException(e);
    }
  }
}
