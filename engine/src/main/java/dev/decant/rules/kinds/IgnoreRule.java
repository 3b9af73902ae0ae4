package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.text.Json;

/** Removes the imports that only load a module, and refuses those that want a value from it. */
public record IgnoreRule(Selector selector) implements Rule {
  @Override
  public void apply(Draft file) {
    file.forEachRequest(
        request -> {
          if (request.typeOnly() || !selector.matches(file, request)) {
            return;
          }
          Node node = file.nodeAt(request.span());
          Node statement = request.isStatement() ? node : node.parent();
          if (!request.isBare()
              || !(request.isStatement() || statement.is(Kind.EXPRESSION_STATEMENT))) {
            throw new Refusal(
                Json.quote(request.specifier()) + " is ignored, so its value cannot be used",
                "use an \"ignore\" rule, which puts an empty object in its place");
          }
          file.remove(statement);
        });
  }
}
