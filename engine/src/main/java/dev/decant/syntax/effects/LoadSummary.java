package dev.decant.syntax.effects;

import dev.decant.syntax.Program;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Span;
import java.util.List;

/**
 * What a module runs while it loads, and what its functions would run if called. It is the module's
 * code without types, arithmetic, markup and the finer points of control flow.
 *
 * @param steps the top-level statements that do anything, with hoisted functions first
 * @param variables {@link #MODULE}, {@link #EXPORTS}, then the module's scope, then all others
 * @param topLevelCount where the module's scope ends in {@code variables}
 * @param sites the top-level calls and assignments
 * @param replacesExports whether it assigns to {@code module.exports}
 */
public record LoadSummary(
    List<Step> steps,
    List<Variable> variables,
    int topLevelCount,
    List<Function> functions,
    List<Span> sites,
    boolean replacesExports) {

  public static final LoadSummary EMPTY =
      new LoadSummary(List.of(), List.of(), 0, List.of(), List.of(), false);

  /** The variable {@code module}. */
  public static final int MODULE = 0;

  /** The variable {@code exports}, which also takes the value of an {@code export default}. */
  public static final int EXPORTS = 1;

  /** Among changing keys, stands for all keys and elements. */
  public static final String ANY_KEY = "*";

  public static LoadSummary of(Program program, ModuleFacts facts) {
    return new Lowering(program, facts).summary();
  }

  /** A top-level statement. */
  public record Step(Span span, Code code) {}

  /**
   * A variable.
   *
   * @param depth how many functions are around its declaration
   * @param hoisted whether it is a function declaration, which has its value from the start
   * @param changes whether a function that may run at any time assigns to it
   * @param changingKeys the keys of its value below which such a function writes
   */
  public record Variable(
      String name,
      int depth,
      boolean hoisted,
      boolean reassigned,
      boolean changes,
      List<String> changingKeys) {}

  /**
   * A function or method.
   *
   * @param self the variable by which a function expression knows itself, or UNDEFINED
   * @param parameters a target for each, or a SPREAD of one
   * @param prologue sets the fields that parameters declare, as in {@code private a}
   * @param harmless whether it is marked {@code #__NO_SIDE_EFFECTS__}
   * @param changingKeys the keys of {@code this} below which it writes
   */
  public record Function(
      String name,
      Code self,
      List<Code> parameters,
      Code prologue,
      Code body,
      boolean arrow,
      boolean async,
      boolean generator,
      boolean harmless,
      List<String> changingKeys) {}
}
