package dev.decant.rules.kinds;

import dev.decant.rules.model.Callback;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Refusal;
import dev.decant.text.InputException;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import dev.decant.text.TextFile;
import dev.decant.text.Urls;
import java.io.IOException;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** The places from which the new source of a package can come. */
public final class Origins {
  private static final int TIMEOUT_MILLIS = 30_000;
  private static final int MAX_BYTES = 16 << 20;

  /** One such place. */
  public interface Origin {
    /** Null to keep the original without a word. A {@link Refusal} says why it cannot be had. */
    @Nullable String read(String specifier);

    /** The file, if it is one. */
    default @Nullable String path() {
      return null;
    }
  }

  private Origins() {}

  public static Origin file(Reading reading, String path) {
    return new Origin() {
      @Override
      public String read(String specifier) {
        try {
          return TextFile.read(reading.host().files(), path).source().text();
        } catch (InputException e) {
          throw new Refusal(path + ": " + e.diagnostic().cause(), null);
        }
      }

      @Override
      public String path() {
        return path;
      }
    };
  }

  public static Origin function(Callback callback) {
    return specifier -> {
      String text = callback.text(Json.of(specifier));
      if (text == null) {
        throw new Refusal("the function returned nothing", null);
      }
      return text;
    };
  }

  /** Reads {@code timeout}, {@code maxBytes} and {@code integrity}. */
  public static Json.Obj limits(Keys keys) {
    Setting integrity = keys.get("integrity");
    String hash = integrity.string("");
    if (integrity.isPresent()
        && List.of("sha256-", "sha384-", "sha512-").stream().noneMatch(hash::startsWith)) {
      throw integrity.error(
          "must start with sha256-, sha384- or sha512-", "give the digest in base64 after that");
    }
    return Json.Obj.EMPTY
        .with("timeout", positive(keys.get("timeout"), TIMEOUT_MILLIS))
        .with("maxBytes", positive(keys.get("maxBytes"), MAX_BYTES))
        .with("integrity", Json.of(hash));
  }

  private static Json positive(Setting setting, int fallback) {
    if (setting.json() instanceof Json.Num number && number.value() > 0) {
      return number;
    }
    if (setting.isPresent()) {
      throw setting.mismatch("a positive number");
    }
    return Json.of(fallback);
  }

  /** {@code init} holds the options of {@code fetch}, and {@code query}. */
  public static Origin url(
      Reading reading, Setting place, String url, Json.Obj init, Json.Obj limits) {
    if (reading.willRun() && !url.startsWith("https://") && !url.startsWith("http://")) {
      throw place.error("must start with https:// or http://", null);
    }
    reading.requireJavaScript(place, "is a download");
    String request = limits.with("url", Json.of(url)).with("init", init).compact();
    return specifier -> {
      try {
        return Objects.requireNonNull(reading.host().javaScript()).download(request);
      } catch (IOException e) {
        throw new Refusal(String.valueOf(e.getMessage()), null);
      }
    };
  }

  /**
   * Reads {@code server}, {@code project}, {@code path}, {@code ref} and {@code token}.
   *
   * @param text reads one of them as the dialect does
   * @param tokenless what happens without a token; null to download all the same
   */
  public static Origin gitLab(
      Reading reading,
      Keys keys,
      Function<Setting, String> text,
      Json.Obj limits,
      @Nullable Origin tokenless) {
    Setting server = keys.get("server");
    Setting project = keys.get("project");
    Setting ref = keys.get("ref");
    Setting given = keys.get("token");
    String base = text.apply(server);
    String url =
        (base.contains("://") ? "" : "https://")
            + (base.endsWith("/") ? base : base + "/")
            + "api/v4/projects/"
            + segment(project.json() instanceof Json.Num id ? id.compact() : text.apply(project))
            + "/repository/files/"
            + segment(text.apply(keys.get("path")))
            + "/raw";
    String token = given.isPresent() ? text.apply(given) : reading.variable("GITLAB_TOKEN");
    Json.Obj query =
        Json.Obj.EMPTY.with("ref", Json.of(ref.isPresent() ? text.apply(ref) : "HEAD"));
    Json.Obj init = Json.Obj.EMPTY.with("query", query);
    if (token != null && !token.isEmpty()) {
      init = init.with("headers", Json.Obj.EMPTY.with("PRIVATE-TOKEN", Json.of(token)));
    } else if (tokenless != null) {
      return tokenless;
    }
    return url(reading, server, url, init, limits);
  }

  private static String segment(String text) {
    return Urls.encodePath(text).replace("/", "%2F");
  }
}
