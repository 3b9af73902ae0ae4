package dev.decant.split;

import dev.decant.graph.ModuleGraph;
import dev.decant.host.FileSystem;
import dev.decant.index.Conventions;
import dev.decant.index.Names;
import dev.decant.resolve.PackageJson;
import dev.decant.syntax.Binding;
import dev.decant.syntax.edit.Literals;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Chooses the folder and the names of the new files, none of which any file system confuses. */
final class FileNames {
  /** Names that Windows, a resolver or a test runner gives a meaning. */
  private static final Set<String> RESERVED =
      Set.of("index test spec con prn aux nul com1 com2 com3 com4 lpt1 lpt2 lpt3".split(" ", -1));

  /** Suffixes that tell a tool how to treat a file, as in {@code store.svelte.ts}. */
  private static final List<String> MEANINGFUL = List.of(".server", ".client", ".svelte", ".css");

  private static final int MAX_LENGTH = 100;

  private final boolean hyphenated;
  private final String folder;
  private final boolean beside;
  private final String stem;
  private final String ending;
  private final Set<String> existing = new HashSet<>(RESERVED);
  private final @Nullable PackageJson manifest;

  FileNames(ModuleGraph graph, String path, Conventions conventions, boolean usesFolder) {
    hyphenated = conventions.hyphenatesNames();
    manifest = graph.resolver().packageOf(path);
    String name = Paths.withoutExtension(Paths.name(path));
    boolean meaningful = MEANINGFUL.contains(Paths.extension(name));
    String own = meaningful ? Paths.withoutExtension(name) : name;
    stem = own.equals("index") ? Paths.name(Paths.parent(path)) : own;
    ending = (meaningful ? Paths.extension(name) : "") + Paths.extension(path);
    Map<String, FileSystem.EntryKind> listed = graph.host().files().list(Paths.parent(path));
    Set<String> entries = listed == null ? Set.of() : listed.keySet();
    beside = usesFolder || own.equals("index") || entries.stream().anyMatch(stem::equalsIgnoreCase);
    folder = beside ? Paths.parent(path) : Paths.child(Paths.parent(path), stem);
    for (String entry : beside ? entries : Set.<String>of()) {
      existing.add(folded(entry.substring(0, (entry + ".").indexOf('.', 1))));
    }
  }

  /** Whether the new files stand next to the old one, not in a folder of its name. */
  boolean areBeside() {
    return beside;
  }

  void assign(Parts parts) {
    Set<String> taken = new HashSet<>(existing);
    List<Part> byClaim = new ArrayList<>(parts.moved);
    byClaim.sort((a, b) -> Boolean.compare(b.exportsValues(), a.exportsValues()));
    for (Part part : byClaim) {
      String wanted = wantedName(part, parts);
      String name = spell(wanted);
      for (int attempt = 1; isDependency(name) || !taken.add(folded(name)); attempt++) {
        String qualified =
            Names.camelCase(stem.equalsIgnoreCase(wanted) ? wanted + "-main" : stem + "-" + wanted);
        name = spell(attempt == 1 ? qualified : qualified + attempt);
      }
      part.path = Paths.child(folder, name + ending);
    }
    parts.home.path = parts.outline.module.path();
  }

  private String wantedName(Part part, Parts parts) {
    for (Outline.Exported export : part.exports) {
      if (!export.typeOnly()) {
        return nameOf(export);
      }
    }
    if (part == parts.setup) {
      return "setup";
    }
    for (Piece piece : part.pieces) {
      for (Binding binding : piece.isType() ? Set.<Binding>of() : piece.declares) {
        if (part.offers.contains(binding)) {
          return binding.name();
        }
      }
    }
    return "types";
  }

  private String nameOf(Outline.Exported export) {
    if (!export.name().equals("default") && Literals.isName(export.name())) {
      return export.name();
    }
    Binding binding =
        export.binding() != null
            ? export.binding()
            : export.owner().declaration().withoutTypes().binding();
    return binding != null ? binding.name() : Names.camelCase(stem);
  }

  private String spell(String name) {
    String cut = name.length() > MAX_LENGTH ? name.substring(name.length() - MAX_LENGTH) : name;
    String spelt = hyphenated ? Names.kebabCase(cut) : cut;
    return spelt.isEmpty() ? "part" : spelt;
  }

  /** Under {@code baseUrl}, a file would hide the package of its name. */
  private boolean isDependency(String name) {
    return beside && manifest != null && manifest.declares(name);
  }

  private static String folded(String name) {
    return name.toLowerCase(Locale.ROOT);
  }
}
