package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Workbench;
import dev.decant.syntax.Node;
import dev.decant.syntax.constants.Constant;
import dev.decant.syntax.constants.ConstantEvaluator;
import dev.decant.syntax.constants.EvaluatorContext;
import dev.decant.text.Edit;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Gives names fixed values, and drops the code that they make dead with the imports that only it
 * used.
 *
 * @param definitions by dotted name; empty stands for {@code undefined}
 * @param foldable accepts the conditionals and the reads that the rule may change
 * @param likeText whether to do what cutting text would: a live block loses its braces if its names
 *     clash with none, and every import stays
 */
public record DefineRule(
    Map<String, Optional<Json>> definitions, Predicate<Node> foldable, boolean likeText)
    implements Rule, EvaluatorContext {
  @Override
  public @Nullable Constant defined(String dottedName) {
    Optional<Json> value = definitions.getOrDefault(dottedName, Optional.empty());
    return definitions.containsKey(dottedName)
        ? EvaluatorContext.definition(value.orElse(null))
        : null;
  }

  @Override
  public void apply(Draft file) {
    String text = file.source().text();
    if (definitions.keySet().stream().anyMatch(name -> text.contains(lastPart(name)))) {
      UnusedImports imports = new UnusedImports(file);
      file.program()
          .root()
          .walk(
              new ConstantFolder(
                  file,
                  ConstantEvaluator.forFolding(this),
                  foldable,
                  new DeadBranches(file, likeText)));
      if (file.commit() && !likeText) {
        imports.removeOrphans(specifier -> false);
      }
    }
  }

  /** Text can be cut though a branch holds an import statement, which no parser allows. */
  @Override
  public List<Edit> repair(Workbench bench, Source source) {
    if (!likeText) {
      return List.of();
    }
    Draft masked = NestedImports.masked(bench, source);
    apply(masked);
    return masked.edits();
  }

  public static String lastPart(String name) {
    return name.substring(name.lastIndexOf('.') + 1);
  }
}
