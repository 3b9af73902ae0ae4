package dev.decant.rules.plugins;

import dev.decant.rules.kinds.DefineRule;
import dev.decant.rules.kinds.DiscardRule;
import dev.decant.rules.kinds.IgnoreRule;
import dev.decant.rules.kinds.Library;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.kinds.MemberFiles;
import dev.decant.rules.kinds.MembersRule;
import dev.decant.rules.kinds.Placeholders;
import dev.decant.rules.kinds.ReplaceRule;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Step;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** The plugins whose options map straight onto a rule. */
final class SmallPlugins {
  private static final String NODE_ENV = "process.env.NODE_ENV";

  private SmallPlugins() {}

  static Rule lodash(Keys keys) {
    Setting cwd = keys.get("cwd");
    MemberFiles names =
        new MemberFiles(cwd.isPresent() ? Paths.join(cwd.directory(), cwd.string()) : null);
    Setting id = keys.get("id");
    List<Library> libraries = new ArrayList<>();
    for (String name :
        id.isPresent() ? id.strings() : List.of("lodash", "lodash-es", "lodash-compat")) {
      Set<Trait> traits = EnumSet.of(Trait.READS, Trait.REEXPORTS, Trait.DROPS_UNUSED);
      if (name.startsWith("lodash")) {
        traits.add(Trait.REFUSES_WRAPPING);
      }
      Selector installed =
          new Selector(
              (specifier, file, request) ->
                  (specifier.equals(name) || specifier.equals(name + "/fp"))
                          && specifier.equals(request.specifier())
                          && names.isInstalled(name, file)
                      ? Selector.whole(specifier)
                      : null,
              0);
      libraries.add(new Library(installed, names, Library.Styles.NONE, traits));
    }
    return new MembersRule(libraries);
  }

  static Rule requireIgnore(Keys keys) {
    List<String> extensions =
        Reading.oneOrMany(keys.get("extensions"), item -> "." + AddExtension.bare(item.string()));
    return new IgnoreRule(
        Selector.where(specifier -> extensions.contains(Paths.extension(specifier)))
            .among(request -> isImport(request) || request.kind() == Request.Kind.REQUIRE));
  }

  static Rule discardReferences(Keys keys) {
    Selector targets = Selector.where(keys.get("targets").strings()::contains);
    return new DiscardRule(
        targets.among(SmallPlugins::isImport),
        keys.get("unusedWhitelist").strings()::contains,
        true);
  }

  static Rule sourceWithEnv(Reading reading, Keys keys) {
    List<String> names = keys.get("identifiers").strings();
    Placeholders filler =
        Placeholders.read(reading, names, keys, ".", keys.get("postfix").string(""));
    return new ReplaceRule(filler.selector().among(SmallPlugins::isImport), filler);
  }

  private static boolean isImport(Request request) {
    return request.kind() == Request.Kind.IMPORT;
  }

  static Step conditionalImport(Reading reading, Keys keys) {
    String value =
        keys.get("env").string(Objects.requireNonNullElse(reading.variable("NODE_ENV"), ""));
    Predicate<String> chosen = reading.files(keys);
    return new Step(
        new DefineRule(
            Map.of(NODE_ENV, Optional.of(Json.of(value))),
            SmallPlugins::asksForProduction,
            /* likeText= */ true),
        path -> isPlainJavaScript(path) && chosen.test(path),
        true);
  }

  private static boolean isPlainJavaScript(String path) {
    String name = Paths.name(path);
    return List.of("js", "jsx").contains(name.substring(name.indexOf('.') + 1));
  }

  private static boolean asksForProduction(Node node) {
    Node test = node.is(Kind.IF) ? node.test() : null;
    return test != null
        && test.is(Kind.BINARY)
        && test.text().equals("===")
        && test.left().is(Kind.MEMBER)
        && "production".equals(test.right().stringValue());
  }
}
