package dev.decant.rules;

import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Casing;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Template;
import dev.decant.rules.model.Workbench;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Glob;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.Map;
import java.util.TreeSet;
import java.util.function.Predicate;

/** Reads the patterns and templates of Decant's own syntax. */
record OwnValues(Reading reading, Resolver resolver) {
  private static final Casing[] FILTERS = {
    Casing.KEBAB, Casing.SNAKE, Casing.CAMEL, Casing.PASCAL, Casing.DASH, Casing.LOWER, Casing.UPPER
  };

  /** A specifier, a glob of specifiers, a path or glob of files, a RegExp, or a list of those. */
  Selector selector(Setting setting) {
    return Selector.anyOf(Reading.oneOrMany(setting, one -> oneSelector(one, reading.willRun())));
  }

  /** As {@link #selector}, where a path may be of a file that does not exist. */
  Selector selectorOfAnyPath(Setting setting) {
    return Selector.anyOf(Reading.oneOrMany(setting, one -> oneSelector(one, false)));
  }

  private Selector oneSelector(Setting setting, boolean mustExist) {
    if (Reading.isRegex(setting)) {
      return reading.regex(setting);
    }
    if (!(setting.json() instanceof Json.Str) || setting.string().isEmpty()) {
      throw setting.mismatch("a specifier, a path or a regular expression");
    }
    String text = setting.string();
    if (!Workbench.isRelative(text) && !Paths.isAbsolute(text)) {
      return text.contains("*")
          ? Selector.where(Glob.compile(text)::matches)
          : Selector.exact(text);
    }
    if (text.contains("*")) {
      Predicate<String> paths = reading.paths().apply(setting);
      return Selector.leadingTo(paths);
    }
    String origin = Paths.child(setting.directory(), "index.js");
    if (resolver.resolve(text, origin, Resolver.Mode.IMPORT) instanceof Resolution.File named) {
      return Selector.leadingTo(named.path()::equals);
    }
    if (mustExist) {
      throw setting.error("names no module", "write a path from the configuration's folder");
    }
    return Selector.spelling(Paths.join(setting.directory(), text));
  }

  /**
   * Text with {@code {1}} for a group, {@code {NAME}} for a variable and {@code {name|kebab}}.
   *
   * @param slots the further names that this template may use
   */
  Template template(Setting setting, Selector selector, Map<String, Template.Slot> slots) {
    return Template.parse(
        setting,
        "{",
        "}",
        inside -> {
          String[] words = inside.split("\\|", -1);
          Template.Slot slot = slot(setting, words[0].trim(), selector, slots);
          for (int i = 1; i < words.length; i++) {
            int filter = Setting.spell(FILTERS).indexOf(words[i].trim());
            if (filter < 0) {
              throw Template.unknown(setting, words[i].trim(), Setting.spell(FILTERS));
            }
            slot = Template.cased(slot, FILTERS[filter]);
          }
          return slot;
        });
  }

  private Template.Slot slot(
      Setting setting, String name, Selector selector, Map<String, Template.Slot> slots) {
    if (Template.isNumber(name)) {
      return Template.capture(Template.group(setting, name, selector.groups()));
    }
    if (slots.containsKey(name)) {
      return slots.get(name);
    }
    if (!Literals.isName(name)
        || (reading.variable(name) == null && Spelling.nearest(name, slots.keySet()) != null)) {
      throw Template.unknown(setting, name, new TreeSet<>(slots.keySet()));
    }
    return Template.text(reading.requiredVariable(name, setting));
  }

  /** Makes an answer that is a relative path start at the configuration's folder. */
  static Mapper fromFolderOf(Setting setting, Mapper mapper) {
    return subject -> {
      String path = mapper.map(subject);
      return path != null && Workbench.isRelative(path)
          ? subject.file().specifierOf(Paths.join(setting.directory(), path))
          : path;
    };
  }
}
