package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.Specifiers.Question;
import dev.decant.resolve.ToolResolver.Match;
import java.util.List;
import java.util.Objects;

/** Checks that every tool which reads an importer will take a new specifier as Decant does. */
final class ToolAgreement {
  private final Resolver resolver;
  private final ToolAliases aliases;
  private final Question question;
  private final ImporterContext.Traits importer;
  private final Mode mode;
  private final String written;

  ToolAgreement(Resolver resolver, Question question) {
    this.resolver = resolver;
    this.aliases = resolver.toolAliases();
    this.question = question;
    this.importer = question.origin().traits();
    this.mode = question.mode();
    this.written = question.written();
  }

  boolean accepts(String specifier) {
    if (resolver.options().hostIsKnown()) {
      return true;
    }
    List<ToolResolver> tools = aliases.governing(importer.folder());
    if (!tools.isEmpty() && !holdsWithoutTools(specifier)) {
      return false;
    }
    // An import of types is gone before any tool resolves it.
    if (mode == Mode.TYPES) {
      return true;
    }
    for (ToolResolver tool : tools) {
      // A test runner that replaces the barrel mocks it, which holds only what its tests load.
      if (leadsTo(question.barrel(), tool, written)
          ? !reachesTarget(tool, specifier)
          : !tool.runsTests()) {
        return false;
      }
    }
    if (SpecifierSyntax.isPath(written)) {
      return true;
    }
    // Another package's tool loads this file only if its aliases fit what the file says now.
    for (ToolResolver tool : aliases.ofWorkspaces(importer.folder())) {
      List<Match> before = tool.matches(written);
      if (!before.isEmpty()
          && before.get(0).declared().known()
          && leadsTo(question.barrel(), tool, written)
          && !reachesTarget(tool, specifier)) {
        return false;
      }
    }
    return true;
  }

  /** What tsc or Node finds today, it must find afterwards. */
  private boolean holdsWithoutTools(String specifier) {
    return !question.barrel().equals(resolver.findWithoutTools(written, importer, mode).path())
        || question.target().equals(resolver.findWithoutTools(specifier, importer, mode).path());
  }

  /** Whether none of a tool's aliases sends a specifier anywhere else. */
  private boolean leadsTo(String file, ToolResolver tool, String specifier) {
    for (Match match : tool.matches(specifier)) {
      if (match.declared().known() && !file.equals(destination(match, importer))) {
        return false;
      }
    }
    return true;
  }

  private boolean reachesTarget(ToolResolver tool, String specifier) {
    List<Match> before = tool.matches(written);
    List<Match> after = tool.matches(specifier);
    String expected = targetUnder(tool);
    for (Match match : after) {
      // If one alias stands for a folder, it leads to the target since it led to the barrel.
      boolean fits =
          match.declared().known()
              ? expected.equals(destination(match, importer))
              : before.stream()
                  .anyMatch(
                      old -> old.declared().equals(match.declared()) && old.keepsPartOf(written));
      if (!fits) {
        return false;
      }
    }
    if (!after.isEmpty() && (before.isEmpty() || isCertain(after) || !isCertain(before))) {
      return true;
    }
    // A tool that needed an alias for the old specifier does not read the tsconfig.
    return expected.equals(question.target())
        && (!needsOwnSetting(tool) || findsWithoutAliases(tool, specifier));
  }

  private boolean needsOwnSetting(ToolResolver tool) {
    return !tool.matches(written).isEmpty()
        || question
            .barrel()
            .equals(aliases.follow(tool.underRoots(written), importer, mode).path());
  }

  private boolean findsWithoutAliases(ToolResolver tool, String specifier) {
    ImporterContext.Traits plain =
        new ImporterContext.Traits(
            importer.folder(), TsConfig.NONE, importer.typeScript(), importer.commonJs());
    TracedResolution answer =
        SpecifierSyntax.isPath(specifier)
            ? resolver.findWithoutTools(specifier, importer, mode)
            : resolver.findWithoutTools(specifier, plain, mode);
    return question
        .target()
        .equals(
            (answer.isResolved()
                    ? answer
                    : aliases.follow(tool.underRoots(specifier), importer, mode))
                .path());
  }

  /** What the last barrel gets for the target under a tool, which may be a stand-in for it. */
  private String targetUnder(ToolResolver tool) {
    List<Match> matches = tool.matches(question.targetAsWritten());
    ImporterContext.Traits barrel = resolver.originOf(question.lastBarrel()).traits();
    return matches.isEmpty()
            || !matches.get(0).declared().known()
            || !aliases.governing(barrel.folder()).contains(tool)
        ? question.target()
        : destination(matches.get(0), barrel);
  }

  /** A file, or else what the alias asks for. */
  private String destination(Match match, ImporterContext.Traits from) {
    return Objects.requireNonNullElse(
        aliases.follow(match.replacements(), from, mode).path(), match.replacements().toString());
  }

  private static boolean isCertain(List<Match> matches) {
    return matches.stream().anyMatch(match -> !match.declared().conditional());
  }
}
