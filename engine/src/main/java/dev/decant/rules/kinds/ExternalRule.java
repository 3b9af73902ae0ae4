package dev.decant.rules.kinds;

import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.Request;
import java.util.Map;
import java.util.Set;

/**
 * Takes packages from globals.
 *
 * @param globals for each specifier, a global's name or a dotted path from one
 */
public record ExternalRule(Map<String, String> globals) implements Rule {
  @Override
  public void apply(Draft file) {
    Inliner inliner = new Inliner(file);
    file.forEachRequest(
        request -> {
          String path = globals.get(request.specifier());
          if (path != null) {
            inliner.replace(request, new Global(expression(path), file, request));
          }
        });
  }

  /** By way of {@code globalThis}, since the file may bind the same name. */
  static String expression(String path) {
    StringBuilder expression = new StringBuilder("globalThis");
    for (String name : path.split("\\.", -1)) {
      expression.append(Literals.accessor(name, '"'));
    }
    return expression.toString();
  }

  private record Global(String exports, Draft file, Request request) implements StandIn {
    @Override
    public String namespace() {
      return "{ default: " + exports + ", ..." + exports + " }";
    }

    @Override
    public String export(String name) {
      if (name.equals("default")) {
        return exports + "?.__esModule ? " + exports + ".default : " + exports;
      }
      return name.equals(ImportedName.NAMESPACE) ? exports : exports + Literals.accessor(name, '"');
    }

    @Override
    public Set<String> names() {
      Set<String> names = Inliner.exportsOf(file, request);
      if (names == null || names.isEmpty()) {
        throw Inliner.unknownExports(request);
      }
      return names;
    }
  }
}
