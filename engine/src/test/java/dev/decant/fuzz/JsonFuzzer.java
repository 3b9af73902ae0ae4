package dev.decant.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Source;

/** Any bytes are either refused with a place, or give a value that survives being written. */
public final class JsonFuzzer {
  private JsonFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    Source source = new Source("/a.json", Encoding.UTF_8.decode(input));
    Json value;
    try {
      value = Json.parse(source);
    } catch (InputException refusal) {
      Refusals.check(refusal, source);
      return;
    }
    Json reread = Json.parse(new Source("/b.json", value.pretty()));
    assertThat(reread.compact()).isEqualTo(value.compact());
  }
}
