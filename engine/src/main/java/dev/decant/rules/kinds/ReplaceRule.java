package dev.decant.rules.kinds;

import dev.decant.host.Regex;
import dev.decant.resolve.Resolution;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Draft;
import dev.decant.rules.model.Mapper;
import dev.decant.rules.model.Rule;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Subject;
import dev.decant.syntax.facts.Request;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import java.util.List;

/** Gives requests other specifiers. The first entry that has an answer for a request has it. */
public record ReplaceRule(List<Replacement> entries) implements Rule {
  /** {@code target} gives the whole new specifier, or the absolute path of a file. */
  public record Replacement(Selector selector, Mapper target) {}

  public ReplaceRule(Selector selector, Mapper target) {
    this(List.of(new Replacement(selector, target)));
  }

  @Override
  public void apply(Draft file) {
    file.forEachRequest(
        request -> {
          for (Replacement entry : entries) {
            Regex.Match match = entry.selector().match(file, request);
            String target =
                match == null ? null : entry.target().map(new Subject(file, request, match));
            if (target != null) {
              redirect(file, request, target);
              return;
            }
          }
        });
  }

  private static void redirect(Draft file, Request request, String target) {
    if (target.equals(request.specifier())) {
      return;
    }
    String specifier =
        Paths.isAbsolute(target) ? file.specifierOf(Paths.normalize(target)) : target;
    Resolution.File found = file.resolve(specifier, request);
    // A replacement that wraps the original must still get the original.
    if (found == null || !found.path().equals(file.path())) {
      file.respecify(request, specifier);
    }
  }

  /** Passes each answer through the user's resolver, which may decline. */
  public static Mapper resolvedBy(Mapper target, Callback resolver) {
    return subject -> {
      String specifier = target.map(subject);
      if (specifier == null) {
        return null;
      }
      Json answer = resolver.call(Json.of(specifier), Json.of(subject.file().path()));
      String id = answer.object("result").string("id");
      id = id != null ? id : answer.string("result");
      return id == null || id.isEmpty() ? specifier : id;
    };
  }

  /** A function of the specifier and the importer's path. */
  public static Mapper calling(Callback function) {
    return subject -> function.text(Json.of(subject.specifier()), Json.of(subject.file().path()));
  }
}
