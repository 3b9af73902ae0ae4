package dev.decant.cli;

import dev.decant.SideEffects;
import dev.decant.text.Setting;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * An option of a command.
 *
 * @param name with its two dashes
 * @param alias a dash and a letter
 * @param valueName what the help calls its value; null if it takes none
 * @param choices the values that it takes, if they are fixed
 */
record Flag(
    String name,
    @Nullable String alias,
    @Nullable String valueName,
    List<String> choices,
    String help) {
  static final Flag CONFIG =
      valued("--config", "FILE", "use this configuration, not the nearest one").or("-c");
  static final Flag SIDE_EFFECTS =
      choice(
          "--side-effects",
          "MODE",
          Setting.spell(SideEffects.values()),
          "what to do about modules with effects");
  static final Flag PROFILE = valued("--profile", "NAME", "use this profile's rules and variables");
  static final Flag FORMAT =
      choice("--format", "FORMAT", List.of("text", "json"), "the form of the result");
  static final Flag VERBOSE = toggle("--verbose", "list every import and every reason");
  static final Flag QUIET = toggle("--quiet", "print no summary and no warnings").or("-q");
  static final Flag HELP = toggle("--help", "show this help").or("-h");
  static final Flag VERSION = toggle("--version", "print the version").or("-v");

  /** What every command takes besides its own. */
  static final List<Flag> COMMON = List.of(CONFIG, VERBOSE, QUIET, HELP);

  static Flag toggle(String name, String help) {
    return new Flag(name, null, null, List.of(), help);
  }

  static Flag valued(String name, String valueName, String help) {
    return new Flag(name, null, valueName, List.of(), help);
  }

  static Flag choice(String name, String valueName, List<String> choices, String help) {
    return new Flag(name, null, valueName, choices, help);
  }

  Flag or(String shortName) {
    return new Flag(name, shortName, valueName, choices, help);
  }
}
