package dev.decant.resolve.tools;

import dev.decant.text.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A tool whose configuration Decant can read. */
public enum Tool {
  VITE("Vite", Stage.BUILD, "vite"),
  WEBPACK("webpack", Stage.BUILD, "webpack"),
  RSPACK("Rspack", Stage.BUILD, "rspack"),
  ROLLUP("Rollup", Stage.BUILD, "rollup"),
  NEXT("Next.js", Stage.BUILD, "next.config"),
  SVELTEKIT("SvelteKit", Stage.BUILD, "svelte.config"),
  NUXT("Nuxt", Stage.BUILD, "nuxt.config"),
  BABEL("Babel", Stage.COMPILE, "babel.config", ".babelrc"),
  JEST("Jest", Stage.TEST, "jest"),
  VITEST("Vitest", Stage.TEST, "vitest");

  /** What a tool does. Of each stage, the tools that are configured nearest to a file govern it. */
  public enum Stage {
    BUILD,
    COMPILE,
    TEST
  }

  /** Where a package may keep the bundler configurations that its scripts name. */
  public static final List<String> SUBFOLDERS = List.of("config", "configs", "webpack", "build");

  private static final List<String> SCRIPTS = List.of(".js", ".cjs", ".mjs", ".ts", ".cts", ".mts");

  private final String title;
  private final Stage stage;

  @SuppressWarnings("ImmutableEnumChecker") // List.of is immutable.
  private final List<String> stems;

  Tool(String title, Stage stage, String... stems) {
    this.title = title;
    this.stage = stage;
    this.stems = List.of(stems);
  }

  /** The tool that a file of this name configures, as {@code webpack.prod.js} does webpack. */
  public static @Nullable Tool configuredBy(String name) {
    for (Tool tool : values()) {
      for (String stem : tool.stems) {
        if (name.startsWith(stem) && tool.takes(name, name.substring(stem.length()))) {
          return tool;
        }
      }
    }
    return null;
  }

  private boolean takes(String name, String rest) {
    boolean isScript = SCRIPTS.contains(Paths.extension(name)) && !name.contains(".d.");
    return switch (this) {
      case BABEL -> rest.isEmpty() || rest.equals(".json") || SCRIPTS.contains(rest);
      // jest.setup.js and its like are no configurations.
      case JEST ->
          (isScript && rest.contains(".config."))
              || (rest.endsWith(".json") && (rest.startsWith(".") || rest.startsWith("-")));
      // Electron Forge has vite.renderer.config.ts.
      case VITE -> isScript && rest.startsWith(".") && rest.contains(".config.");
      case VITEST -> isScript && (rest.contains(".config.") || rest.startsWith(".workspace."));
      default -> isScript && rest.startsWith(".");
    };
  }

  public String title() {
    return title;
  }

  public Stage stage() {
    return stage;
  }
}
