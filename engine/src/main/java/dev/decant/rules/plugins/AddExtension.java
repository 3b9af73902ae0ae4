package dev.decant.rules.plugins;

import dev.decant.graph.FileKinds;
import dev.decant.host.FileSystem.EntryKind;
import dev.decant.resolve.Resolution;
import dev.decant.rules.kinds.ExtensionsRule;
import dev.decant.rules.kinds.ReplaceRule;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.rules.model.Workbench;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Both forks of babel-plugin-add-import-extension. They write the extension that the compiled file
 * will have, so they do not ask that it exist.
 *
 * @param observed the extensions that count as already present
 */
record AddExtension(
    String extension, boolean replaces, List<String> observed, boolean skipsUnlisted)
    implements Mapper {
  private static final List<String> SCRIPTS = List.of("js", "ts", "jsx", "tsx", "mjs", "cjs");

  /** What is taken for an asset even where the file is not there to look at. */
  private static final String ASSETS =
      " json json5 wasm node html md mdx txt yaml yml toml graphql gql svg png jpg jpeg gif webp"
          + " avif ico woff woff2 ttf otf eot mp3 mp4 webm vue svelte astro ";

  static Rule read(Plugin plugin, Keys keys) {
    boolean fork = plugin == Plugin.UIW_ADD_EXTENSION;
    Setting observed = keys.get("observedScriptExtensions");
    Mapper mapper =
        new AddExtension(
            bare(keys.get("extension").string("js")),
            keys.get("replace").bool(false) || !fork,
            observed.isPresent() ? observed.list(item -> bare(item.string())) : SCRIPTS,
            fork && keys.get("skipUnlistedExtensions").bool(false));
    Selector relative =
        Selector.where(specifier -> Workbench.isRelative(specifier) && !specifier.contains("?"));
    return new ReplaceRule(
        relative.among(request -> request.isStatement() && !request.typeOnly()), mapper);
  }

  static String bare(String extension) {
    return extension.startsWith(".") ? extension.substring(1) : extension;
  }

  @Override
  public @Nullable String map(Subject subject) {
    Draft file = subject.file();
    String specifier = respell(file, subject.specifier());
    if (specifier == null || !file.bench().isInPlace()) {
      return specifier;
    }
    Resolution.File before = file.resolve(subject.specifier(), subject.request());
    return before != null && before.equals(file.resolve(specifier, subject.request()))
        ? specifier
        : null;
  }

  private @Nullable String respell(Draft file, String specifier) {
    String path = Paths.join(Paths.parent(file.path()), specifier);
    Workbench bench = file.bench();
    boolean hasScript =
        SCRIPTS.stream().anyMatch(script -> bench.exists(path + "." + script, EntryKind.FILE));
    if (ExtensionsRule.namesFolder(specifier)
        || (!hasScript && bench.exists(path, EntryKind.DIRECTORY))) {
      return specifier + (specifier.endsWith("/") ? "" : "/") + "index." + extension;
    }
    String present = bare(Paths.extension(specifier));
    if (present.equals(extension) || observed.contains(present)) {
      return replaces ? Paths.withoutExtension(specifier) + "." + extension : null;
    }
    boolean isAsset =
        bench.exists(path, EntryKind.FILE)
            || FileKinds.isScript(specifier)
            || FileKinds.isStylesheet(specifier)
            || ASSETS.contains(" " + present + " ");
    return !present.isEmpty() && (skipsUnlisted || (isAsset && !hasScript))
        ? null
        : specifier + "." + extension;
  }
}
