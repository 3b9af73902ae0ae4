package dev.decant.graph.effects;

import dev.decant.graph.effects.Ref.External;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Looks up globals and the exports of packages in {@link KnownCallsData}. */
final class KnownCalls {
  /** What is known of a name. */
  enum Use {
    /** Makes something of its arguments, and calls none of them. */
    MAKES,
    /** As MAKES, and so do the calls chained to it. */
    BUILDS,
    /** As MAKES, but calls the functions among its arguments. */
    RUNS,
    /** Gives a primitive, from what is in its arguments. */
    COMPUTES,
    /** Gives a primitive, and does not look into its arguments. */
    CHECKS,
    /** Gives a new collection of what is in its arguments. */
    COLLECTS,
    /** As COLLECTS, and calls its later arguments for each element of the first. */
    ITERATES,
    /** Is no function but a primitive. */
    HOLDS,
    /** Has an effect, but calls its arguments only after loading is over. */
    DEFERS,
    /** Changes the object that it is a method of. */
    CHANGES,
    /** May do anything. */
    ACTS
  }

  private static final String GLOBALS = "(globals)";
  private static final String BUILDERS = "(builders)";

  /** Uses by name, by package. Parsed when this class is first needed. */
  private static final Map<String, Map<String, Use>> PACKAGES = parse(KnownCallsData.text());

  private KnownCalls() {}

  static @Nullable Use of(External callee) {
    Map<String, Use> names = PACKAGES.get(callee.isGlobal() ? GLOBALS : callee.packageName());
    if (names == null) {
      return null;
    }
    Use use = find(names, callee.path().isEmpty() ? defaultName(callee) : callee.path());
    String last = callee.lastMember();
    // A wildcard does not cover what acts, though a schema library's set() only makes a schema.
    boolean excluded =
        use == Use.BUILDS
            && !names.containsKey(callee.path())
            && ofBuilderMethod(last) != null
            && !last.equals("set");
    return excluded ? null : use;
  }

  static @Nullable Use ofBuilderMethod(String name) {
    return PACKAGES.getOrDefault(BUILDERS, Map.of()).get(name);
  }

  /** The default export of {@code lodash/memoize} is known as {@code memoize}. */
  private static String defaultName(External callee) {
    boolean root = callee.specifier().endsWith(callee.packageName());
    return root ? "default" : Paths.withoutExtension(Paths.name(callee.specifier()));
  }

  private static @Nullable Use find(Map<String, Use> names, String path) {
    Use use = names.get(path);
    for (int dot = path.lastIndexOf('.');
        use == null && dot > 0;
        dot = path.lastIndexOf('.', dot - 1)) {
      use = names.get(path.substring(0, dot) + ".*");
    }
    return use != null ? use : names.get("*");
  }

  private static Map<String, Map<String, Use>> parse(String text) {
    Map<String, Map<String, Use>> packages = new HashMap<>();
    Map<String, Use> names = new HashMap<>();
    Use use = null;
    for (String word : words(text)) {
      if (word.equals("from")) {
        names = new HashMap<>();
        use = null;
      } else if (word.endsWith(":")) {
        use = Use.valueOf(word.substring(0, word.length() - 1));
      } else if (use == null) {
        packages.put(word, names);
      } else {
        names.put(word, use);
      }
    }
    return packages;
  }

  private static List<String> words(String text) {
    List<String> words = new ArrayList<>();
    int start = 0;
    for (int i = 0; i < text.length(); i++) {
      if (text.charAt(i) <= ' ') {
        if (i > start) {
          words.add(text.substring(start, i));
        }
        start = i + 1;
      }
    }
    return words;
  }
}
