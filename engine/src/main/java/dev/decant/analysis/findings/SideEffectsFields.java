package dev.decant.analysis.findings;

import dev.decant.graph.FileKinds;
import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.graph.effects.Effect;
import dev.decant.resolve.DeclaredEffects;
import dev.decant.resolve.PackageJson;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import dev.decant.text.Source;
import dev.decant.text.Span;
import dev.decant.text.Words;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Compares the {@code sideEffects} fields of the project's own packages with what their files do.
 */
final class SideEffectsFields {
  /** Nobody would keep a longer list true. */
  private static final int MAX_LISTED = 12;

  /**
   * A file that writes to a global in plain sight has one of these, so others need not be judged.
   */
  private static final List<String> GLOBALS =
      List.of("window", "globalThis", "global.", "self.", "document.", ".prototype");

  private final InspectedProject inspected;
  private @Nullable Map<PackageJson, List<Module>> packages;

  SideEffectsFields(InspectedProject inspected) {
    this.inspected = inspected;
  }

  /** Each costs the files that the proposed value would let a bundler drop. */
  List<Finding> missing() {
    List<Finding> findings = new ArrayList<>();
    packages()
        .forEach(
            (manifest, modules) -> {
              if (manifest.json().get("sideEffects") == null
                  && modules.stream().anyMatch(Module::isBarrel)) {
                addProposal(manifest, modules, findings);
              }
            });
    return findings;
  }

  /** Each costs the files that a bundler may wrongly drop. */
  List<Finding> wrong() {
    List<Finding> findings = new ArrayList<>();
    packages()
        .forEach(
            (manifest, modules) -> {
              Json field = manifest.json().get("sideEffects");
              Map<Module, Finding.Related> lost =
                  field == null ? Map.of() : lostEffects(manifest, modules);
              Source source = lost.isEmpty() ? null : inspected.read(manifest.toString());
              if (field != null && source != null) {
                findings.add(correction(manifest, new Place(source, field.span()), lost));
              }
            });
    return findings;
  }

  /** The shipped scripts of each package that the check is about. */
  private Map<PackageJson, List<Module>> packages() {
    if (packages == null) {
      Map<PackageJson, List<Module>> all = new LinkedHashMap<>();
      Set<Module> program = new HashSet<>(inspected.program());
      for (String path :
          inspected.isBundled() ? inspected.project.files().scripts() : List.<String>of()) {
        Module module = inspected.load().module(path);
        PackageJson manifest = inspected.packageOf(module);
        if (manifest != null && (program.contains(module) || inspected.isShipped(module))) {
          all.computeIfAbsent(manifest, key -> new ArrayList<>()).add(module);
        }
      }
      all.entrySet()
          .removeIf(
              entry ->
                  !inspected.coversSettings(entry.getKey().toString())
                      && entry.getValue().stream().noneMatch(inspected::covers));
      packages = all;
    }
    return packages;
  }

  private void addProposal(PackageJson manifest, List<Module> modules, List<Finding> findings) {
    Set<String> listed = new TreeSet<>();
    List<Module> freed = new ArrayList<>();
    for (Module module : modules) {
      if (mustRun(module)) {
        listed.addAll(patternsOf(module, manifest));
      } else {
        freed.add(module);
      }
      addStyles(module, manifest, listed);
      if (listed.size() > MAX_LISTED) {
        return;
      }
    }
    Source source = inspected.read(manifest.toString());
    if (source != null && freed.stream().anyMatch(Module::isBarrel)) {
      findings.add(
          new Finding(
              FindingKind.MISSING_SIDE_EFFECTS,
              new Place(source, Span.at(0)),
              "",
              "without a \"sideEffects\" field, a bundler must load all that this package's barrels"
                  + " name",
              inspected.sizeOf(freed),
              "add " + proposal(listed),
              List.of()));
    }
  }

  /**
   * A freed file is skipped with all that it imports, so one that imports for effect must be listed
   * too.
   */
  private boolean mustRun(Module module) {
    for (Link link : module.loadedLinks()) {
      boolean isOwnStyle = link.target().isStylesheet() && module.facts().declaresValues();
      if (link.request().isBare() && !isOwnStyle && link.target().kind() != Module.Kind.BUILTIN) {
        return true;
      }
    }
    return module.contents().opaque()
        || firstEffect(module, kind -> kind != Effect.Kind.READS_STATE) != null;
  }

  private void addStyles(Module module, PackageJson manifest, Set<String> listed) {
    if (FileKinds.isComponent(module.path()) && module.source().text().contains("<style")) {
      listed.add("*" + Paths.extension(module.path()));
    }
    for (Link link : module.loadedLinks()) {
      if (link.target().kind() == Module.Kind.STYLESHEET
          && link.request().isBare()
          && !link.target().isInstalled()) {
        listed.addAll(patternsOf(link.target(), manifest));
      }
    }
  }

