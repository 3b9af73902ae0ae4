package dev.decant.syntax.effects;

import dev.decant.syntax.Program;
import dev.decant.syntax.facts.ModuleFacts;
import dev.decant.text.Span;
import java.util.ArrayList;
import java.util.Collections;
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
 * @param isOutline whether its functions have been left without their code
 */
public record LoadSummary(
    List<Step> steps,
    List<Variable> variables,
    int topLevelCount,
    List<Function> functions,
    List<Span> sites,
    boolean replacesExports,
    boolean isOutline) {

  public static final LoadSummary EMPTY =
      new LoadSummary(List.of(), List.of(), 0, List.of(), List.of(), false, false);

  /** The variable {@code module}. */
  public static final int MODULE = 0;

  /** The variable {@code exports}, which also takes the value of an {@code export default}. */
  public static final int EXPORTS = 1;

  /** Among changing keys, stands for all keys and elements. */
  public static final String ANY_KEY = "*";

  public static LoadSummary of(Program program, ModuleFacts facts) {
    return new Lowering(program, facts).summary();
  }

  /**
   * The top level alone, numbered like the whole. Few modules have a function that is called while
   * the program loads, and the code of the others would take many times the room of their source.
   */
  public LoadSummary outline() {
    int end = variables.size();
    while (end > 0 && variables.get(end - 1).depth() > 0) {
      end--;
    }
    List<Variable> outer = new ArrayList<>(end);
    for (int i = 0; i < end; i++) {
      outer.add(variables.get(i).depth() == 0 ? variables.get(i) : Variable.INNER);
    }
    List<Function> heads = new ArrayList<>(Collections.nCopies(functions.size(), Function.INNER));
    for (Step step : steps) {
      addHeads(step.code(), heads);
    }
    return new LoadSummary(steps, outer, topLevelCount, heads, sites, replacesExports, true);
  }

  private void addHeads(Code code, List<Function> heads) {
    if (code.is(Op.FUNCTION)) {
      heads.set(code.number(), functions.get(code.number()).head());
    }
    for (Code part : code.parts()) {
      addHeads(part, heads);
    }
  }

  /** A top-level statement. */
  public record Step(Span span, Code code) {}

  /**
   * A variable.
   *
   * @param depth how many functions are around its declaration
   * @param hoisted whether it is a function declaration, which has its value from the start
   * @param mayBeHelper whether it is declared as a compiler declares an inlined helper
   * @param changes whether a function that may run at any time assigns to it
   * @param staysArray whether each such assignment gives it an array, if it had one
   * @param changingKeys the keys of its value below which such a function writes
   */
  public record Variable(
      String name,
      int depth,
      boolean hoisted,
      boolean mayBeHelper,
      boolean reassigned,
      boolean changes,
      boolean staysArray,
      List<String> changingKeys) {
    private static final Variable INNER =
        new Variable("", 1, false, false, false, false, false, List.of());
  }

  /**
   * A function or method.
   *
   * @param number its index in {@link #functions}
   * @param self the variable by which a function expression knows itself, or UNDEFINED
   * @param parameters a target for each, or a SPREAD of one
   * @param prologue sets the fields that parameters declare, as in {@code private a}
   * @param harmless whether it is marked {@code #__NO_SIDE_EFFECTS__}
   * @param changingKeys the keys of {@code this} below which it writes
   */
  public record Function(
      int number,
      String name,
      Code self,
      List<Code> parameters,
      Code prologue,
      Code body,
      boolean arrow,
      boolean async,
      boolean generator,
      boolean harmless,
      List<String> changingKeys) {
    private static final Function INNER =
        new Function(
            -1,
            "",
            Code.UNDEFINED,
            List.of(),
            Code.UNDEFINED,
            Code.UNDEFINED,
            false,
            false,
            false,
            false,
            List.of());

    private Function head() {
      Code none = Code.UNDEFINED;
      return new Function(
          number,
          name,
          none,
          List.of(),
          none,
          none,
          arrow,
          async,
          generator,
          harmless,
          changingKeys);
    }
  }
}
