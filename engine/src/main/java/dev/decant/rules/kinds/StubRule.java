package dev.decant.rules.kinds;

import dev.decant.graph.FileKinds;
import dev.decant.resolve.Resolution;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.syntax.edit.Literals;
import dev.decant.syntax.facts.ImportedName;
import dev.decant.syntax.facts.MemberUse;
import dev.decant.syntax.facts.ModuleFacts.Format;
import dev.decant.syntax.facts.Request;
import dev.decant.syntax.facts.ResultUse;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Switches modules off, so that they and all that only they import drop out of the build.
 *
 * @param filler what each export becomes, where the module has no {@code .empty} sibling
 */
public record StubRule(Selector selector, Filler filler) implements Rule {
  public enum Filler {
    /** A function that returns null, which also serves as a component and as a class. */
    NOOP("function () { return null; }"),
    NULL("null"),
    UNDEFINED("void 0"),
    OBJECT("{}");

    private final String code;

    Filler(String code) {
      this.code = code;
    }
  }

  private static final String EMPTY = ".empty";

  @Override
  public void apply(Draft file) {
    Inliner inliner = new Inliner(file);
    file.forEachRequest(
        request -> {
          if (request.typeOnly()
              || !selector.matches(file, request)
              || isSibling(request.specifier())) {
            return;
          }
          String sibling = siblingOf(file, request);
          if (sibling == null) {
            inliner.replace(request, new Stub(file, request, filler.code));
          } else if (!sibling.equals(file.path())) {
            file.respecify(request, specifierOf(file, request, sibling));
          }
        });
  }

  private static boolean isSibling(String specifier) {
    return specifier.endsWith(EMPTY) || Paths.withoutExtension(specifier).endsWith(EMPTY);
  }

  /** {@code a.empty.js} for {@code a.js}; for {@code a/index.js}, either that or its own. */
  private static @Nullable String siblingOf(Draft file, Request request) {
    Resolution.File target = file.resolve(request.specifier(), request);
    if (target == null) {
      return null;
    }
    String stem = Paths.withoutExtension(target.path());
    List<String> paths = new ArrayList<>();
    paths.add(stem + EMPTY + Paths.extension(target.path()));
    paths.add(stem + EMPTY);
    if (Paths.name(stem).equals("index")) {
      paths.add(Paths.parent(stem) + EMPTY);
    }
    for (String path : paths) {
      Resolution.File sibling = file.resolve(file.specifierOf(path), request);
      if (sibling != null) {
        return sibling.path();
      }
    }
    return null;
  }

  /** Keeps the author's way with TypeScript's extensions, which a compiled tree depends on. */
  private static String specifierOf(Draft file, Request request, String sibling) {
    String specifier = file.specifierOf(sibling);
    String written = request.specifier();
    if (!FileKinds.isTypeScript(sibling) || FileKinds.isTypeScript(written)) {
      return specifier;
    }
    return Paths.withoutExtension(specifier)
        + (FileKinds.isScript(written) ? Paths.extension(written) : "");
  }

  private record Stub(Draft file, Request request, String value) implements StandIn {
    @Override
    public String exports() {
      Resolution.File target = file.resolve(request.specifier(), request);
      Format format =
          target == null || !FileKinds.isScript(target.path())
              ? Format.COMMONJS
              : file.bench().written().module(target.path()).facts().format();
      Set<String> names = knownNames();
      if (format != Format.COMMONJS) {
        return object("__esModule: true", names);
      }
      names.remove("default");
      String members = object("", names);
      // `module.exports` may itself be called, and a function's `name` cannot be assigned.
      return value.equals(Filler.NOOP.code)
          ? "Object.defineProperties("
              + value
              + ", Object.getOwnPropertyDescriptors("
              + members
              + "))"
          : members;
    }

    @Override
    public String namespace() {
      return object("", knownNames());
    }

    @Override
    public String export(String name) {
      return name.equals(ImportedName.NAMESPACE) ? namespace() : value;
    }

    @Override
    public Set<String> names() {
      Set<String> names = Inliner.exportsOf(file, request);
      if (names == null) {
        throw Inliner.unknownExports(request);
      }
      return names;
    }

    /** What the module exports, and what the importer expects in case it cannot be read. */
    private Set<String> knownNames() {
      Set<String> exported = Inliner.exportsOf(file, request);
      Set<String> names =
          new LinkedHashSet<>(
              exported == null || exported.isEmpty() ? Set.of("default") : exported);
      List<MemberUse> reads = new ArrayList<>();
      if (request.result() instanceof ResultUse.Destructured pattern) {
        pattern.properties().forEach(property -> names.add(property.key()));
      } else if (request.result() instanceof ResultUse.Members members) {
        reads.addAll(members.uses());
      }
      for (ImportedName name : request.names()) {
        if (name.isNamespace() && name.members() != null) {
          reads.addAll(name.members());
        }
      }
      reads.forEach(read -> names.add(read.name()));
      return names;
    }

    private String object(String first, Set<String> names) {
      List<String> properties = new ArrayList<>(first.isEmpty() ? List.of() : List.of(first));
      names.forEach(name -> properties.add(Literals.key(name, '"') + ": " + value));
      return properties.isEmpty() ? "{}" : "{ " + String.join(", ", properties) + " }";
    }
  }
}
