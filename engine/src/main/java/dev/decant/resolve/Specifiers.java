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
   * @param targetAsWritten how the last barrel names the target
   * @param importerSpecifiers the importer's other specifiers, which show its author's habits. They
   *     should be of the same mode: {@code require} proves nothing about {@code import()}.
   */
  public record Wish(
      String importer,
      Mode mode,
      String written,
      String barrel,
      String target,
      String targetAsWritten,
      List<String> importerSpecifiers) {}

  /** A wish, less what does not matter, so that the files of a folder share answers. */
  record Question(
      Origin origin,
      Mode mode,
      String written,
      String barrel,
      String target,
      String targetAsWritten,
      Habit habit) {
    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Question that
          && origin.equals(that.origin)
          && mode == that.mode
          && written.equals(that.written)
          && barrel.equals(that.barrel)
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
  private final Memo<Question, List<String>> answers = new Memo<>();

  public Specifiers(Resolver resolver) {
    this.resolver = resolver;
  }

  /**
   * Legal specifiers, the most natural first. Each resolves from the importer to the target and
   * leaves the host the choices that the barrel left it. Whether a path into a package holds under
   * all its {@link Resolver#variants} is for the caller to judge, since that takes its exports.
   */
  public List<String> candidates(Wish wish) {
    Origin origin = resolver.originOf(wish.importer());
    Question question =
        new Question(
            origin,
            wish.mode(),
            wish.written(),
            wish.barrel(),
            wish.target(),
            wish.targetAsWritten(),
            Habit.of(resolver, origin, wish));
    return answers.get(question, this::answer);
  }

  private List<String> answer(Question question) {
    Goal goal = Goal.of(resolver, question);
    return goal == null ? List.of() : new Routes(resolver, question, goal).specifiers();
  }
}
