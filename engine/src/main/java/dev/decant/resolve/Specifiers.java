package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Resolution in reverse: how an importer may name a file. Threads may share it. */
public final class Specifiers {
  /**
   * A file that an importer now reaches through barrels and wants to name itself.
   *
   * @param written how the importer names the first barrel
   * @param barrel the path of that barrel
   * @param lastBarrel the path of the barrel that names the target, which may be the first
   * @param targetAsWritten how that barrel names it
   * @param importerSpecifiers the importer's other specifiers, which show its author's habits. They
   *     should be of the same mode: {@code require} proves nothing about {@code import()}.
   */
  public record Wish(
      String importer,
      Mode mode,
      String written,
      String barrel,
      String lastBarrel,
      String target,
      String targetAsWritten,
      List<String> importerSpecifiers) {}

  /** A wish, less what does not matter, so that the files of a folder share answers. */
  record Question(
      ImporterContext origin,
      Mode mode,
      String written,
      String barrel,
      String lastBarrel,
      String target,
      String targetAsWritten,
      PathEnding habit) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question that
          && origin.equals(that.origin)
          && mode == that.mode
          && written.equals(that.written)
          && barrel.equals(that.barrel)
          && lastBarrel.equals(that.lastBarrel)
          && target.equals(that.target)
          && targetAsWritten.equals(that.targetAsWritten)
          && habit.equals(that.habit);
    }

    @Override
    public int hashCode() {
      return 31 * origin.hashCode() + target.hashCode();
    }
  }

  private final Resolver resolver;
  private final @Nullable SourceRules sourceRules;
  private final Memo<Question, List<String>> firstAnswers = new Memo<>();

  /** For a build, where any specifier that resolves will do. */
  public Specifiers(Resolver resolver) {
    this(resolver, null);
  }

  /** With {@code sourceRules}, only for specifiers that may be written into source code. */
  public Specifiers(Resolver resolver, @Nullable SourceRules sourceRules) {
    this.resolver = resolver;
    this.sourceRules = sourceRules;
  }

  /** The first of the {@link #candidates}, found without trying the rest. */
  public @Nullable String best(Wish wish) {
    List<String> first = firstAnswers.get(questionOf(wish), question -> answer(question, 1));
    return first.isEmpty() ? null : first.get(0);
  }

  /**
   * Legal specifiers, the most natural first. Each resolves from the importer to the target and
   * leaves the host the choices that the barrel left it. Whether a path into a package holds under
   * all its {@link Resolver#variants} is for the caller to judge, since that takes its exports.
   */
  public List<String> candidates(Wish wish) {
    return answer(questionOf(wish), Integer.MAX_VALUE);
  }

  private Question questionOf(Wish wish) {
    ImporterContext origin = resolver.originOf(wish.importer());
    return new Question(
        origin,
        wish.mode(),
        wish.written(),
        wish.barrel(),
        wish.lastBarrel(),
        wish.target(),
        wish.targetAsWritten(),
        PathEnding.of(resolver, origin, wish));
  }

  private List<String> answer(Question question, int limit) {
    SpecifierGoal goal = SpecifierGoal.of(resolver, question);
    return goal == null
        ? List.of()
        : new SpecifierCandidates(resolver, sourceRules, question, goal, limit).specifiers();
  }
}
