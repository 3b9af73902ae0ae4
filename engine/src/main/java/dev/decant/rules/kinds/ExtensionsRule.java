package dev.decant.rules.kinds;

import dev.decant.graph.FileKinds;
import dev.decant.resolve.Resolution;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Workbench;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Spells out the file that a specifier leads to: {@code ./dir} becomes {@code ./dir/index.js}.
 *
 * @param swaps from the extension on disk to the one to write
 * @param packages whether paths into packages and through aliases count too
 */
public record ExtensionsRule(Map<String, String> swaps, boolean packages) implements Rule {
  /** What TypeScript makes of each of its extensions. */
  private static final Map<String, String> COMPILED =
      Map.of(".ts", ".js", ".tsx", ".js", ".mts", ".mjs", ".cts", ".cjs");

  @Override
  public void apply(Draft file) {
    file.forEachRequest(
        request -> {
          String specifier = request.specifier();
          String full =
              packages || Workbench.isRelative(specifier) ? inFull(file, request, specifier) : null;
          if (full == null) {
            return;
          }
          String onDisk = Paths.extension(full);
          String swapped =
              Paths.withoutExtension(full)
                  + swaps.getOrDefault(onDisk, COMPILED.getOrDefault(onDisk, onDisk));
          // In the source, an extension that only the build's output will have would break it.
          if (!file.bench().isInPlace() || leadAlike(file, request, specifier, swapped)) {
            file.respecify(request, swapped);
          }
        });
  }

  /**
   * The specifier with its script's real extension. Null for an asset, a query, a package's entry,
   * and a file among which the host chooses.
   */
  static @Nullable String inFull(Draft file, Request request, String specifier) {
    Resolution.File target = file.resolve(specifier, request);
    if (target == null
        || !target.suffix().isEmpty()
        || target.hostChooses()
        || !FileKinds.isScript(target.path())
        || isPackageName(specifier)) {
      return null;
    }
    boolean declared = FileKinds.isDeclaration(target.path());
    String extension = Paths.extension(target.path());
    String folder = specifier.endsWith("/") ? specifier : specifier + "/";
    List<String> candidates = new ArrayList<>();
    if (!namesFolder(specifier)) {
      boolean hasOne = FileKinds.isScript(specifier) && !Paths.extension(specifier).isEmpty();
      candidates.add((hasOne ? Paths.withoutExtension(specifier) : specifier) + extension);
      candidates.add(specifier + extension);
    }
    candidates.add(folder + "index" + extension);
    for (String candidate : candidates) {
      String tried = declared ? Paths.withoutExtension(candidate) + ".d" + extension : candidate;
      if (leadAlike(file, request, specifier, tried)) {
        return candidate;
      }
    }
    return null;
  }

  /** Whether a specifier can only be a folder's. */
  public static boolean namesFolder(String specifier) {
    return List.of("", ".", "..").contains(specifier.substring(specifier.lastIndexOf('/') + 1));
  }

  private static boolean isPackageName(String specifier) {
    boolean scoped = specifier.startsWith("@") && !specifier.startsWith("@/");
    return !Workbench.isRelative(specifier)
        && specifier.indexOf('/', scoped ? specifier.indexOf('/') + 1 : 0) < 0;
  }

  private static boolean leadAlike(Draft file, Request request, String one, String other) {
    Resolution.File first = file.resolve(one, request);
    Resolution.File second = file.resolve(other, request);
    return first != null && second != null && first.path().equals(second.path());
  }
}
