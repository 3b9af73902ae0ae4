package dev.decant;

import dev.decant.project.FollowUp;
import dev.decant.text.Setting;
import java.util.List;

/**
 * A change to what a barrel re-exports.
 *
 * @param action {@code flattened} or {@code removed}
 * @param subjects the specifiers of the stars that are flattened, or the names that are removed
 */
public record BarrelEdit(String path, String action, List<String> subjects) {
  static BarrelEdit of(FollowUp followUp) {
    return new BarrelEdit(
        followUp.change().path(), Setting.spell(followUp.kind()), followUp.subjects());
  }
}
