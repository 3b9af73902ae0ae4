package dev.decant.rules;

import dev.decant.host.Host;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The profiles of a configuration, and which of them a run is under. */
final class Profiles {
  /** The chosen profile's name, for a host's mode or a command that takes no {@code --profile}. */
  private static final String VARIABLE = "DECANT_PROFILE";

  record Profile(
      Setting parent,
      List<String> modes,
      Map<String, String> variables,
      Setting rules,
      Setting plugins) {}

  private final Host host;
  private final Variant variant;
  private final Map<String, Profile> declared;
  private final Map<String, String> defaults;

  /** The chosen profile, and then those that it extends. */
  private final List<String> active;

  Profiles(RuleSettings settings, Variant variant, Host host) {
    this.host = host;
    this.variant = variant;
    this.declared = settings.profiles().map(Profiles::readProfile);
    this.defaults = settings.variables().map(Profiles::text);
    declared.keySet().forEach(this::lineage);
    String chosen = variant.inPlace() ? null : choose(settings.profiles());
    this.active = chosen == null ? List.of() : lineage(chosen);
  }

  private static Profile readProfile(Setting setting) {
    return setting.object(
        keys ->
            new Profile(
                keys.get("extends"),
                keys.get("modes").strings(),
                keys.get("variables").map(Profiles::text),
                keys.get("rules"),
                keys.get("plugins")));
  }

  private static String text(Setting value) {
    Json json = value.json();
    return json instanceof Json.Bool || json instanceof Json.Num ? json.compact() : value.string();
  }

  private @Nullable String choose(Setting profiles) {
    String named = variant.profile();
    if (named == null && !declared.isEmpty()) {
      named = host.environment(VARIABLE);
    }
    if (named != null && !named.isEmpty()) {
      if (!declared.containsKey(named)) {
        throw profiles.error("has no profile " + Json.quote(named), suggestion(named));
      }
      return named;
    }
    String mode = variant.mode();
    if (mode == null || declared.containsKey(mode)) {
      return mode;
    }
    for (Map.Entry<String, Profile> profile : declared.entrySet()) {
      if (profile.getValue().modes().contains(mode)) {
        return profile.getKey();
      }
    }
    return null;
  }

  private List<String> lineage(String name) {
    List<String> names = new ArrayList<>(List.of(name));
    for (Setting parent = get(name).parent(); parent.isPresent(); ) {
      String next = declaredName(parent, parent.string());
      if (names.contains(next)) {
        throw parent.error("makes a profile extend itself", null);
      }
      names.add(next);
      parent = get(next).parent();
    }
    return names;
  }

  private String declaredName(Setting place, String name) {
    if (!declared.containsKey(name)) {
      throw place.error("names the unknown profile " + Json.quote(name), suggestion(name));
    }
    return name;
  }

  private String suggestion(String name) {
    return declared.isEmpty()
        ? "declare it under \"profiles\""
        : Spelling.suggest(name, declared.keySet());
  }

  Profile get(String name) {
    return Objects.requireNonNull(declared.get(name));
  }

  /** Every profile: first those that are not active, and last the chosen one. */
  List<String> inOrder() {
    List<String> names = new ArrayList<>(declared.keySet());
    names.removeAll(active);
    for (int i = active.size() - 1; i >= 0; i--) {
      names.add(active.get(i));
    }
    return names;
  }

  boolean isActive(String name) {
    return active.contains(name);
  }

  /** From the profile, else the environment, else the configuration's defaults. */
  @Nullable String variable(String name) {
    for (String profile : active) {
      String value = get(profile).variables().get(name);
      if (value != null) {
        return value;
      }
    }
    String value = host.environment(name);
    if (value != null) {
      return value;
    }
    // Bundlers take NODE_ENV from their mode without setting it.
    String mode = variant.mode();
    boolean implied = "production".equals(mode) || "development".equals(mode);
    return implied && name.equals("NODE_ENV") ? mode : defaults.get(name);
  }

  /** Whether a rule's {@code when} holds. An absent one does. */
  boolean holds(Setting when) {
    if (!when.isPresent() || when.json() instanceof Json.Bool) {
      return when.bool(true);
    }
    if (!(when.json() instanceof Json.Obj)) {
      return admits(when, name -> isActive(declaredName(when, name)));
    }
    return when.object(
        keys -> {
          Setting mode = keys.get("mode");
          List<Boolean> parts = new ArrayList<>();
          parts.add(holds(keys.get("profile")));
          parts.add(admits(mode, name -> name.equals(variant.mode())));
          keys.get("variables").map(value -> value).forEach((k, v) -> parts.add(has(k, v)));
          return !parts.contains(false);
        });
  }

  private boolean has(String variable, Setting wanted) {
    String value = Objects.requireNonNullElse(variable(variable), "");
    if (wanted.json() instanceof Json.Bool flag) {
      return flag.value() != List.of("", "0", "false").contains(value);
    }
    return wanted.json() instanceof Json.Num
        ? text(wanted).equals(value)
        : admits(wanted, value::equals);
  }

  /** One of the plain names must fit, if there are any, and none of those after a {@code !}. */
  private static boolean admits(Setting names, Predicate<String> fits) {
    List<Boolean> wanted = new ArrayList<>();
    boolean refused = false;
    for (String name : names.strings()) {
      if (name.startsWith("!")) {
        refused |= fits.test(name.substring(1));
      } else {
        wanted.add(fits.test(name));
      }
    }
    return !refused && (wanted.isEmpty() || wanted.contains(true));
  }
}
