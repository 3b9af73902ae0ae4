package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.testing.MemoryHost;
import dev.decant.text.Paths;

/**
 * A project in {@code /app}, written tersely, since most files matter only by their names. A line
 * lists empty files, or is {@code name = JSON in single quotes}, or {@code name -> link target}. An
 * indented line continues the one before.
 */
record Layout(MemoryHost host) {
  static final String ROOT = "/app";

  static Layout of(String text) {
    MemoryHost host = new MemoryHost();
    for (String line : text.replace("\n ", " ").lines().toList()) {
      String[] file = line.split(" = ", 2);
      String[] link = line.split(" -> ", 2);
      if (file.length == 2) {
        host.put(path(file[0]), file[1].replace('\'', '"'));
      } else if (link.length == 2) {
        host.link(path(link[0]), link[1]);
      } else {
        for (String name : line.split(" +", -1)) {
          host.put(path(name), "");
        }
      }
    }
    return new Layout(host);
  }

  static String path(String name) {
    return Paths.join(ROOT, name);
  }

  Resolver resolver() {
    return resolver(ResolverOptions.defaults());
  }

  Resolver resolver(ResolverOptions options) {
    return new Resolver(host, new FileCache(host), options);
  }

  /** A file from the root, with a {@code *} if the host chooses; a built-in; or {@code !cause}. */
  static String resolve(Resolver resolver, String specifier, String importer, Mode mode) {
    Resolution resolution = resolver.resolve(specifier, path(importer), mode);
    if (resolution instanceof Resolution.File file) {
      return Paths.relative(ROOT, file.path()) + file.suffix() + (file.hostChooses() ? " *" : "");
    }
    return resolution instanceof Resolution.Builtin builtin
        ? builtin.name()
        : "!" + ((Resolution.Unresolved) resolution).cause().replace(ROOT + "/", "");
  }
}
