package dev.decant.rules;

import dev.decant.resolve.Resolver;
import dev.decant.rules.kinds.DefineRule;
import dev.decant.rules.kinds.DiscardRule;
import dev.decant.rules.kinds.ExtensionsRule;
import dev.decant.rules.kinds.ExternalRule;
import dev.decant.rules.kinds.Origins;
import dev.decant.rules.kinds.PackageSource;
import dev.decant.rules.kinds.Placeholders;
import dev.decant.rules.kinds.ReplaceRule;
import dev.decant.rules.kinds.StubRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Step;
import dev.decant.rules.model.Template;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import dev.decant.text.Urls;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Reads one rule of Decant's own syntax, less the keys that all rules have. */
final class OwnSyntax {
  private final Reading reading;
  private final OwnValues values;
  private final Keys keys;

  OwnSyntax(Reading reading, Resolver resolver, Keys keys) {
    this.reading = reading;
    this.values = new OwnValues(reading, resolver);
    this.keys = keys;
  }

  Step read(RuleKind kind) {
    Setting head = keys.get(Setting.spell(kind));
    return switch (kind) {
      case MEMBERS -> new Step(new OwnMembers(values, keys, values.selector(head)).read());
      case EXTENSIONS -> new Step(extensions(head));
      case REPLACE -> new Step(replace(head));
      case PLACEHOLDERS -> new Step(placeholders(head));
      case STUB -> new Step(stub(head));
      case IGNORE -> new Step(ignore(head));
      case DEFINE ->
          new Step(new DefineRule(definitions(head), node -> true, /* likeText= */ false));
      case DISCARD ->
          new Step(
              new DiscardRule(values.selector(head), keys.get("keep").strings()::contains, false));
      case EXTERNAL -> new Step(new ExternalRule(head.map(Setting::string)), path -> true, true);
      case PACKAGE ->
          new PackageSource(
                  head.string(),
                  origin(keys.get("from")),
                  PackageSource.Changes.read(reading, keys),
                  true)
              .asStep();
    };
  }

  private Rule extensions(Setting head) {
    boolean packages = keys.get("packages").bool(false);
    if (head.json() instanceof Json.Bool on) {
      return on.value() ? new ExtensionsRule(Map.of(), packages) : file -> {};
    }
    Map<String, String> swaps = new HashMap<>();
    head.map(Setting::string).forEach((from, to) -> swaps.put(dotted(from), dotted(to)));
    return new ExtensionsRule(swaps, packages);
  }

  private static String dotted(String extension) {
    return extension.startsWith(".") ? extension : "." + extension;
  }

  private Rule replace(Setting head) {
    Selector selector = values.selectorOfAnyPath(head);
    Setting with = keys.get("with");
    Setting withFile = keys.get("withFile");
    Mapper target;
    if (withFile.isPresent() && with.isPresent()) {
      throw withFile.error("cannot stand beside \"with\"", "keep one of them");
    } else if (withFile.isPresent()) {
      Template path = values.template(withFile, selector, Map.of());
      target = subject -> Paths.join(withFile.directory(), path.map(subject));
    } else if (Callback.isOne(with)) {
      target = ReplaceRule.calling(reading.callback(with));
    } else {
      Template text = values.template(with, selector, Map.of());
      boolean textual = Reading.oneOrMany(head, Reading::isRegex).contains(true);
      target =
          textual
              ? subject -> subject.splice(text.map(subject))
              : OwnValues.fromFolderOf(with, text);
    }
    Setting resolver = keys.get("resolver");
    return new ReplaceRule(
        selector,
        resolver.isPresent() ? ReplaceRule.resolvedBy(target, reading.callback(resolver)) : target);
  }

  private Rule placeholders(Setting head) {
    Placeholders filler =
        Placeholders.read(reading, head.strings(), keys, "", keys.get("suffix").string(""));
    return new ReplaceRule(filler.selector(), filler);
  }

  private Rule stub(Setting head) {
    StubRule.Filler filler = keys.get("exports").choice(StubRule.Filler.values());
    return new StubRule(values.selector(head), filler == null ? StubRule.Filler.NOOP : filler);
  }

  private static Rule ignore(Setting head) {
    List<String> endings = Reading.oneOrMany(head, extension -> dotted(extension.string()));
    Selector selector =
        Selector.where(
            specifier -> endings.stream().anyMatch(specifier.split("\\?", -1)[0]::endsWith));
    return new StubRule(selector, StubRule.Filler.OBJECT);
  }

  /** A list takes each name's value from the variable that its last part names. */
  private Map<String, Optional<Json>> definitions(Setting head) {
    Map<String, Optional<Json>> definitions = new LinkedHashMap<>();
    if (head.json() instanceof Json.Obj) {
      head.map(this::constant).forEach(definitions::put);
    } else {
      head.strings().forEach(name -> definitions.put(name, variable(DefineRule.lastPart(name))));
    }
    for (String name : definitions.keySet()) {
      if (!Arrays.stream(name.split("\\.", -1)).allMatch(Literals::isName)) {
        throw head.error(
            "has " + Json.quote(name) + ", which is no name", "write one such as process.env.MODE");
      }
    }
    return definitions;
  }

  private Optional<Json> constant(Setting value) {
    if (value.json() instanceof Json.Obj) {
      return value.object(members -> variable(members.get("variable").string()));
    }
    if (value.json() instanceof Json.Arr) {
      throw value.mismatch("a string, a number, true, false, null or {\"variable\": ...}");
    }
    return Optional.ofNullable(value.json());
  }

  private Optional<Json> variable(String name) {
    String value = reading.variable(name);
    return value == null ? Optional.empty() : Optional.of(Json.of(value));
  }

  private Origins.Origin origin(Setting from) {
    Json.Obj limits = Origins.limits(keys);
    if (Callback.isOne(from)) {
      return Origins.function(reading.callback(from));
    }
    Json.Obj init =
        Json.Obj.EMPTY.with(
            "headers", Json.of(keys.get("headers").map(value -> Json.of(reading.filled(value)))));
    if (from.json() instanceof Json.Obj) {
      return from.object(gitLab -> Origins.gitLab(reading, gitLab, reading::filled, limits, null));
    }
    String text = reading.filled(from);
    return Urls.hasScheme(text)
        ? Origins.url(reading, from, text, init, limits)
        : Origins.file(reading, Paths.join(from.directory(), text));
  }
}
