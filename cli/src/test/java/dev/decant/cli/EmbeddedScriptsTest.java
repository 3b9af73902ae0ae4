package dev.decant.cli;

import static dev.decant.cli.Projects.app;
import static dev.decant.cli.Projects.appWithEffect;
import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.testing.MemoryHost;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** In these files CODE is an import that must be rewritten, and TEXT only looks like one. */
class EmbeddedScriptsTest {
  private static final String THROUGH = "import { a } from './ui/index.js';";
  private static final String DIRECT = "import { a } from './ui/a.js';";

  @ParameterizedTest
  @ValueSource(
      strings = {
        "CODE\n\n# Guide\n\n```js\nTEXT\n```\n{a}",
        "---\ntitle: it's {\n\nTEXT\n---\nCODE\n",
        "+++\nTEXT\n+++\n\nCODE",
        "---\n\nCODE",
        "# Title\nCODE\n",
        "<Meta title=\"a > b\" />\nCODE\n",
        "A paragraph about how to\nTEXT\n\nCODE\n",
        "  TEXT\n\n> TEXT\n\n- TEXT\n\nCODE\n",
        "````md\n```\n\nTEXT\n```\n````\nCODE\n",
        "~~~\n```\n\nTEXT\n~~~\n\nCODE\n",
        "1. ```js\n   {\n   ```\n\n> ```\n> {\n> ```\n\nCODE\n",
        "```\n> ```\n\nTEXT\n```\n\nCODE\n",
        "```inline``` and `{` and \\{ and `<a`\n\nCODE\n",
        "$$\n{\n\nTEXT\n$$\n\nCODE\n",
        "{/*\n\nTEXT\n\n*/}\n\nCODE\n",
        "<!--\n\nTEXT\n\n-->\n\nCODE\n",
        "<Source code={`\n\nTEXT\n\n`} />\n\nCODE\n",
        "<Source code=\"\n\nTEXT\n\n\" />\n\nCODE\n",
        "export const sample = `\n\nTEXT\n\n`;\nCODE\n",
        "export function Note() {\n\n  return <p>it's</p>;\n}\n\nCODE\n",
        "CODE\n// why\nimport { a as again } from './ui/a.js';\n\nText",
        "import { a as again } from './ui/a.js';\n\nCODE\n// why\nexport const c = a;\n"
      })
  void rewritesMdx(String document) {
    assertRewrites("/app/src/guide.mdx", document);
    assertRewrites("/app/src/guide.mdx", document.replace("\n", "\r\n"));
  }

  @Test
  void aBlockOfMdxStillStartsWithItsKeyword() {
    String path = "/app/src/guide.mdx";
    MemoryHost host =
        app()
            .put(
                path,
                "import {\n  // first\n  a,\n\n  // second\n  b,\n} from './ui/index.js'\n\n{a + b}\n");
    Run.of(host, "fix");
    assertThat(host.texts().get(path))
        .startsWith("import ")
        .contains("./ui/a.js", "./ui/b.js", "// first", "// second");
  }

  @Test
  void aNamespaceThatTheDocumentUsesStays() {
    String text = "import * as ui from './ui/index.js';\nexport const c = ui.a;\n\n<ui.b />\n";
    MemoryHost host = app().put("/app/src/guide.mdx", text);
    Run.of(host, "fix");
    assertThat(host.texts()).containsEntry("/app/src/guide.mdx", text);
  }

  @Test
  void mdxThatDoesNotParseIsOnlyAWarning() {
    Run run =
        Run.of(app().put("/app/src/guide.mdx", "# Guide\n\nimport it, and go on\n\nText\n"), "fix");
    assertThat(run.exitCode()).isZero();
    assertThat(run.stderr())
        .startsWith("src/guide.mdx:3:")
        .contains("warning: this document is left as it is");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "<script>CODE console.log(a);</script>",
        "---\nCODE\n---\n<p>{a}</p>\n<script>\n  CODE\n  a;\n</script>\n<script>\n  CODE\n  const n: number = a;\n</script>\n",
        "<script is:inline>TEXT a;</script><script type=\"module\">TEXT a;</script><script>CODE a;</script>",
        "<!-- <script>TEXT a;</script> -->\n<script src=\"./main.js\"></script>\n{on && <script>CODE a;</script>}"
      })
  void rewritesAstro(String page) {
    assertRewrites("/app/src/page.astro", page);
    MemoryHost host = app().put("/app/src/page.astro", written(page, THROUGH));
    assertThat(Run.of(host, "transform src/page.astro").stdout()).isEqualTo(written(page, DIRECT));
  }

  @Test
  void aClientScriptKeepsAnEffectThatOnlyTheFrontMatterLoads() {
    String page = "---\nimport './ui/b.js';\n---\n<script>\n" + THROUGH + "\na;\n</script>\n";
    MemoryHost host = appWithEffect().put("/app/src/page.astro", page);
    assertThat(Run.of(host, "fix --verbose").stdout())
        .contains("src/page.astro:5:1: ./ui/index.js stays");
    assertThat(host.texts()).containsEntry("/app/src/page.astro", page);
  }

  private static void assertRewrites(String path, String template) {
    MemoryHost host = app().put(path, written(template, THROUGH));
    assertThat(Run.of(host, "fix").stderr()).isEmpty();
    assertThat(host.texts().get(path)).isEqualTo(written(template, DIRECT));
  }

  private static String written(String template, String code) {
    return template.replace("CODE", code).replace("TEXT", THROUGH);
  }
}
