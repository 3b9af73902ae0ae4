package dev.decant.split;

import dev.decant.resolve.TsConfig;
import dev.decant.syntax.Binding;
import dev.decant.syntax.Program;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Json;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** The top-level names that JSX may be compiled to, and so uses without a reference. */
final class JsxFactories {
  /** Factories that a build may be set to, and that a file has no other cause to leave unused. */
  private static final List<String> IF_UNUSED =
      List.of("createElement", "jsx", "m", "preact", "Fragment");

  private JsxFactories() {}

  static List<Binding> of(Program program, TsConfig config) {
    Set<String> names = new LinkedHashSet<>();
    for (Span span : program.comments()) {
      String comment = program.source().slice(span);
      addPragma(comment, "@jsx ", names);
      addPragma(comment, "@jsxFrag ", names);
    }
    names.add(rootOf(option(config, "jsxFactory")));
    names.add(rootOf(option(config, "jsxFragmentFactory")));
    if (!option(config, "jsx").startsWith("react-jsx")
        || program.source().text().contains("@jsxRuntime classic")) {
      names.add("React");
      names.addAll(program.scope().own("h") == null ? List.of() : List.of("h", "Fragment"));
    }
    List<Binding> factories = new ArrayList<>();
    for (Binding binding : program.scope().bindings()) {
      if (names.contains(binding.name())
          || (IF_UNUSED.contains(binding.name()) && binding.references().isEmpty())) {
        factories.add(binding);
      }
    }
    return factories;
  }

  private static void addPragma(String comment, String pragma, Set<String> names) {
    int at = comment.indexOf(pragma);
    if (at >= 0) {
      names.add(rootOf(comment.substring(at + pragma.length()).strip()));
    }
  }

  private static String option(TsConfig config, String name) {
    return config.compilerOptions().get(name) instanceof Json.Str text ? text.value() : "";
  }

  private static String rootOf(String factory) {
    int end = 0;
    while (end < factory.length() && Literals.isNamePart(factory.charAt(end))) {
      end++;
    }
    return factory.substring(0, end);
  }
}
