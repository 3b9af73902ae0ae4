package dev.decant.analysis.findings;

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
 * @param baseline the path of the baseline file, if one is configured
 */
public record FindingSettings(
    Map<FindingKind, Severity> severities,
    List<Budget> budgets,
    double largePackage,
    @Nullable String baseline) {

  private static final double LARGE_PACKAGE = 150_000;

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
              baseline.isPresent() ? Paths.join(setting.directory(), baseline.string()) : null);
        });
  }

  public Severity severityOf(FindingKind kind) {
    return severities.getOrDefault(kind, kind.defaultSeverity());
  }
}
