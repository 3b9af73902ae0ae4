package dev.decant.resolve;

import dev.decant.host.Host;
import dev.decant.resolve.tools.DeclaredAlias;
import dev.decant.resolve.tools.Tool;
import dev.decant.resolve.tools.ToolResolution;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import java.util.ArrayList;
import java.util.List;

/** Applies the aliases of one tool's configuration. Threads may share it. */
final class ToolResolver {
  /**
   * An alias that applies to a specifier.
   *
   * @param replacements what the tool tries in turn
   */
  record Match(DeclaredAlias declared, List<String> replacements) {
    /** Whether the alias stands for many modules, and this specifier is one of them. */
    boolean keepsPartOf(String specifier) {
      Alias alias = declared.alias();
      return switch (alias.kind()) {
        case EXACT -> false;
        case PREFIX -> specifier.length() > alias.key().length();
        case REGEX_PART -> !alias.key().endsWith("$") || usesGroup();
        case REGEX -> usesGroup();
      };
    }

    private boolean usesGroup() {
      return declared.known()
          ? declared.alias().targets().stream().anyMatch(target -> target.contains("$"))
          : declared.alias().key().contains("(.");
    }
  }

  private final ToolResolution resolution;
  private final List<DeclaredAlias> declared = new ArrayList<>();
  private final List<AliasRule> rules = new ArrayList<>();
  private final Memo<String, List<Match>> matches = new Memo<>();

  ToolResolver(ToolResolution resolution, Host host) {
    this.resolution = resolution;
    for (DeclaredAlias alias : resolution.aliases()) {
      try {
        rules.add(new AliasRule(alias.alias(), host));
        declared.add(alias);
      } catch (InputException e) {
        // A pattern that does not compile is for its tool to report.
      }
    }
  }

  Tool tool() {
    return resolution.tool();
  }

  boolean runsTests() {
    return tool().stage() == Tool.Stage.TEST;
  }

  /** The first alias that always applies, after those before it that sometimes do. */
  List<Match> matches(String specifier) {
    return matches.get(specifier, this::findMatches);
  }

  /** The paths that a name may stand for if it is no package's. */
  List<String> underRoots(String specifier) {
    List<String> paths = new ArrayList<>();
    if (!SpecifierSyntax.isPath(specifier)) {
      resolution.roots().forEach(root -> paths.add(Paths.child(root, specifier)));
    }
    return paths;
  }

  private List<Match> findMatches(String specifier) {
    List<Match> found = new ArrayList<>();
    for (int i = 0; i < rules.size(); i++) {
      List<String> replacements = rules.get(i).apply(specifier);
      if (replacements != null) {
        found.add(new Match(declared.get(i), replacements));
        if (!declared.get(i).conditional()) {
          break;
        }
      }
    }
    return List.copyOf(found);
  }
}
