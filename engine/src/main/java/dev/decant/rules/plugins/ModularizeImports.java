package dev.decant.rules.plugins;

import dev.decant.rules.kinds.Library;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.kinds.MembersRule;
import dev.decant.rules.model.Casing;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Refusal;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.rules.model.Template;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;

/** The plugin {@code @swc/plugin-transform-imports}, and Next.js's {@code modularizeImports}. */
record ModularizeImports(Reading reading) {
  private static final Map<String, Casing> FILTERS =
      Map.of(
          "lowerCase",
          Casing.LOWER,
          "upperCase",
          Casing.UPPER,
          "camelCase",
          Casing.SWC_CAMEL,
          "kebabCase",
          Casing.SWC_KEBAB);

  private static final Map<String, Trait> SWITCHES =
      Map.of(
          "skipDefaultConversion", Trait.NAMED,
          "handleDefaultImport", Trait.DEFAULT_BY_LOCAL_NAME,
          "handleNamespaceImport", Trait.NAMESPACE_BY_LOCAL_NAME);

  /** A key that is the specifier itself wins, and then the first that matches. */
  Rule read(Setting options) {
    List<Library> exact = new ArrayList<>();
    List<Library> patterns = new ArrayList<>();
    options
        .map(rule -> rule)
        .forEach(
            (key, rule) -> {
              Library library = rule.object(keys -> library(key, anchored(rule, key), keys));
              Selector only = library.selector().among(request -> request.specifier().equals(key));
              exact.add(
                  new Library(
                      only, library.path(), library.styles(), library.renamed(), library.traits()));
              patterns.add(library);
            });
    exact.addAll(patterns);
    return new MembersRule(exact);
  }

  private Selector anchored(Setting place, String rust) {
    String pattern = rust.replace("(?P<", "(?<");
    boolean hasAnchor = pattern.startsWith("^") || pattern.endsWith("$");
    return reading.regex(place, hasAnchor ? pattern : "^(?:" + pattern + ")$", "");
  }

  private Library library(String key, Selector selector, Keys keys) {
    Set<Trait> traits = EnumSet.of(Trait.REEXPORTS, Trait.ALL_OR_NOTHING);
    for (String name : new TreeSet<>(SWITCHES.keySet())) {
      if (keys.get(name).bool(false)) {
        traits.add(SWITCHES.get(name));
      }
    }
    if (keys.get("preventFullImport").bool(false)) {
      traits.add(Trait.REFUSES_BINDING);
      traits.add(Trait.REFUSES_WHOLE);
    }
    Setting transform = keys.get("transform");
    boolean single = transform.json() instanceof Json.Str;
    Mapper path =
        single
            ? template(transform, selector.groups(), 0)
            : choices(key, transform, selector.groups());
    boolean renames = single && !String.join("", slotsOf(transform)).contains("member");
    String style = keys.get("style").string("");
    return new Library(
        selector.among(request -> request.kind() != Request.Kind.REQUIRE),
        path,
        (member, found) ->
            style.isEmpty() ? null : path.map(member.withMember(member.member() + "/" + style)),
        renames ? path : subject -> null,
        traits);
  }

  private static List<String> slotsOf(Setting template) {
    List<String> pieces = Template.split(template, "{{", "}}");
    List<String> slots = new ArrayList<>();
    for (int i = 1; i < pieces.size(); i += 2) {
      slots.add(pieces.get(i));
    }
    return slots;
  }

  /** Next.js takes an object where SWC takes a list of pairs. */
  private Mapper choices(String key, Setting transform, int groups) {
    List<Map.Entry<Selector, Mapper>> choices = new ArrayList<>();
    if (transform.json() instanceof Json.Obj) {
      transform
          .map(text -> text)
          .forEach((pattern, text) -> choices.add(choice(anchored(text, pattern), text, groups)));
    } else if (transform.json() instanceof Json.Arr) {
      choices.addAll(transform.list(pair -> choice(pair, groups)));
    } else {
      throw transform.mismatch("a template, or a list of patterns with their templates");
    }
    return Library.byMember(
        choices,
        subject -> {
          throw new Refusal(
              "no pattern in the rule for "
                  + Json.quote(key)
                  + " matches "
                  + Json.quote(subject.member()),
              "add one to its \"transform\"");
        });
  }

  private Map.Entry<Selector, Mapper> choice(Setting pair, int groups) {
    List<Setting> parts = pair.list(part -> part);
    if (parts.size() != 2) {
      throw pair.error("must be a pattern and a template", null);
    }
    return choice(anchored(parts.get(0), parts.get(0).string()), parts.get(1), groups);
  }

  private static Map.Entry<Selector, Mapper> choice(Selector member, Setting text, int groups) {
    return Map.entry(member, template(text, groups, member.groups()));
  }

  private static Template template(Setting setting, int groups, int memberGroups) {
    return Template.parse(
        setting,
        "{{",
        "}}",
        inside -> {
          // Helpers nest only as `a (b c)`, so the words alone say it all.
          String[] words = inside.replace('(', ' ').replace(')', ' ').trim().split("\\s+", -1);
          Template.Slot slot = slot(setting, words[words.length - 1], groups, memberGroups);
          for (int i = words.length - 2; i >= 0; i--) {
            Casing filter = FILTERS.get(words[i]);
            if (filter == null) {
              throw Template.unknown(setting, words[i], new TreeSet<>(FILTERS.keySet()));
            }
            slot = Template.cased(slot, filter);
          }
          return slot;
        });
  }

  private static Template.Slot slot(Setting setting, String name, int groups, int memberGroups) {
    String number = name.substring(name.indexOf('.') + 1).replace("[", "").replace("]", "");
    if (name.equals("member")) {
      return Subject::member;
    }
    if (name.startsWith("matches.") && Template.isNumber(number)) {
      return Template.capture(Template.group(setting, number, groups));
    }
    if (name.startsWith("memberMatches.") && Template.isNumber(number)) {
      int group = Template.group(setting, number, memberGroups);
      return subject -> group == 0 ? subject.member() : subject.memberGroups().get(group);
    }
    throw Template.unknown(setting, name, List.of("member", "matches.[1]", "memberMatches.[1]"));
  }
}
