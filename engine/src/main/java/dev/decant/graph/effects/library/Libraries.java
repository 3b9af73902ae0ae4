package dev.decant.graph.effects.library;

import dev.decant.host.Host;
import dev.decant.text.Json;
import dev.decant.text.Source;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** Finds a library's file by the name of its package, and reads it when first asked. */
public final class Libraries {
  private static final String GLOBALS = "_globals";
  private static final String NODE = "node:";

  /** In a specifier, stands for the member that is the module's default export. */
  private static final String MEMBER = "{name}";

  private record LibraryFile(List<Json> modules, Map<String, LibraryType> types) {}

  /** The files ship with Decant, so they are the same for every host and every run. */
  private static final Map<String, LibraryFile> FILES = new ConcurrentHashMap<>();

  private final Host host;
  private final Map<String, LibraryModule> modules = new HashMap<>();

  public Libraries(Host host) {
    this.host = host;
  }

  /** A type of the language or the platform. {@code Global} is that of the global object. */
  public @Nullable LibraryType builtIn(String name) {
    return file(GLOBALS).types().get(name);
  }

  /** Node's own modules are named with their scheme: {@code node:path}. */
  public LibraryModule module(String specifier) {
    LibraryModule module = modules.get(specifier);
    if (module == null) {
      module = find(specifier);
      modules.put(specifier, module);
    }
    return module;
  }

  /** The specifier without a path into the package. */
  public static String packageName(String specifier) {
    int slash = specifier.indexOf('/', specifier.startsWith("@") ? specifier.indexOf('/') + 1 : 0);
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  private LibraryModule find(String specifier) {
    String name = packageName(specifier);
    boolean isNode = name.startsWith(NODE);
    if (!isPackageName(isNode ? name.substring(NODE.length()) : name)) {
      return LibraryModule.UNLISTED;
    }
    LibraryFile file = file(isNode ? "node/" + name.substring(NODE.length()) : name);
    for (Json module : file.modules()) {
      String typeName = module.string("exports");
      LibraryType exports = typeName == null ? null : LibraryType.named(typeName, file.types());
      for (String pattern : module.strings("specifiers")) {
        LibraryType member = exports == null ? null : memberNamedBy(specifier, pattern, exports);
        if (member != null || pattern.equals(specifier)) {
          return new LibraryModule(
              member != null ? member : exports, module.isTrue("loadsHarmlessly"));
        }
      }
    }
    return LibraryModule.UNLISTED;
  }

  /** A user's text becomes the name of a file here, so it may not lead out of the folder. */
  private static boolean isPackageName(String name) {
    for (int i = 0; i < name.length(); i++) {
      char c = name.charAt(i);
      boolean isAlphanumeric = (c >= 'a' && c <= 'z') || (c >= '0' && c <= '9');
      if (!isAlphanumeric && (i == 0 ? "@" : "-._/").indexOf(c) < 0) {
        return false;
      }
    }
    return !name.isEmpty() && !name.contains("..");
  }

  private static @Nullable LibraryType memberNamedBy(
      String specifier, String pattern, LibraryType exports) {
    int start = pattern.indexOf(MEMBER);
    if (start < 0 || !specifier.startsWith(pattern.substring(0, start))) {
      return null;
    }
    String suffix = pattern.substring(start + MEMBER.length());
    int end = specifier.length() - suffix.length();
    return end > start && specifier.endsWith(suffix)
        ? exports.member(specifier.substring(start, end))
        : null;
  }

  private LibraryFile file(String name) {
    LibraryFile file = FILES.get(name);
    if (file == null) {
      file = read(name);
      FILES.put(name, file);
    }
    return file;
  }

  private LibraryFile read(String name) {
    String asset = "libraries/" + name + ".json";
    Json json;
    try {
      json = Json.parse(new Source(asset, host.asset(asset)));
    } catch (IOException unlisted) {
      return new LibraryFile(List.of(), Map.of());
    }
    String like = json.string("like");
    return new LibraryFile(
        json.get("modules") instanceof Json.Arr list ? list.items() : List.of(),
        like != null ? file(like).types() : LibraryType.readAll(json.object("types")));
  }
}