  /** The files that the field frees though they are there to be run, each with the evidence. */
  private Map<Module, Finding.Related> lostEffects(PackageJson manifest, List<Module> modules) {
    Map<Module, Finding.Related> lost = new LinkedHashMap<>();
    for (Module module : modules) {
      for (Link link : module.loadedLinks()) {
        Module target = link.target();
        if (link.request().isBare()
            && isFreed(target, manifest)
            && (target.isStylesheet()
                || (target.kind() == Module.Kind.SCRIPT && mustRun(target)))) {
          lost.putIfAbsent(target, new Finding.Related(link.place(), "is imported only to run it"));
          if (!target.isStylesheet() && isFreed(module, manifest) && module.isBarrel()) {
            lost.putIfAbsent(
                module, new Finding.Related(link.place(), "imports a file only to run it"));
          }
        }
      }
      Effect write =
          isFreed(module, manifest) && !inspected.importers(module).isEmpty()
              ? writeToGlobal(module)
              : null;
      if (write != null) {
        lost.putIfAbsent(module, new Finding.Related(write.place(), write.cause()));
      }
    }
    return lost;
  }

  private @Nullable Effect writeToGlobal(Module module) {
    return GLOBALS.stream().anyMatch(module.source().text()::contains)
        ? firstEffect(module, Effect.Kind.WRITES_GLOBAL::equals)
        : null;
  }

  private @Nullable Effect firstEffect(Module module, Predicate<Effect.Kind> counts) {
    if (inspected.project.config().pure().modules().matchesModule(module.path())) {
      return null;
    }
    return inspected.analysis().effectsOf(module).stream()
        .filter(effect -> counts.test(effect.kind()))
        .findFirst()
        .orElse(null);
  }

  private boolean isFreed(Module module, PackageJson manifest) {
    if (!module.isFile() || inspected.packageOf(module) != manifest) {
      return false;
    }
    DeclaredEffects declared = inspected.load().graph().resolver().sideEffectsOf(module.path());
    return declared == DeclaredEffects.NONE_IN_PACKAGE || declared == DeclaredEffects.NONE_IN_FILE;
  }

  private Finding correction(PackageJson manifest, Place field, Map<Module, Finding.Related> lost) {
    Set<String> listed = new LinkedHashSet<>(manifest.json().strings("sideEffects"));
    lost.keySet().forEach(module -> listed.addAll(patternsOf(module, manifest)));
    Module first = lost.keySet().iterator().next();
    List<Finding.Related> evidence = new ArrayList<>(lost.values());
    String more = lost.size() == 1 ? "" : ", and " + Words.count(lost.size() - 1, "more file");
    return new Finding(
        FindingKind.WRONG_SIDE_EFFECTS,
        field,
        "",
        "a bundler may drop " + inspected.show(first) + ", which " + evidence.get(0).note() + more,
        inspected.sizeOf(lost.keySet()),
        "write " + proposal(listed),
        evidence);
  }

  /** A library's users load the files that are built from this one, in other folders. */
  private static List<String> patternsOf(Module module, PackageJson manifest) {
    if (module.isStylesheet()) {
      return List.of("*" + Paths.extension(module.path()));
    }
    String path = Paths.relative(manifest.directory(), module.path());
    List<String> patterns = new ArrayList<>(List.of("./" + path));
    if (path.startsWith("src/")) {
      String stem = Paths.withoutExtension(path.substring("src".length()));
      buildFolders(manifest).forEach(folder -> patterns.add("./" + folder + stem + ".*"));
    }
    return patterns;
  }

  /** The outermost folders, other than src, in which the manifest names scripts. */
  private static List<String> buildFolders(PackageJson manifest) {
    Set<String> named = new TreeSet<>();
    for (String entry : manifest.entries()) {
      if (FileKinds.isScript(entry) && !FileKinds.isDeclaration(entry)) {
        named.add(Paths.relative(manifest.directory(), Paths.parent(entry)));
      }
    }
    List<String> folders = new ArrayList<>();
    for (String folder : named) {
      if (!folder.isEmpty()
          && !Paths.isInside("src", folder)
          && folders.stream().noneMatch(outer -> Paths.isInside(outer, folder))) {
        folders.add(folder);
      }
    }
    return folders;
  }

  private static String proposal(Set<String> listed) {
    List<String> quoted = new ArrayList<>();
    listed.forEach(pattern -> quoted.add(Json.quote(pattern)));
    return "\"sideEffects\": "
        + (listed.isEmpty() ? "false" : "[" + String.join(", ", quoted) + "]");
  }
}
