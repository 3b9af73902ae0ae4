package dev.decant.rules.plugins;

import dev.decant.resolve.Resolution;
import dev.decant.rules.kinds.ReplaceRule;
import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Selector;
import dev.decant.rules.model.Step;
import dev.decant.rules.model.Subject;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * webpack's NormalModuleReplacementPlugin. It tries its pattern on the specifier, and then on the
 * path that the specifier resolves to.
 */
record NormalModuleReplacement(Selector pattern, @Nullable Callback function, String text) {
  /** Takes the constructor's arguments in a row, as a pair, or under their names. */
  static Step read(Reading reading, List<Setting> arguments) {
    Setting first = arguments.get(0);
    List<Setting> pair = arguments;
    if (arguments.size() == 1) {
      pair =
          first.json() instanceof Json.Arr
              ? first.list(item -> item)
              : first.object(keys -> List.of(keys.get("resourceRegExp"), keys.get("newResource")));
    }
    if (pair.size() != 2) {
      throw first.error("must be a regular expression and its replacement", null);
    }
    Setting target = pair.get(1);
    boolean isFunction = Callback.isOne(target);
    NormalModuleReplacement plugin =
        new NormalModuleReplacement(
            reading.regex(pair.get(0)),
            isFunction ? reading.callback(target) : null,
            isFunction ? "" : target.string());
    return new Step(
        new ReplaceRule(
            Selector.where(specifier -> true).among(request -> !request.typeOnly()), plugin::map),
        path -> true,
        true);
  }

  private @Nullable String map(Subject subject) {
    if (pattern.matches(subject.file(), subject.request())) {
      String request =
          function == null ? text : edited(function, subject, Json.Obj.EMPTY).string("request");
      if (!subject.specifier().equals(request)) {
        return request;
      }
    }
    Resolution.File resolved = subject.file().resolve(subject.specifier(), subject.request());
    String resource = resolved == null ? "" : resolved.path() + resolved.suffix();
    if (resolved == null
        || pattern.test().match(resource, subject.file(), subject.request()) == null) {
      return null;
    }
    if (function == null) {
      return Paths.join(Paths.parent(resolved.path()), text);
    }
    Json.Obj createData = Json.Obj.EMPTY.with("resource", Json.of(resource));
    String changed = edited(function, subject, createData).object("createData").string("resource");
    return resource.equals(changed) ? null : changed;
  }

  private static Json.Obj edited(Callback function, Subject subject, Json.Obj createData) {
    String importer = subject.file().path();
    Json.Obj data =
        Json.Obj.EMPTY
            .with("request", Json.of(subject.specifier()))
            .with("context", Json.of(Paths.parent(importer)))
            .with("contextInfo", Json.Obj.EMPTY.with("issuer", Json.of(importer)))
            .with("createData", createData);
    return function.call(data).object("first");
  }
}
