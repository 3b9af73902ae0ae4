package dev.decant.analysis.findings;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Module;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.TsConfig;
import dev.decant.resolve.tools.BabelConfig;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/**
 * Compiler settings that turn ES modules into CommonJS before a bundler sees them. Each costs the
 * modules that it applies to.
 */
final class CommonJsOutput {
  private static final List<String> BABEL_TARGETS = List.of("commonjs", "cjs");

  /** These compile with tsc and obey {@code module}. Vite, esbuild and Babel do not. */
  private static final List<String> TSC_LOADERS =
      List.of(
          "ts-loader",
          "awesome-typescript-loader",
          "@rollup/plugin-typescript",
          "rollup-plugin-typescript2");

  private static final List<String> OTHER_COMPILERS =
      List.of(
          "vite",
          "esbuild",
          "tsup",
          "tsdown",
          "unbuild",
          "next",
          "parcel",
          "react-scripts",
          "babel-loader",
          "swc-loader",
          "esbuild-loader",
          "@rspack/core",
          "@rsbuild/core",
          "react-native");

  private final InspectedProject inspected;

  CommonJsOutput(InspectedProject inspected) {
    this.inspected = inspected;
  }

  List<Finding> find() {
    List<Finding> findings = new ArrayList<>();
    if (inspected.isBundled()) {
      addTsConfigs(findings);
      addBabelConfigs(findings);
    }
    return findings;
  }

  private void addTsConfigs(List<Finding> findings) {
    Map<String, List<Module>> governed = new TreeMap<>();
    for (Module module : esModules()) {
      TsConfig config = inspected.load().graph().resolver().tsconfigOf(module.path());
      if (FileKinds.isTypeScript(module.path())
          && config.path() != null
          && config.module().equals("commonjs")
          && isBundledAfterTsc(module)) {
        governed.computeIfAbsent(config.path(), key -> new ArrayList<>()).add(module);
      }
    }
    governed.forEach(
        (path, modules) -> {
          Source source = inspected.read(path);
          if (source != null && concerns(path, modules)) {
            Json module = Json.parse(source).object("compilerOptions").get("module");
            Place place = new Place(source, module == null ? Span.at(0) : module.span());
            findings.add(
                finding(
                    place,
                    "TypeScript",
                    modules,
                    "set \"module\" to \"esnext\" or \"preserve\" for the build that is bundled"));
          }
        });
  }

  /**
   * A project that Node runs is right to compile to CommonJS, and so is one with a second build.
   */
  private boolean isBundledAfterTsc(Module module) {
    PackageJson manifest = inspected.packageOf(module);
    if (manifest == null) {
      return false;
    }
    if (TSC_LOADERS.stream().anyMatch(manifest::declares)) {
      return true;
    }
    boolean hasOtherBuild =
        manifest.json().get("module") != null
            || manifest.json().get("exports") != null
            || OTHER_COMPILERS.stream().anyMatch(manifest::declares);
    return !hasOtherBuild
        && (manifest.declares("webpack")
            || manifest.declares("rollup")
            || Frameworks.isDeclaredIn(manifest));
  }

  /** Where a Babel configuration asks for CommonJS in production; null if it is not seen to. */
  private @Nullable Place commonJsSetting(Source source) {
    boolean mayAsk = BABEL_TARGETS.stream().anyMatch(source.text()::contains);
    ConfigValue file =
        mayAsk ? inspected.project.graph().resolver().readConfiguration(source.path()) : null;
    if (file == null) {
      return null;
    }
    BabelConfig config = BabelConfig.in(source.path(), file);
    for (BabelConfig.Item preset : config.presets()) {
      ConfigValue modules = preset.options().get("modules");
      String target = modules.isConditional() ? null : modules.string();
      if (isForProduction(preset) && target != null && BABEL_TARGETS.contains(target)) {
        return modules.place();
      }
    }
    for (BabelConfig.Item plugin : config.plugins()) {
      String name = plugin.isSwitchedOff() ? null : plugin.name();
      if (isForProduction(plugin) && name != null && name.endsWith("-modules-commonjs")) {
        return plugin.place();
      }
    }
    return null;
  }

  /** What only some environments get is most often meant for tests, or for a second build. */
  private static boolean isForProduction(BabelConfig.Item item) {
    String env = item.section().env();
    return !item.entry().isConditional()
        && item.section().filters().isEmpty()
        && (env == null || env.equals("production"));
  }

  private void addBabelConfigs(List<Finding> findings) {
    for (String path : inspected.project.files().all()) {
      Source source = BabelConfig.mayBeIn(path) ? inspected.read(path) : null;
      Place setting = source == null ? null : commonJsSetting(source);
      if (setting != null) {
        List<Module> modules = esModules();
        modules.removeIf(module -> !Paths.isInside(Paths.parent(path), module.path()));
        if (!modules.isEmpty() && concerns(path, modules)) {
          findings.add(
              finding(
                  setting,
                  "Babel",
                  modules,
                  "leave modules to the bundler; if tests need CommonJS, move this under \"env\":"
                      + " {\"test\": ...}"));
        }
      }
    }
  }

  private List<Module> esModules() {
    List<Module> modules = new ArrayList<>(inspected.program());
    modules.removeIf(
        module ->
            module.isInstalled()
                || module.kind() != Module.Kind.SCRIPT
                || module.facts().format() != ModuleFacts.Format.ESM);
    return modules;
  }

  private boolean concerns(String path, List<Module> modules) {
    return inspected.coversSettings(path) || modules.stream().anyMatch(inspected::covers);
  }

  private Finding finding(Place place, String compiler, List<Module> modules, String remedy) {
    return new Finding(
        FindingKind.COMMONJS_OUTPUT,
        place,
        compiler,
        compiler + " compiles ES modules to CommonJS here, which bundlers cannot tree-shake",
        inspected.sizeOf(modules),
        remedy,
        List.of());
  }
}
