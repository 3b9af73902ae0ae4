package dev.decant.rules.kinds;

import dev.decant.host.Regex;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * A module whose members are each imported from a module of their own.
 *
 * @param path of a member's module; no answer leaves the member where it is
 * @param styles give the stylesheet of a member
 * @param renamed the new specifier of a request that names no member, if the template needs none
 */
public record Library(
    Selector selector, Mapper path, Styles styles, Mapper renamed, Set<Trait> traits) {
  /** The ways in which libraries, and the tools that split them, differ. */
  public enum Trait {
    /** A member's module exports it by name, not as its default. */
    NAMED,
    /** A default or namespace binding that stays is an error. */
    REFUSES_BINDING,
    /** So is a bare import, {@code export *} or a call that takes the whole module. */
    REFUSES_WHOLE,
    REEXPORTS,
    /** {@code require} and {@code import()}. */
    CALLS,
    /** {@code _.map} on a default or namespace binding. */
    READS,
    /** Calling that binding is an error. */
    REFUSES_WRAPPING,
    DROPS_UNUSED,
    /** Import attributes, or a binding that stays, keep the whole statement as it is. */
    ALL_OR_NOTHING,
    DEFAULT_BY_LOCAL_NAME,
    NAMESPACE_BY_LOCAL_NAME,
    /** A stylesheet is imported under the member's local name and {@code Css}. */
    BINDS_STYLES
  }

  /** Finds the stylesheet that goes with a member. */
  public interface Styles {
    Styles NONE = (member, path) -> null;

    @Nullable String of(Subject member, String path);
  }

  public Library(Selector selector, Mapper path, Styles styles, Set<Trait> traits) {
    this(selector, path, styles, subject -> null, traits);
  }

  boolean has(Trait trait) {
    return traits.contains(trait);
  }

  /** Chooses a member's template by the first pattern that its name matches. */
  public static Mapper byMember(List<Map.Entry<Selector, Mapper>> choices, Mapper otherwise) {
    return subject -> {
      for (Map.Entry<Selector, Mapper> choice : choices) {
        Regex.Match match =
            choice.getKey().test().match(subject.member(), subject.file(), subject.request());
        if (match != null) {
          return choice.getValue().map(subject.withMemberGroups(match.groups()));
        }
      }
      return otherwise.map(subject);
    };
  }
}
