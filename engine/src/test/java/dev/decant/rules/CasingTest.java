package dev.decant.rules;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.rules.model.Casing;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class CasingTest {
  @ParameterizedTest
  @CsvSource({
    "HTMLParser, html-parser, htmlParser, html-parser, html-parser",
    "Grid2, grid-2, grid2, grid-2, grid2",
    "useID, use-id, useId, use-id, use-id",
    "i18n, i-18-n, i18N, i-18-n, i18n",
    "Icon3dBox, icon-3-d-box, icon3DBox, icon-3-d-box, icon3d-box",
    "MAX_SIZE, max-size, maxSize, max-size, max-size",
    "_priv, priv, priv, priv, _priv",
    "$el, el, el, $el, $el",
    "Café, cafe, cafe, café, café"
  })
  void eachDialectSplitsWordsInItsOwnWay(
      String name, String kebab, String camel, String swcKebab, String dash) {
    assertThat(Casing.KEBAB.apply(name)).isEqualTo(kebab);
    assertThat(Casing.CAMEL.apply(name)).isEqualTo(camel);
    assertThat(Casing.SWC_KEBAB.apply(name)).isEqualTo(swcKebab);
    assertThat(Casing.DASH.apply(name)).isEqualTo(dash);
  }
}
