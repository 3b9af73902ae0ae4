package dev.decant.rules.migrate;

import dev.decant.rules.migrate.OptionValues.FileFilter;
import dev.decant.text.Json;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Babel's merging of the entries of one identity ("How Babel merges config items" in its manual):
 * wherever a later one applies, it replaces the earlier ones whole. Decant's entries only add up,
 * so each gets the environments and files for which it is the last.
 */
final class EntryMerge {
  /** A use as JSON. It has no options if it switches the plugin off. */
  record Written(PluginUse use, @Nullable Json options, FileFilter files) {}

  /**
   * An entry of Decant's.
   *
   * @param when the profiles that it is for, or after a {@code !} is not for; none for all
   */
  record Merged(PluginUse use, Json options, FileFilter files, List<String> when) {}

  /** Stands for all environments that no entry names. */
  private static final String OTHERS = "";

  private EntryMerge() {}

  static List<Merged> of(List<Written> entries) throws NotCarried {
    Set<String> envs = new LinkedHashSet<>(List.of(OTHERS));
    for (Written entry : entries) {
      if (entry.use().env() != null) {
        envs.add(entry.use().env());
      }
    }
    Map<String, Merged> merged = new LinkedHashMap<>();
    for (String env : envs) {
      for (Written entry : inEnvironment(entries, env)) {
        Json options = entry.options();
        if (options != null) {
          FileFilter files = entry.files();
          String key =
              Json.of(List.of(options, Json.of(files.include()), Json.of(files.exclude())))
                  .compact();
          merged
              .computeIfAbsent(
                  key, unused -> new Merged(entry.use(), options, files, new ArrayList<>()))
              .when()
              .add(env);
        }
      }
    }
    for (Merged entry : merged.values()) {
      List<String> when = entry.when();
      if (when.contains(OTHERS)) {
        List<String> refused = envs.stream().filter(env -> !when.contains(env)).toList();
        when.clear();
        refused.forEach(env -> when.add("!" + env));
      }
    }
    return new ArrayList<>(merged.values());
  }

  private static List<Written> inEnvironment(List<Written> entries, String env) throws NotCarried {
    List<Written> current = new ArrayList<>();
    for (Written entry : entries) {
      if (entry.use().env() != null && !entry.use().env().equals(env)) {
        continue;
      }
      List<Written> next = new ArrayList<>();
      for (Written earlier : entry.files().isEmpty() ? List.<Written>of() : current) {
        next.add(new Written(earlier.use(), earlier.options(), without(earlier.files(), entry)));
      }
      next.add(entry);
      current = next;
    }
    return current;
  }

  private static FileFilter without(FileFilter files, Written later) throws NotCarried {
    FileFilter taken = later.files();
    if (taken.exclude().isEmpty()) {
      List<Json> exclude = new ArrayList<>(files.exclude());
      exclude.addAll(taken.include());
      return new FileFilter(files.include(), exclude);
    }
    if (taken.include().isEmpty() && files.include().isEmpty()) {
      return new FileFilter(taken.exclude(), files.exclude());
    }
    throw new NotCarried(
        later.use().place(),
        "this override leaves the earlier entry files that no one list of patterns names",
        "add each entry to \"plugins\" with its own \"include\" and \"exclude\"");
  }
}
