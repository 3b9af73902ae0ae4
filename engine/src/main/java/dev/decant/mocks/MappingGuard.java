package dev.decant.mocks;

import dev.decant.graph.Link;
import dev.decant.graph.Module;
import dev.decant.mocks.TestRunner.Mapping;
import dev.decant.syntax.mocks.MockTool;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps an import that a runner's {@code moduleNameMapper} or alias would treat differently. */
final class MappingGuard {
  private final ProjectMocks mocks;

  MappingGuard(ProjectMocks mocks) {
    this.mocks = mocks;
  }

  /** For going past the target of {@code into}, which the importer's route follows. */
  @Nullable MockHold passing(Module importer, Link into) {
    String specifier = into.request().specifier();
    for (TestRunner runner : mocks.runners()) {
      Mapping mapping = runner.mappingOf(specifier);
      if (mapping != null && !isLedTo(mapping, into) && loads(runner, importer)) {
        return MockHold.mapped(mapping.place(), specifier);
      }
      if (runner.automock() != null && loads(runner, importer)) {
        return MockHold.ofAnyModule(runner.automock());
      }
    }
    return null;
  }

  /**
   * An unknown target for a whole folder is an alias of it; one for a single module replaces it.
   */
  private boolean isLedTo(Mapping mapping, Link link) {
    String specifier = link.request().specifier();
    Module target = mocks.resolver().target(mapping, specifier, link.importer());
    return target != null ? target == link.target() : isForFolder(mapping, specifier);
  }

  private static boolean isForFolder(Mapping mapping, String specifier) {
    int slash = specifier.lastIndexOf('/');
    return mapping.rule().apply(slash > 0 ? specifier.substring(0, slash) + "/_" : specifier + "/_")
        != null;
  }

  /** For writing {@code specifier} in place of {@code from}, to reach the target of {@code via}. */
  @Nullable MockHold spelling(Link from, Link via, String specifier) {
    Module importer = from.importer();
    String written = via.request().specifier();
    for (TestRunner runner : mocks.runners()) {
      Mapping old = runner.mappingOf(written);
      Mapping next = runner.mappingOf(specifier);
      Mapping blamed = next != null ? next : old;
      boolean differs =
          blamed != null
              && !Objects.equals(
                  meaning(old, written, via.importer(), via.target()),
                  meaning(next, specifier, importer, via.target()));
      if (blamed != null && differs && loads(runner, importer)) {
        return MockHold.mapped(blamed.place(), next != null ? specifier : written);
      }
      // Jest knows no alias but those of its mapper.
      Mapping alias = runner.mappingOf(from.request().specifier());
      if (alias != null
          && next == null
          && runner.tool() == MockTool.JEST
          && !specifier.startsWith(".")
          && !via.target().isInstalled()
          && loads(runner, importer)) {
        return MockHold.mapped(alias.place(), from.request().specifier());
      }
    }
    return null;
  }

  /** The module that a runner loads for a specifier of {@code real}, or else the mapping. */
  private Object meaning(@Nullable Mapping mapping, String specifier, Module from, Module real) {
    if (mapping == null) {
      return real;
    }
    Module target = mocks.resolver().target(mapping, specifier, from);
    return target != null ? target : isForFolder(mapping, specifier) ? real : mapping.rule();
  }

  private boolean loads(TestRunner runner, Module importer) {
    synchronized (mocks) {
      return mocks.scopeOf(runner).loaded().mayInclude(importer);
    }
  }
}
