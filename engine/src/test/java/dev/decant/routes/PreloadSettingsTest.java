package dev.decant.routes;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Source;
import org.junit.jupiter.api.Test;

class PreloadSettingsTest {
  private static final String PLUGIN =
      "'plugins': [false, 'lodash', ['html-webpack-preload-react-router', { 'entryRoute':"
          + " '/src/a.route.js' }]]";

  @Test
  void isOffUnlessAskedFor() {
    assertThat(read("")).isNull();
    assertThat(read("'preload': false, " + PLUGIN)).isNull();
  }

  @Test
  void readsItsOwnKeyAndThePluginsOptions() {
    assertThat(
            read("'preload': { 'entryRoute': 'src/routes.tsx', 'basename': '/b', 'nonce': 'n' }"))
        .isEqualTo(new PreloadSettings("/app/src/routes.tsx", "/b", "n"));
    assertThat(read(PLUGIN)).isEqualTo(new PreloadSettings("/src/a.route.js", null, null));
  }

  @Test
  void refusesMistakes() {
    assertThatThrownBy(() -> read("'preload': {}"))
        .hasMessageContaining("\"preload.entryRoute\" must be a string");
    assertThatThrownBy(() -> read("'preload': { 'entryRoute': 'a', 'base': 'b' }"))
        .hasMessageContaining("unknown setting");
  }

  private static PreloadSettings read(String members) {
    Source source = new Source("/app/decant.config.json", "{" + members.replace('\'', '"') + "}");
    return Setting.parsed(source, Json.parse(source))
        .object(keys -> PreloadSettings.read(keys.get("preload"), keys.get("plugins")));
  }
}
