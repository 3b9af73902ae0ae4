package dev.decant.rules.migrate;

import dev.decant.resolve.tools.BabelConfig;
import dev.decant.rules.plugins.PluginEntry;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * Turns an entry's values into JSON that holds no path of this machine.
 *
 * @param folder where Decant's configuration will be
 * @param entry the values keep their places if they are in its file, and otherwise get its place
 */
record OptionValues(String folder, Place entry) {
  /** The files that an entry is for. No {@code include} means all. */
  record FileFilter(List<Json> include, List<Json> exclude) {
    boolean isEmpty() {
      return include.isEmpty() && exclude.isEmpty();
    }
  }

  private static final int MAX_DEPTH = 40;
  private static final String TO_SCRIPT = "copy the entry to \"plugins\" in a decant.config.js";

  Json toJson(ConfigValue value) throws NotCarried {
    return toJson(value, 0);
  }

  FileFilter filterOf(List<ConfigValue> holders) throws NotCarried {
    List<Json> include = new ArrayList<>();
    List<Json> exclude = new ArrayList<>();
    for (ConfigValue holder : holders) {
      for (String key : BabelConfig.FILE_FILTERS) {
        ConfigValue patterns = holder.get(key);
        if (!patterns.isWritten()) {
          continue;
        }
        if (!key.equals("exclude") && !include.isEmpty()) {
          throw new NotCarried(
              patterns.place(),
              "its files must match two lists of patterns",
              "add it to \"plugins\" with one list as its \"include\"");
        }
        for (ConfigValue pattern : patterns.elements()) {
          (key.equals("exclude") ? exclude : include).add(filePattern(pattern));
        }
      }
    }
    return new FileFilter(include, exclude);
  }

  /** To Babel a pattern starts at its configuration, even if it starts with a star. */
  private Json filePattern(ConfigValue pattern) throws NotCarried {
    String text = pattern.isConditional() ? null : pattern.string();
    if (text == null) {
      return toJson(pattern);
    }
    String relative = Paths.relative(folder, Paths.join(folder, text));
    boolean needsDot =
        relative.startsWith("!") || (relative.startsWith("*") && !relative.contains("/"));
    return Json.of(relative.isEmpty() ? "." : needsDot ? "./" + relative : relative);
  }

  private Json toJson(ConfigValue value, int depth) throws NotCarried {
    Span span = spanOf(value.place());
    if (value.isUnknown() || value.isFunction() || depth > MAX_DEPTH) {
      throw new NotCarried(value.place(), "this option is code", TO_SCRIPT);
    }
    if (value.isConditional()) {
      throw new NotCarried(value.place(), "this option depends on a condition", TO_SCRIPT);
    }
    ConfigValue.Pattern pattern = value.pattern();
    if (pattern != null) {
      Json.Obj regex =
          Json.Obj.EMPTY
              .with("regex", Json.of(pattern.source()))
              .with("flags", Json.of(pattern.flags()));
      return new Json.Obj(regex.members(), span);
    }
    if (value.isArray()) {
      List<Json> items = new ArrayList<>();
      for (ConfigValue element : value.elements()) {
        items.add(toJson(element, depth + 1));
      }
      return new Json.Arr(items, span);
    }
    if (value.isObject()) {
      return new Json.Obj(members(value, depth), span);
    }
    Json primitive = value.primitive();
    if (primitive instanceof Json.Str text) {
      return new Json.Str(portable(text.value()), span);
    }
    if (primitive instanceof Json.Bool flag) {
      return new Json.Bool(flag.value(), span);
    }
    return primitive instanceof Json.Num number
        ? new Json.Num(number.value(), span)
        : Json.nullAt(span);
  }

  private Map<String, Json.Member> members(ConfigValue object, int depth) throws NotCarried {
    Map<String, Json.Member> members = new LinkedHashMap<>();
    for (ConfigValue.Property property : object.properties()) {
      if (property.key() == null) {
        throw new NotCarried(property.place(), "this option is code", TO_SCRIPT);
      }
      if (!property.value().isAbsent()) {
        String key = portable(property.key());
        members.put(
            key,
            new Json.Member(key, spanOf(property.place()), toJson(property.value(), depth + 1)));
      }
    }
    return members;
  }

  /** A path beside the project is worked out from its folder too, unless they share only a root. */
  private String portable(String text) {
    String parent = Paths.parent(folder);
    if (!Paths.isInside(Paths.isRoot(parent) ? folder : parent, text)) {
      return text;
    }
    return Paths.isInside(folder, text)
        ? PluginEntry.ROOT_DIR + text.substring(folder.length())
        : PluginEntry.ROOT_DIR + "/.." + text.substring(parent.length());
  }

  private Span spanOf(Place place) {
    return place.path().equals(entry.path()) ? place.span() : entry.span();
  }
}
