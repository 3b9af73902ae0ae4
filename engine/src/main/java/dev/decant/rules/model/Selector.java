package dev.decant.rules.model;

import dev.decant.host.Regex;
import dev.decant.resolve.Resolution;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Paths;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Says which requests a rule is about.
 *
 * @param groups how many groups a match captures
 */
public record Selector(Selector.Test test, int groups) {
  /** Tries a specifier, which need not be the request's own. */
  public interface Test {
    Regex.@Nullable Match match(String specifier, Draft file, Request request);
  }

  public Regex.@Nullable Match match(Draft file, Request request) {
    return test.match(request.specifier(), file, request);
  }

  public boolean matches(Draft file, Request request) {
    return match(file, request) != null;
  }

  public static Selector where(Predicate<String> accepts) {
    return new Selector(
        (specifier, file, request) -> accepts.test(specifier) ? whole(specifier) : null, 0);
  }

  public static Selector exact(String text) {
    return where(text::equals);
  }

  /** Matches only the prefix, wherever it ends. */
  public static Selector prefix(String text) {
    return new Selector(
        (specifier, file, request) -> specifier.startsWith(text) ? whole(text) : null, 0);
  }

  public static Selector regex(Regex regex, int groups) {
    return new Selector((specifier, file, request) -> regex.find(specifier, 0), groups);
  }

  /** Goes by the file that a specifier leads to, however it is written. */
  public static Selector leadingTo(Predicate<String> accepts) {
    return new Selector(
        (specifier, file, request) -> {
          Resolution.File target = file.resolve(specifier, request);
          return target != null && target.suffix().isEmpty() && accepts.test(target.path())
              ? whole(specifier)
              : null;
        },
        0);
  }

  /** The relative specifiers that spell out this path, whatever is there. */
  public static Selector spelling(String path) {
    return new Selector(
        (specifier, file, request) ->
            Workbench.isRelative(specifier)
                    && Paths.join(Paths.parent(file.path()), specifier).equals(path)
                ? whole(specifier)
                : null,
        0);
  }

  public static Selector anyOf(List<Selector> selectors) {
    int groups = 0;
    for (Selector selector : selectors) {
      groups = Math.max(groups, selector.groups);
    }
    return new Selector(
        (specifier, file, request) -> {
          for (Selector selector : selectors) {
            Regex.Match match = selector.test.match(specifier, file, request);
            if (match != null) {
              return match;
            }
          }
          return null;
        },
        groups);
  }

  /** Leaves out the requests of other forms. */
  public Selector among(Predicate<Request> forms) {
    return new Selector(
        (specifier, file, request) ->
            forms.test(request) ? test.match(specifier, file, request) : null,
        groups);
  }

  public static Regex.Match whole(String text) {
    return new Regex.Match(0, text.length(), List.of(text), Map.of());
  }
}
