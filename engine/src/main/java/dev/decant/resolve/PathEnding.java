package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.Specifiers.Wish;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * How an importer's author would end the path to one target. What the author already writes is also
 * the only proof of what their host accepts, so no form is offered without such proof.
 *
 * @param extension what to write for the target's extension, or null if it has to be left out
 * @param mayOmit whether the extension and an index may be left out
 * @param omitsInPackages whether that is also the first choice for a path into a package
 */
record PathEnding(
    Style style, @Nullable String extension, boolean mayOmit, boolean omitsInPackages) {
  enum Style {
    /** {@code ./ui} and {@code ./ui/button}. */
    SHORT,
    /** {@code ./ui/index} and {@code ./ui/button}. */
    INDEX,
    /** {@code ./ui/index.js} and {@code ./ui/button.js}. */
    FULL
  }

  static PathEnding of(Resolver resolver, ImporterContext origin, Wish wish) {
    return new Reader(resolver, origin, wish).habit();
  }

  /** The spellings of a path that ends in the target's real name, best first. */
  List<String> spell(String path) {
    return spell(path, style != Style.FULL);
  }

  List<String> spell(String path, boolean shortFirst) {
    String stem = Extensions.stripScript(path);
    List<String> forms = new ArrayList<>(3);
    if (mayOmit) {
      forms.add(stem);
      if (stem.endsWith("/index")) {
        forms.add(style == Style.INDEX ? 1 : 0, Paths.parent(stem));
      }
    }
    if (extension != null) {
      forms.add(shortFirst ? forms.size() : 0, stem + extension);
    }
    return forms;
  }

  /** The spelling with an extension, if there is one. */
  List<String> spellInFull(String path) {
    return extension == null ? List.of() : List.of(Extensions.stripScript(path) + extension);
  }

  private static final class Reader {
    private final Resolver resolver;
    private final ImporterContext origin;
    private final Wish wish;

    /** The style of the first specifier that shows one. */
    private @Nullable Style style;

    private boolean omits;

    /** The first extension that was seen written for a TypeScript file. */
    private @Nullable String writtenForTypeScript;

    Reader(Resolver resolver, ImporterContext origin, Wish wish) {
      this.resolver = resolver;
      this.origin = origin;
      this.wish = wish;
    }

    PathEnding habit() {
      String own = Extensions.of(wish.target());
      if (!Extensions.isScript(own)) {
        return new PathEnding(Style.FULL, "", false, false);
      }
      observe(wish.written());
      for (String specifier : wish.importerSpecifiers()) {
        if (!omits && SpecifierSyntax.isRelative(specifier)) {
          observe(specifier);
        }
      }
      String byBarrel = scriptExtension(wish.targetAsWritten());
      boolean mayOmit = hostAddsExtensions() && hostKnows(own, byBarrel);
      Style barrelStyle = byBarrel.isEmpty() ? Style.SHORT : Style.FULL;
      return new PathEnding(
          style == null ? barrelStyle : style,
          extensionFor(own, byBarrel, mayOmit),
          mayOmit,
          style != Style.FULL && (wish.mode() == Mode.REQUIRE || !mayEndUpInNode()));
    }

    private void observe(String specifier) {
      TracedResolution answer = resolver.answer(specifier, origin, wish.mode());
      String path = answer.path();
      Style shown = path == null ? null : styleOf(specifier, path, answer.aliased());
      if (path == null || shown == null) {
        return;
      }
      style = style == null ? shown : style;
      omits |= shown != Style.FULL;
      boolean isSource = Extensions.isTypeScript(Extensions.of(path));
      if (shown == Style.FULL && isSource && writtenForTypeScript == null) {
        writtenForTypeScript = scriptExtension(specifier);
      }
    }

    /** Null if the specifier is a name that a map gives to the file, which shows nothing. */
    private static @Nullable Style styleOf(String specifier, String path, boolean aliased) {
      if (!Extensions.isScript(Extensions.of(path))) {
        return null;
      }
      String last = Paths.name(SpecifierSyntax.withoutSuffix(specifier));
      String stem = Extensions.strip(Paths.name(path));
      if (!scriptExtension(specifier).isEmpty() && Extensions.strip(last).equals(stem)) {
        return Style.FULL;
      }
      boolean spellsPath = last.equals(stem) || last.equals(Paths.name(Paths.parent(path)));
      if (!SpecifierSyntax.isRelative(specifier) && !(aliased && spellsPath)) {
        return null;
      }
      return last.equals("index") ? Style.INDEX : Style.SHORT;
    }

    private boolean hostAddsExtensions() {
      if (omits || wish.mode() == Mode.REQUIRE) {
        return true;
      }
      if (style == Style.FULL || origin.traits().tsconfig().followsNode()) {
        return false;
      }
      boolean mayRunInNode =
          switch (Paths.extension(wish.importer())) {
            case ".js", ".mjs", ".cjs" -> true;
            case ".ts", ".mts" -> resolver.isTypeModule(wish.importer());
            default -> false;
          };
      return !mayRunInNode || resolver.answer(wish.written(), origin, wish.mode()).aliased();
    }

    /** A bundler that builds a library leaves its package imports for Node's loader to read. */
    private boolean mayEndUpInNode() {
      return resolver.isTypeModule(wish.importer()) || origin.traits().tsconfig().followsNode();
    }

    /** Whether the host is seen to try this extension by itself. */
    private boolean hostKnows(String own, String byBarrel) {
      if (byBarrel.isEmpty() && SpecifierSyntax.isRelative(wish.targetAsWritten())) {
        return true;
      }
      String barrel = Paths.extension(wish.barrel());
      return switch (own) {
        case ".js", ".d.ts" -> true;
        case ".ts", ".tsx" -> byBarrel.isEmpty() || Extensions.isTypeScript(barrel);
        case ".jsx" -> byBarrel.isEmpty() || barrel.equals(own);
        default -> false;
      };
    }

    private @Nullable String extensionFor(String own, String byBarrel, boolean mayOmit) {
      if (!Extensions.isTypeScript(own)) {
        return Extensions.compiled(own);
      }
      String seen = writtenForTypeScript == null ? byBarrel : writtenForTypeScript;
      if (Extensions.isTypeScript(seen)) {
        return own;
      }
      if (seen.isEmpty() && mayOmit) {
        return null;
      }
      return byBarrel.equals(".jsx") ? byBarrel : Extensions.compiled(own);
    }

    private static String scriptExtension(String specifier) {
      String extension = Paths.extension(SpecifierSyntax.withoutSuffix(specifier));
      return Extensions.isScript(extension) ? extension : "";
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof PathEnding that
        && style == that.style
        && Objects.equals(extension, that.extension)
        && mayOmit == that.mayOmit
        && omitsInPackages == that.omitsInPackages;
  }

  @Override
  public int hashCode() {
    return style.hashCode();
  }
}
