package dev.decant.cli;

import dev.decant.testing.MemoryHost;

/** The project that the tests of commands start from. */
final class Projects {
  static final String MAIN = "/app/src/main.js";
  static final String BEFORE = "import { a } from './ui/index.js';\nconsole.log(a);\n";
  static final String AFTER = "import { a } from './ui/a.js';\nconsole.log(a);\n";

  private Projects() {}

  /** One import through a barrel of two harmless modules. */
  static MemoryHost app() {
    return MemoryHost.of(
            "/app",
            """
            === package.json ===
            {"type": "module"}
            === src/ui/index.js ===
            export { a } from './a.js';
            export { b } from './b.js';
            === src/ui/a.js ===
            export const a = 1;
            === src/ui/b.js ===
            export const b = 2;
            """)
        .put(MAIN, BEFORE);
  }

  /** The same, where the module that is not imported has an effect. */
  static MemoryHost appWithEffect() {
    return app().put("/app/src/ui/b.js", "window.b = 2;\nexport const b = 2;\n");
  }
}
