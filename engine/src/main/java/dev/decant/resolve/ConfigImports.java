package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.text.InputException;
import dev.decant.text.Source;
import org.jspecify.annotations.Nullable;

/** Opens the project's own files that a tool's configuration imports. Packages stay unknown. */
public final class ConfigImports implements ConfigValue.Imports {
  private final FileCache cache;
  private final Resolver resolver;

  public ConfigImports(Host host, FileCache cache) {
    this.cache = cache;
    // Node loads a configuration before any alias applies.
    this.resolver = new Resolver(host, cache, ResolverOptions.defaults().withHostIsKnown(true));
  }

  static @Nullable ConfigValue read(Host host, FileCache cache, String path, String directory) {
    Source source = cache.isFile(path) ? cache.text(path).orElse(null) : null;
    try {
      return source == null
          ? null
          : ConfigValue.exportedBy(source, new ConfigImports(host, cache), directory);
    } catch (InputException e) {
      return null;
    }
  }

  @Override
  public @Nullable Source open(String specifier, String importerPath) {
    return resolver.resolve(specifier, importerPath, Resolver.Mode.IMPORT)
                instanceof Resolution.File file
            && !Resolver.isInstalled(file.path())
        ? cache.text(file.path()).orElse(null)
        : null;
  }
}
