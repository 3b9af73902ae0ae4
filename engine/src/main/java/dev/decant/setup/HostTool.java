package dev.decant.setup;

import dev.decant.text.Setting;

/** A bundler or test runner that Decant has a plugin for. */
public enum HostTool {
  VITE("Vite", "vite", Attachment.PLUGIN),
  VITEST("Vitest", "vite", Attachment.PLUGIN),
  WEBPACK("webpack", "webpack", Attachment.PLUGIN),
  RSPACK("Rspack", "rspack", Attachment.PLUGIN),
  ROLLUP("Rollup", "rollup", Attachment.PLUGIN),
  ROLLDOWN("Rolldown", "rolldown", Attachment.PLUGIN),
  NEXT("Next.js", "next", Attachment.WRAPPER),
  METRO("Metro", "metro", Attachment.WRAPPER),
  JEST("Jest", "jest", Attachment.TRANSFORMER);

  /** How the plugin goes into the tool's configuration. */
  enum Attachment {
    PLUGIN,
    WRAPPER,
    TRANSFORMER
  }

  private final String title;
  final String entryPoint;
  final Attachment attachment;

  HostTool(String title, String entryPoint, Attachment attachment) {
    this.title = title;
    this.entryPoint = "decant-imports/" + entryPoint;
    this.attachment = attachment;
  }

  public String title() {
    return title;
  }

  public boolean runsTests() {
    return this == VITEST || this == JEST;
  }

  /** The name of its configuration, less the extension. */
  String configName() {
    return Setting.spell(this) + ".config";
  }
}
