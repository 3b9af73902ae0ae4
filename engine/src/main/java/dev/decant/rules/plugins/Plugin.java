package dev.decant.rules.plugins;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The tools whose options {@code plugins} accepts. */
public enum Plugin {
  TRANSFORM_IMPORTS("babel-plugin-transform-imports"),
  SHUSHU_TRANSFORM_IMPORT(
      "@shushu.pro/babel-plugin-transform-import", "babel-plugin-transform-import"),
  SWC_TRANSFORM_IMPORT("swc-plugin-transform-import", "swc-plugin-transform-import-declaration"),
  SWC_TRANSFORM_IMPORTS("@swc/plugin-transform-imports", "modularizeImports"),
  IMPORT("babel-plugin-import"),
  LODASH("babel-plugin-lodash"),
  ADD_EXTENSION("babel-plugin-add-import-extension"),
  UIW_ADD_EXTENSION("@uiw/babel-plugin-add-import-extension"),
  REQUIRE_IGNORE("babel-plugin-transform-require-ignore"),
  DISCARD_REFERENCES("babel-plugin-discard-module-references"),
  SOURCE_WITH_ENV("babel-plugin-replace-import-source-with-env"),
  MODULE_REPLACEMENT("rollup-plugin-module-replacement"),
  NORMAL_MODULE_REPLACEMENT(
      "NormalModuleReplacementPlugin", "webpack.NormalModuleReplacementPlugin"),
  CONDITIONAL_IMPORT("rollup-plugin-conditional-import"),
  REPLACE_PACKAGE("@open-xchange/vite-plugin-replace-pkg"),
  TRANSFORM_BARRELS("babel-plugin-transform-barrels"),
  /** These rewrite no imports, and the features that replace them read their options. */
  READ_ELSEWHERE("named-exports", "html-webpack-preload-react-router");

  @SuppressWarnings("ImmutableEnumChecker") // List.of gives an immutable list.
  private final List<String> names;

  Plugin(String... names) {
    this.names = List.of(names);
  }

  /** By its package's name, or by one of Babel's short forms of that. */
  public static @Nullable Plugin named(String name) {
    for (Plugin plugin : values()) {
      if (plugin.names.contains(name) || plugin.names.contains(babelPackage(name))) {
        return plugin;
      }
    }
    return null;
  }

  /** The package that Babel would load for a plugin's name. */
  public static String babelPackage(String name) {
    if (name.startsWith("module:")) {
      return name.substring("module:".length());
    }
    int start = name.startsWith("@") ? name.indexOf('/') + 1 : 0;
    return name.startsWith("babel-plugin-", start)
        ? name
        : name.substring(0, start) + "babel-plugin-" + name.substring(start);
  }

  /** The name under which {@code plugins} lists what the user calls {@code written}. */
  public String fullName(String written) {
    return names.contains(written) ? written : babelPackage(written);
  }

  static List<String> allNames() {
    List<String> all = new ArrayList<>();
    for (Plugin plugin : values()) {
      all.addAll(plugin.names);
    }
    return all;
  }

  /** Whether it becomes a rule, which can be limited to some files and profiles. */
  public boolean isRule() {
    return this != TRANSFORM_BARRELS && this != READ_ELSEWHERE;
  }

  /** Whether it only splits members or adds extensions, so that {@code fix} may apply it. */
  public boolean keepsBehaviour() {
    return compareTo(UIW_ADD_EXTENSION) <= 0;
  }
}
