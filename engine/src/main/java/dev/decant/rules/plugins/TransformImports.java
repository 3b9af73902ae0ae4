package dev.decant.rules.plugins;

import dev.decant.rules.kinds.Library;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.kinds.MembersRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Casing;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.rules.model.Template;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** babel-plugin-transform-imports, and the three plugins that copied its options. */
record TransformImports(Plugin plugin, Reading reading) {
  private static final String REGEX_MARKS = "*?!+^$|()[]{}#%&<=>`\u201c";

  /** An exact key wins, then the first regular expression, and then a key that is a path. */
  Rule read(Setting options) {
    List<Library> exact = new ArrayList<>();
    List<Library> patterns = new ArrayList<>();
    List<Library> paths = new ArrayList<>();
    options
        .map(rule -> rule)
        .forEach(
            (key, rule) -> {
              boolean isRegex = !isSwc() && key.chars().anyMatch(c -> REGEX_MARKS.indexOf(c) >= 0);
              Selector regex = isRegex ? reading.regex(rule, key, "") : null;
              Function<Selector, Library> library =
                  rule.object(keys -> library(key, keys, regex == null ? 0 : regex.groups()));
              exact.add(library.apply(Selector.exact(key)));
              if (regex != null) {
                patterns.add(library.apply(regex));
              } else if (Paths.isAbsolute(key)) {
                paths.add(library.apply(Selector.spelling(Paths.normalize(key))));
              }
            });
    exact.addAll(patterns);
    exact.addAll(paths);
    return new MembersRule(exact);
  }

  private boolean isSwc() {
    return plugin == Plugin.SWC_TRANSFORM_IMPORT;
  }

  private Function<Selector, Library> library(String key, Keys keys, int groups) {
    Set<Trait> traits = EnumSet.noneOf(Trait.class);
    if (keys.get("preventFullImport").bool(false)) {
      traits.add(Trait.REFUSES_BINDING);
    }
    if (keys.get("skipDefaultConversion").bool(false)) {
      traits.add(Trait.NAMED);
    }
    if (!isSwc()) {
      traits.add(Trait.BINDS_STYLES);
    }
    UnaryOperator<Subject> respell = isSwc() ? subject -> subject : casing(keys);
    Mapper transform = transform(key, keys.get("transform"), groups);
    Library.Styles styles = styles(keys, groups);
    return selector ->
        new Library(
            selector,
            subject -> transform.map(respell.apply(subject)),
            (member, path) -> styles.of(respell.apply(member), path),
            traits);
  }

  private static UnaryOperator<Subject> casing(Keys keys) {
    List<Casing> casings = new ArrayList<>(List.of(Casing.CAMEL, Casing.KEBAB, Casing.SNAKE));
    casings.removeIf(casing -> !keys.get(Setting.spell(casing) + "Case").bool(false));
    return subject -> {
      String member = subject.member();
      for (Casing casing : casings) {
        member = casing.apply(member);
      }
      return subject.withMember(member);
    };
  }

  private Mapper transform(String key, Setting setting, int groups) {
    if (!setting.isPresent()) {
      return subject -> {
        throw new Refusal("the rule for " + Json.quote(key) + " has no \"transform\"", "add one");
      };
    }
    return mapper(setting, groups);
  }

  private Mapper mapper(Setting setting, int groups) {
    String script = Callback.isOne(setting) ? null : scriptOf(setting);
    if (!Callback.isOne(setting) && script == null) {
      return template(setting, groups);
    }
    Callback function =
        script == null ? reading.callback(setting) : reading.script(setting, script);
    return subject ->
        function.text(Json.of(subject.member()), Callback.strings(subject.match().groups()));
  }

  /** The originals load a script from their own folder in node_modules, which may have a scope. */
  private @Nullable String scriptOf(Setting setting) {
    String text = setting.string();
    if (!text.endsWith(".js") || text.contains("${")) {
      return null;
    }
    for (String start : List.of(".", "node_modules/plugin", "node_modules/@scope/plugin")) {
      String path = Paths.join(Paths.join(setting.directory(), start), text);
      if (reading.host().files().stat(path) != null) {
        return path;
      }
    }
    return isSwc() ? Paths.join(setting.directory(), text) : null;
  }

  private Template template(Setting setting, int groups) {
    return Template.parse(
        setting,
        "${",
        "}",
        name -> {
          if (Template.isNumber(name)) {
            return Template.capture(Template.group(setting, name, groups));
          }
          if (!name.equalsIgnoreCase("member")) {
            throw Template.unknown(setting, name, List.of("member"));
          }
          return Subject::member;
        });
  }

  private Library.Styles styles(Keys keys, int groups) {
    if (Reading.isOff(keys.get("style"))) {
      return Library.Styles.NONE;
    }
    Setting style = keys.get("style");
    if (!isSwc()) {
      // The forks that have `style` tell users to list them under their parent's name.
      Mapper mapper = mapper(style, groups);
      return (member, path) -> mapper.map(member);
    }
    if (Callback.isOne(style)) {
      Callback function = reading.callback(style);
      return (member, path) -> function.text(Json.of(path));
    }
    return style.bool(false) ? (member, path) -> path + "/style" : Library.Styles.NONE;
  }
}
