package dev.decant.node;

import java.io.IOException;
import org.teavm.jso.JSExceptions;
import org.teavm.jso.core.JSError;

/** Reads a thrown JavaScript error, which Java catches as a RuntimeException. */
final class JsErrors {
  private JsErrors() {}

  static String messageOf(RuntimeException e) {
    return ((JSError) JSExceptions.getJSException(e)).getMessage();
  }

  static IOException toIoException(RuntimeException e) {
    return new IOException(messageOf(e), e);
  }
}
