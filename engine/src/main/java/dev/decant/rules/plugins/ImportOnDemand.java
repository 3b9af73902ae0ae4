package dev.decant.rules.plugins;

import dev.decant.rules.kinds.Library;
import dev.decant.rules.kinds.Library.Trait;
import dev.decant.rules.kinds.MembersRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Casing;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** babel-plugin-import. */
final class ImportOnDemand {
  private final Reading reading;
  private final Keys keys;
  private final String name;
  private final String fileName;
  private final @Nullable Casing casing;

  private ImportOnDemand(Reading reading, Keys keys) {
    this.reading = reading;
    this.keys = keys;
    this.name = keys.get("libraryName").string();
    this.fileName = keys.get("fileName").string("");
    boolean dash = keys.get("camel2DashComponentName").bool(true);
    boolean underscore = keys.get("camel2UnderlineComponentName").bool(false);
    this.casing = underscore ? Casing.UNDERSCORE : dash ? Casing.DASH : null;
  }

  /** Under Babel 6 the options were a list of libraries. */
  static Rule read(Reading reading, Setting options) {
    Function<Setting, Library> library =
        one -> one.object(keys -> new ImportOnDemand(reading, keys).library());
    return new MembersRule(
        options.json() instanceof Json.Arr
            ? options.list(library)
            : List.of(library.apply(options)));
  }

  private Library library() {
    Set<Trait> traits = EnumSet.of(Trait.READS, Trait.DROPS_UNUSED);
    if (!keys.get("transformToDefaultImport").bool(true)) {
      traits.add(Trait.NAMED);
    }
    Mapper usual = inFolder(keys.get("libraryDirectory").string("lib"));
    Mapper custom = custom(keys.get("customName"));
    return new Library(Selector.exact(name), custom != null ? custom : usual, styles(), traits);
  }

  private String respelt(Subject subject) {
    return casing == null ? subject.member() : casing.apply(subject.member());
  }

  private Mapper inFolder(String folder) {
    return subject -> {
      String path = Paths.normalize(name + "/" + folder + "/" + respelt(subject) + "/" + fileName);
      return name.startsWith("./") ? "./" + path : path;
    };
  }

  private @Nullable Mapper custom(Setting setting) {
    if (Reading.isOff(setting)) {
      return null;
    }
    Callback function =
        Callback.isOne(setting) ? reading.callback(setting) : reading.script(setting);
    return subject -> function.text(Json.of(respelt(subject)), babelFile(subject));
  }

  /** As much of Babel's file object as can be had without Babel. */
  private static Json babelFile(Subject subject) {
    return Json.Obj.EMPTY.with(
        "opts", Json.Obj.EMPTY.with("filename", Json.of(subject.file().path())));
  }

  private Library.Styles styles() {
    Library.Styles beside = besideMember(keys.get("style"));
    String folder = keys.get("styleLibraryDirectory").string("");
    Mapper custom = custom(keys.get("customStyleName"));
    if (custom == null && folder.isEmpty()) {
      return beside;
    }
    Mapper sheet = custom != null ? custom : inFolder(folder);
    return (member, path) -> sheet.map(member);
  }

  private Library.Styles besideMember(Setting style) {
    if (Callback.isOne(style)) {
      Callback function = reading.callback(style);
      return (member, path) -> function.text(Json.of(path), babelFile(member));
    }
    if (style.json() instanceof Json.Str text) {
      if (!text.value().equals("css")) {
        throw style.mismatch("true, false, \"css\" or a function");
      }
      return (member, path) -> path + "/style/css";
    }
    return style.bool(false) ? (member, path) -> path + "/style" : Library.Styles.NONE;
  }
}
