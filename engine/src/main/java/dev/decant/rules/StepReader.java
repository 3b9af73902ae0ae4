package dev.decant.rules;

import dev.decant.host.Host;
import dev.decant.resolve.Resolver;
import dev.decant.rules.model.Reading;
import dev.decant.rules.model.Step;
import dev.decant.rules.plugins.PluginEntry;
import dev.decant.text.Json;
import dev.decant.text.Setting;
import dev.decant.text.Setting.Keys;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;

/** Reads every rule and plugin of a configuration, and keeps those that a variant runs. */
final class StepReader {
  private final boolean inPlace;
  private final Profiles profiles;
  private final Reading reading;
  private final Resolver resolver;
  private final List<Step> steps = new ArrayList<>();

  private StepReader(RuleSettings settings, Variant variant, Host host, Resolver resolver) {
    this.resolver = resolver;
    this.inPlace = variant.inPlace();
    this.profiles = new Profiles(settings, variant, host);
    this.reading = new Reading(host, profiles::variable, settings.paths(), true);
  }

  /** A profile's rules come before the common ones, whose input they may have to complete. */
  static List<Step> read(RuleSettings settings, Variant variant, Host host, Resolver resolver) {
    StepReader reader = new StepReader(settings, variant, host, resolver);
    for (String name : reader.profiles.inOrder()) {
      Profiles.Profile profile = reader.profiles.get(name);
      reader.add(profile.rules(), profile.plugins(), reader.profiles.isActive(name));
    }
    reader.add(settings.rules(), settings.plugins(), true);
    return reader.steps;
  }

  private void add(Setting rules, Setting plugins, boolean active) {
    for (Setting rule : rules.list(item -> item)) {
      if (!Reading.isOff(rule)) {
        RuleKind kind = RuleKind.of(rule);
        steps.addAll(rule.object(keys -> readRule(kind, keys, active)));
      }
    }
    for (PluginEntry entry : PluginEntry.all(plugins)) {
      Reading values = readingFor(entry.plugin().keepsBehaviour(), entry.when(), active);
      Predicate<String> chosen = reading.files(entry.include(), entry.exclude());
      for (Step step : entry.translate(values)) {
        if (values.willRun()) {
          steps.add(new Step(step.rule(), step.files().and(chosen), step.dependencies()));
        }
      }
    }
  }

  private Reading readingFor(boolean keepsBehaviour, Setting when, boolean active) {
    boolean holds = profiles.holds(when);
    // A rule with a condition belongs to a variant, whatever it does.
    boolean fitsSource = keepsBehaviour && (!when.isPresent() || when.json() instanceof Json.Bool);
    return reading.onlyIf(active && holds && (!inPlace || fitsSource));
  }

  private List<Step> readRule(RuleKind kind, Keys keys, boolean active) {
    Reading values = readingFor(kind.keepsBehaviour(), keys.get("when"), active);
    Step step = new OwnSyntax(values, resolver, keys).read(kind);
    Predicate<String> chosen = reading.files(keys);
    boolean dependencies = keys.get("dependencies").bool(step.dependencies());
    Predicate<String> files = path -> step.files().test(path) && chosen.test(path);
    return values.willRun() ? List.of(new Step(step.rule(), files, dependencies)) : List.of();
  }
}
