package dev.decant.project;

import dev.decant.barrels.Blocker;
import dev.decant.barrels.Outcome;
import dev.decant.text.Place;
import java.util.ArrayList;
import java.util.List;
import java.util.function.UnaryOperator;

/** Takes outcomes from the text that was planned back to the text that the user wrote. */
final class Relocation {
  private final UnaryOperator<Place> original;

  Relocation(UnaryOperator<Place> original) {
    this.original = original;
  }

  List<Outcome> ofAll(List<Outcome> outcomes) {
    List<Outcome> relocated = new ArrayList<>(outcomes.size());
    outcomes.forEach(outcome -> relocated.add(of(outcome)));
    return relocated;
  }

  private Outcome of(Outcome outcome) {
    List<Outcome.Name> names = new ArrayList<>();
    for (Outcome.Name name : outcome.names()) {
      List<Place> hops = new ArrayList<>();
      name.hops().forEach(hop -> hops.add(original.apply(hop)));
      names.add(new Outcome.Name(name.name(), hops, name.origin(), name.specifier()));
    }
    Blocker blocker = outcome.blocker();
    return new Outcome(
        original.apply(outcome.place()),
        outcome.specifier(),
        outcome.barrel(),
        names,
        outcome.rewritten(),
        blocker == null ? null : of(blocker),
        outcome.carried().stream().map(this::of).toList());
  }

  private Blocker of(Blocker blocker) {
    Place place = original.apply(blocker.place());
    return new Blocker(blocker.rule(), place, blocker.cause(), blocker.remedy());
  }
}
