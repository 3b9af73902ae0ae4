package dev.decant.rules.migrate;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem;
import dev.decant.syntax.Kind;
import dev.decant.syntax.Node;
import dev.decant.syntax.Parser;
import dev.decant.syntax.Program;
import dev.decant.syntax.Role;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Knows where Babel, SWC and Next.js list their plugins. */
record ToolConfigs(Source source, Collector collector) {
  static final String NEXT_OPTION = "modularizeImports";

  private static final List<String> STEMS =
      List.of("babel.config", ".babelrc", ".swcrc", "next.config");
  private static final List<String> ENDINGS =
      List.of("", ".json", ".js", ".cjs", ".mjs", ".ts", ".cts", ".mts");

  static void read(FileSystem files, String folder, Collector collector) {
    List<String> names = new ArrayList<>(List.of("package.json"));
    STEMS.forEach(stem -> ENDINGS.forEach(ending -> names.add(stem + ending)));
    for (String name : names) {
      String path = Paths.child(folder, name);
      try {
        if (files.stat(path) != null) {
          new ToolConfigs(TextFile.read(files, path).source(), collector).read(name);
        }
      } catch (InputException e) {
        collector.unreadable(e.diagnostic());
      }
    }
  }

  private void read(String name) {
    Program script = FileKinds.isScript(name) ? Parser.parse(source) : null;
    Json config = script == null ? Json.parse(source) : StaticValues.exportOf(script);
    if (name.startsWith("next")) {
      readNext(config);
    } else if (name.startsWith(".swcrc")) {
      readSwc(config);
    } else {
      readBabel(name.equals("package.json") ? config.object("babel") : config);
    }
    if (script != null) {
      script.root().walk(node -> reportMissed(node, name.startsWith("next")));
    }
  }

  private void readBabel(Json config) {
    offerAll(config.get("plugins"), "");
    config
        .object("env")
        .members()
        .forEach((env, member) -> offerAll(member.value().get("plugins"), env));
    for (Json override :
        FileKinds.isScript(source.path()) ? List.<Json>of() : itemsOf(config.get("overrides"))) {
      itemsOf(override.get("plugins")).forEach(this::mention);
    }
  }

  private void readSwc(Json config) {
    if (config instanceof Json.Arr byTest) {
      byTest.items().forEach(one -> itemsOf(swcPlugins(one)).forEach(this::mention));
    } else {
      offerAll(swcPlugins(config), "");
    }
  }

  private static @Nullable Json swcPlugins(Json config) {
    return config.object("jsc").object("experimental").get("plugins");
  }

  private void readNext(Json config) {
    for (Json.Obj owner :
        List.of(
            config.object("experimental"), config instanceof Json.Obj top ? top : Json.Obj.EMPTY)) {
      Json.Member option = owner.members().get(NEXT_OPTION);
      if (option != null) {
        Json name = new Json.Str(NEXT_OPTION, option.keySpan());
        collector.offer(source, new Json.Arr(List.of(name, option.value()), option.keySpan()), "");
      }
    }
    offerAll(config.object("experimental").get("swcPlugins"), "");
  }

  private void offerAll(@Nullable Json plugins, String profile) {
    itemsOf(plugins).forEach(item -> collector.offer(source, item, profile));
  }

  private void mention(Json item) {
    List<Json> parts = itemsOf(item);
    if ((parts.isEmpty() ? item : parts.get(0)) instanceof Json.Str name) {
      collector.mention(new Place(source, name.span()), name.value());
    }
  }

  /** Code can list a plugin in ways that no reading of its exports shows. */
  private boolean reportMissed(Node node, boolean isNext) {
    String text = node.text();
    boolean isOption = node.is(Kind.NAME) && text.equals(NEXT_OPTION);
    // Only Babel has short names, and as a property's value "lodash" is a library, not a plugin.
    boolean mayBeShort = !isNext && node.role() != Role.VALUE && node.role() != Role.KEY;
    if (isOption || (node.is(Kind.STRING) && (mayBeShort || text.contains("plugin")))) {
      collector.mention(new Place(source, node.span()), text);
    }
    return true;
  }

  private static List<Json> itemsOf(@Nullable Json list) {
    return list instanceof Json.Arr array ? array.items() : List.of();
  }
}
