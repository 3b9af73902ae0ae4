package dev.decant.mocks;

import dev.decant.graph.Module;
import dev.decant.syntax.mocks.MockCall;
import dev.decant.syntax.mocks.MockCall.Action;
import dev.decant.syntax.mocks.MockCall.Substitute;
import dev.decant.text.Place;

/** A call in {@code file}, or a manual mock, with the module that it is found to concern. */
public record Mock(Module file, MockCall call, Module target) {
  public Place place() {
    return file.place(call.call());
  }

  public boolean replacesModule() {
    return call.action() == Action.REPLACE;
  }

  /** Whether importers may get something else than the real export of this name. */
  public boolean mayChange(String name) {
    // A spread drops `__esModule`, and with it the meaning of a default import.
    return call.substitute() != Substitute.PARTIAL
        || call.names().contains(name)
        || (replacesModule() && name.equals("default"));
  }
}
