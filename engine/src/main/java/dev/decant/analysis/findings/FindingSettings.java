package dev.decant.analysis.findings;

import dev.decant.config.PathPatterns;
import dev.decant.text.Json;
import dev.decant.text.Paths;
import dev.decant.text.Setting;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * The {@code findings} key.
 *
 * @param largePackage the source bytes from which a package is worth a finding
 * @param largeBarrel the most names that a barrel may export
 * @param baseline the path of the baseline file, if one is configured
 */
public record FindingSettings(
    Map<FindingKind, Severity> severities,
    List<Budget> budgets,
    double largePackage,
    PathPatterns allowedBarrels,
    int largeBarrel,
    @Nullable String baseline) {

  private static final double LARGE_PACKAGE = 150_000;
  private static final int LARGE_BARREL = 50;

  /** Reads and checks the key, or throws an {@code InputException}. */
  public static FindingSettings read(Setting setting) {
    return setting.object(
        keys -> {
          Map<FindingKind, Severity> severities = new EnumMap<>(FindingKind.class);
          for (FindingKind kind : FindingKind.values()) {
            Severity severity = keys.get(kind.id()).choice(Severity.values());
            severities.put(kind, severity != null ? severity : kind.defaultSeverity());
          }
          Setting large = keys.get("largePackage");
          Setting baseline = keys.get("baseline");
          return new FindingSettings(
              severities,
              keys.get("budgets").list(Budget::read),
              large.isPresent() ? Budget.size(large) : LARGE_PACKAGE,
              new PathPatterns(setting.directory(), keys.get("allowedBarrels").strings()),
              nameLimit(keys.get("largeBarrel")),
              baseline.isPresent() ? Paths.join(setting.directory(), baseline.string()) : null);
        });
  }

  private static int nameLimit(Setting limit) {
    if (!limit.isPresent()) {
      return LARGE_BARREL;
    }
    if (limit.json() instanceof Json.Num number && number.value() >= 0) {
      return (int) number.value();
    }
    throw limit.error("must be a number of names", null);
  }

  public Severity severityOf(FindingKind kind) {
    return severities.getOrDefault(kind, kind.defaultSeverity());
  }
}
