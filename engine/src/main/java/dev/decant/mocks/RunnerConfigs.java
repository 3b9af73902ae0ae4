package dev.decant.mocks;

import dev.decant.host.FileSystem.EntryKind;
import dev.decant.host.Host;
import dev.decant.mocks.TestRunner.Mapping;
import dev.decant.resolve.Alias;
import dev.decant.resolve.AliasRule;
import dev.decant.resolve.PackageJson;
import dev.decant.resolve.Resolution;
import dev.decant.resolve.Resolver;
import dev.decant.syntax.constants.ConfigValue;
import dev.decant.syntax.mocks.MockTool;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;

/** Reads the configurations of Jest, Vitest and Rstest, without running them. */
public final class RunnerConfigs {
  private static final String ROOT_DIR = "<rootDir>";

  private final Host host;
  private final Resolver resolver;
  private final List<TestRunner> runners = new ArrayList<>();

  private RunnerConfigs(Host host, Resolver resolver) {
    this.host = host;
    this.resolver = resolver;
  }

  /** The runners that are configured in the folders of these scripts, or above them. */
  public static List<TestRunner> find(Host host, Resolver resolver, List<String> scripts) {
    RunnerConfigs reader = new RunnerConfigs(host, resolver);
    Set<String> folders = new TreeSet<>();
    for (String script : scripts) {
      String folder = Paths.parent(script);
      while (folders.add(folder) && !reader.namesIn(folder).contains(".git")) {
        folder = Paths.parent(folder);
      }
    }
    for (String folder : folders) {
      Set<String> names = new TreeSet<>();
      reader.namesIn(folder).stream().filter(RunnerConfigs::mayBeOne).forEach(names::add);
      names.forEach(name -> reader.read(folder, name));
    }
    return reader.runners;
  }

  private Set<String> namesIn(String folder) {
    Map<String, EntryKind> entries = resolver.cache().entriesOf(folder);
    return entries == null ? Set.of() : entries.keySet();
  }

  private static boolean mayBeOne(String name) {
    boolean isTool =
        name.startsWith("jest") || name.startsWith("vite") || name.startsWith("rstest");
    return name.equals("package.json")
        || (isTool
            && !name.endsWith(".d.ts")
            && (name.contains("conf") || name.contains("workspace") || name.endsWith(".json")));
  }

  private void read(String folder, String name) {
    String path = Paths.child(folder, name);
    PackageJson manifest = resolver.packageOf(path);
    boolean isManifest = name.equals("package.json");
    if (isManifest && (manifest == null || manifest.json().get("jest") == null)) {
      return;
    }
    ConfigValue config = resolver.readConfiguration(path);
    if (config == null) {
      return;
    }
    if (isManifest || name.startsWith("jest")) {
      readJest(isManifest ? config.get("jest") : config, folder);
    } else if (name.startsWith("rstest")) {
      readVitest(MockTool.RSTEST, config, config, folder);
    } else if (name.startsWith("vitest")
        || config.get("test").isObject()
        || (manifest != null && manifest.declares("vitest"))) {
      for (ConfigValue project : config.elements()) {
        readVitest(MockTool.VITEST, project, project.get("test"), folder);
      }
    }
  }

  private void readJest(ConfigValue config, String folder) {
    String root = folderAt(config.get("rootDir"), folder);
    List<Mapping> mappings = new ArrayList<>();
    for (ConfigValue.Property entry : config.get("moduleNameMapper").properties()) {
      List<String> targets = new ArrayList<>();
      entry.value().strings().forEach(target -> targets.add(fromRoot(target, root)));
      add(mappings, Alias.Kind.REGEX, entry.key(), "", targets, entry.place());
    }
    List<String> setups = new ArrayList<>(config.get("setupFiles").strings());
    setups.addAll(config.get("setupFilesAfterEnv").strings());
    List<String> roots = new ArrayList<>(List.of(root));
    config
        .get("roots")
        .strings()
        .forEach(more -> roots.add(Paths.join(root, fromRoot(more, root))));
    ConfigValue automock = config.get("automock");
    Place everything = Boolean.TRUE.equals(automock.bool()) ? automock.place() : null;
    runners.add(
        new TestRunner(MockTool.JEST, roots, files(setups, root), mappings, everything, true));
    for (ConfigValue project : config.get("projects").elements()) {
      if (project.isObject()) {
        readJest(project, root);
      }
    }
  }

  private void readVitest(MockTool tool, ConfigValue config, ConfigValue test, String folder) {
    String root = folderAt(test.get("root"), folderAt(config.get("root"), folder));
    List<Mapping> mappings = new ArrayList<>();
    addAliases(mappings, test.get("alias"));
    addAliases(mappings, config.get("resolve").get("alias"));
    List<String> setups = files(test.get("setupFiles").strings(), root);
    boolean isolates = !Boolean.FALSE.equals(test.get("isolate").bool());
    runners.add(new TestRunner(tool, List.of(folder, root), setups, mappings, null, isolates));
    for (String key : List.of("projects", "workspace")) {
      for (ConfigValue element : test.get(key).elements()) {
        ConfigValue project = element.configuration();
        if (project.isObject()) {
          readVitest(tool, project, tool == MockTool.RSTEST ? project : project.get("test"), root);
        }
      }
    }
  }

  /** Vite takes an object of prefixes, or an array of {@code find} and {@code replacement}. */
  private void addAliases(List<Mapping> mappings, ConfigValue aliases) {
    for (ConfigValue form : aliases.alternatives()) {
      if (form.isArray()) {
        form.elements().forEach(entry -> addAlias(mappings, entry));
        continue;
      }
      for (ConfigValue.Property entry : form.properties()) {
        add(mappings, Alias.Kind.PREFIX, entry.key(), "", entry.value().strings(), entry.place());
      }
    }
  }

  private void addAlias(List<Mapping> mappings, ConfigValue entry) {
    ConfigValue.Pattern pattern = entry.get("find").pattern();
    List<String> targets = entry.get("replacement").strings();
    Place place = entry.place();
    if (pattern == null) {
      add(mappings, Alias.Kind.PREFIX, entry.get("find").string(), "", targets, place);
    } else {
      add(mappings, Alias.Kind.REGEX_PART, pattern.source(), pattern.flags(), targets, place);
    }
  }

  private void add(
      List<Mapping> mappings,
      Alias.Kind kind,
      @Nullable String key,
      String flags,
      List<String> targets,
      Place place) {
    try {
      if (key != null) {
        mappings.add(new Mapping(new AliasRule(new Alias(kind, key, flags, targets), host), place));
      }
    } catch (InputException e) {
      // The runner will not start with this pattern.
    }
  }

  private static String folderAt(ConfigValue setting, String folder) {
    String path = setting.string();
    return path == null ? folder : Paths.join(folder, fromRoot(path, folder));
  }

  private static String fromRoot(String path, String root) {
    return path.startsWith(ROOT_DIR)
        ? Paths.normalize(root + "/" + path.substring(ROOT_DIR.length()))
        : path;
  }

  /** The project's own files among these. */
  private List<String> files(List<String> specifiers, String root) {
    List<String> files = new ArrayList<>();
    String from = Paths.child(root, "package.json");
    for (String specifier : specifiers) {
      String path = Paths.join(root, fromRoot(specifier, root));
      if (resolver.resolve(path, from, Resolver.Mode.REQUIRE) instanceof Resolution.File file) {
        files.add(file.path());
      }
    }
    return files;
  }
}
