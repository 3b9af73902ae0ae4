package dev.decant.resolve;

import dev.decant.resolve.Resolver.Mode;
import dev.decant.resolve.Specifiers.Question;
import dev.decant.text.Paths;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What a new specifier has to match: the way in which the last barrel reaches the target.
 *
 * @param choices see {@link Answer#choices}
 * @param conditional whether that barrel lets a package's {@code exports} pick the file
 */
record Goal(String path, String suffix, String choices, boolean conditional) {

  /** Null if it cannot be told which choices the barrel leaves to the host. */
  static @Nullable Goal of(Resolver resolver, Question question) {
    Answer answer = retrace(resolver, question, question.mode());
    if (answer == null) {
      return null;
    }
    // The barrel may use `require`, which sees fewer twins than `import` does.
    if (!answer.choices().isEmpty() && question.mode() == Mode.IMPORT) {
      Answer required = retrace(resolver, question, Mode.REQUIRE);
      if (required != null && required.choices().isEmpty()) {
        return null;
      }
    }
    return new Goal(question.target(), answer.suffix(), answer.choices(), answer.conditional());
  }

  boolean isMetBy(Answer answer) {
    return path.equals(answer.path())
        && suffix.equals(answer.suffix())
        && choices.equals(answer.choices())
        && (answer.conditional() || !conditional);
  }

  /**
   * Resolves the last barrel's specifier again. That barrel may lie anywhere, but a path's choices
   * depend only on its last segment, and a name means the same from the target's own package.
   */
  private static @Nullable Answer retrace(Resolver resolver, Question question, Mode mode) {
    String target = question.target();
    String asWritten = question.targetAsWritten();
    Answer fromBarrel = resolver.answer(asWritten, resolver.originOf(question.barrel()), mode);
    if (target.equals(fromBarrel.path())) {
      return fromBarrel;
    }
    Origin beside = resolver.originOf(target);
    String path = SpecifierSyntax.withoutSuffix(asWritten);
    String suffix = asWritten.substring(path.length());
    String last = Paths.name(path) + suffix;
    String folder = Paths.name(Paths.parent(target));
    String stem = Extensions.stripScript(Paths.name(target));
    for (String specifier :
        List.of(asWritten, "./" + last, "../" + last, "../" + folder + "/" + suffix)) {
      Answer answer = resolver.answer(specifier, beside, mode);
      if (target.equals(answer.path())) {
        return answer;
      }
    }
    // Some map named the file, which is only clear if there is no choice to make.
    Answer loose = resolver.answer("./" + stem, beside, mode);
    Answer exact = resolver.answer("./" + Paths.name(target) + suffix, beside, mode);
    return loose.choices().isEmpty() && target.equals(exact.path()) ? exact : null;
  }
}
