package dev.decant.fuzz;

import static org.assertj.core.api.Assertions.assertThat;

import dev.decant.Decant;
import dev.decant.FileChange;
import dev.decant.Options;
import dev.decant.Result;
import dev.decant.SideEffects;
import dev.decant.syntax.Parser;
import dev.decant.testing.Fixture;
import dev.decant.testing.MemoryHost;
import dev.decant.text.InputException;
import dev.decant.text.TextFile;
import java.util.List;
import java.util.Map;

/** Whatever imports these barrels still parses after {@code fix}, and a second run leaves it. */
public final class RewriteFuzzer {
  private static final List<String> IMPORTERS = List.of("/main.js", "/main.ts", "/main.vue");

  /** Names are single letters, so that a mutation often hits one. */
  private static final Map<String, String> BARRELS =
      Fixture.split(
          """
          === /package.json ===
          {}
          === /m/index.js ===
          export { a, default as d, a as 'x y' } from './a.js';
          export * from './b.js';
          export * as n from './b.js';
          export { default } from './a.js';
          export const o = 1;
          === /m/a.js ===
          export const a = 1;
          export default function () {}
          === /m/b.js ===
          export let b = 2, c = () => b++;
          === /e/index.js ===
          export * from './noisy.js';
          export * from '../m/index.js';
          === /e/noisy.js ===
          export const e = globalThis.e = 1;
          === /t/index.ts ===
          export type { T } from './types';
          export * from './values';
          === /t/types.ts ===
          export interface T {}
          === /t/values.ts ===
          export class A {}
          export enum E { a }
          export type U = 1;
          === /c/index.js ===
          exports.a = require('./a.js').a;
          exports.b = require('./b.js');
          === /c/a.js ===
          exports.a = 1;
          === /c/b.js ===
          module.exports = function () {};
          """);

  private RewriteFuzzer() {}

  public static void fuzzerTestOneInput(byte[] input) {
    rewrite(input);
  }

  /** Returns whether the input changed under some name. */
  static boolean rewrite(byte[] input) {
    // Preserving effects takes every path that the default mode does, and adds bare imports.
    Options options = Options.in("/").withSideEffects(SideEffects.PRESERVE);
    boolean changed = false;
    for (String path : IMPORTERS) {
      if (isSound(path, input)) {
        Decant decant = new Decant(new MemoryHost(BARRELS).put(path, input), options);
        changed |= !fix(decant, path).isEmpty();
        assertThat(fix(decant, path)).as("a second run on %s", path).isEmpty();
      }
    }
    return changed;
  }

  private static boolean isSound(String path, byte[] input) {
    try {
      TextFile file = TextFile.read(new MemoryHost().put(path, input), path);
      return !Parser.parse(file.source()).statements().isEmpty();
    } catch (InputException refusal) {
      return false;
    }
  }

  /** A syntax error and an internal fault both show as errors. */
  private static List<String> fix(Decant decant, String path) {
    Result result = decant.fix(List.of(path));
    assertThat(result.hasErrors()).as("errors in %s: %s", path, result.messages()).isFalse();
    return result.changes().stream().map(FileChange::diff).toList();
  }
}
