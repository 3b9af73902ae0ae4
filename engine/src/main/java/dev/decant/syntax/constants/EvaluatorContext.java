package dev.decant.syntax.constants;

import dev.decant.text.Json;
import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** What an evaluator may know beyond the file that it reads. Null always means unknown. */
public interface EvaluatorContext {
  /** The name under which Node offers what {@code require} gives. */
  String MODULE_EXPORTS = "module.exports";

  /** The value that the build puts for a name such as {@code import.meta.env.MODE}. */
  default @Nullable Constant defined(String dottedName) {
    return null;
  }

  /** The namespace of the module that a specifier names. */
  default @Nullable Term module(String specifier, Source importer) {
    return null;
  }

  /** The variable or expression behind a name of such a namespace. */
  default @Nullable Term exported(Term namespace, String name) {
    return null;
  }

  /**
   * The working directory, for code that Node runs where it lies. Bundled code has none, and knows
   * no {@code __dirname} either.
   */
  default @Nullable String workingDirectory() {
    return null;
  }

  /** A value for {@link #defined}; null is JavaScript's undefined. */
  static Constant definition(@Nullable Json value) {
    return new Constant(value, true);
  }
}
