package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.Specifiers.Question;
import dev.decant.text.Paths;
import org.jspecify.annotations.Nullable;

/**
 * What a new specifier has to match: the way in which the last barrel reaches the target.
 *
 * @param choices see {@link TracedResolution#choices}
 * @param conditional whether that barrel lets a package's {@code exports} pick the file
 */
record SpecifierGoal(String path, String suffix, String choices, boolean conditional) {

  /** Null if it cannot be told which choices the barrel leaves to the host. */
  static @Nullable SpecifierGoal of(Resolver resolver, Question question) {
    TracedResolution answer = retrace(resolver, question, question.mode());
    if (answer == null) {
      return null;
    }
    // The barrel may use `require`, which sees fewer twins than `import` does.
    if (!answer.choices().isEmpty() && question.mode() == Mode.IMPORT) {
      TracedResolution required = retrace(resolver, question, Mode.REQUIRE);
      if (required != null && required.choices().isEmpty()) {
        return null;
      }
    }
    return new SpecifierGoal(
        question.target(), answer.suffix(), answer.choices(), answer.conditional());
  }

  boolean isMetBy(TracedResolution answer) {
    return path.equals(answer.path())
        && suffix.equals(answer.suffix())
        && choices.equals(answer.choices())
        && (answer.conditional() || !conditional);
  }

  /** Resolves the last barrel's specifier again, by the algorithm that the importer will use. */
  private static @Nullable TracedResolution retrace(
      Resolver resolver, Question question, Mode mode) {
    String target = question.target();
    String asWritten = question.targetAsWritten();
    TracedResolution again =
        resolver.answer(asWritten, resolver.originOf(question.lastBarrel()), mode);
    if (target.equals(again.path())) {
      return again;
    }
    // The other algorithm, or the host, picked the file. That is clear only if it has no twin.
    ImporterContext beside = resolver.originOf(target);
    String name = Paths.name(target);
    String suffix = asWritten.substring(SpecifierSyntax.withoutSuffix(asWritten).length());
    TracedResolution loose = resolver.answer("./" + Extensions.stripScript(name), beside, mode);
    TracedResolution exact = resolver.answer("./" + name + suffix, beside, mode);
    return loose.choices().isEmpty() && target.equals(exact.path()) ? exact : null;
  }
}
