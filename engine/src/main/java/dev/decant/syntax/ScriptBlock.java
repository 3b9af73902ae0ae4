package dev.decant.syntax;

import dev.decant.text.Span;
import org.jspecify.annotations.Nullable;

/**
 * A script in a Vue, Svelte, Astro or MDX file.
 *
 * @param content the code between the tags or fences
 * @param src the value of the {@code src} attribute, without its quotes
 */
public record ScriptBlock(Purpose purpose, Span content, Dialect dialect, @Nullable Span src) {
  /** When a block runs, and who sees its names. */
  public enum Purpose {
    /** Once, on load: Vue's plain script, Svelte's module script and MDX's imports and exports. */
    MODULE,
    /** For each instance: Vue's setup script, Svelte's plain script and Astro's front matter. */
    INSTANCE,
    /** In the browser, as a module of its own: a script that Astro bundles. */
    CLIENT
  }
}
