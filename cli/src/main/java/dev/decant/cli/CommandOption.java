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
record CommandOption(
    String name,
    @Nullable String alias,
    @Nullable String valueName,
    List<String> choices,
    String help) {
  static final CommandOption CONFIG =
      valued("--config", "FILE", "use this configuration, not the nearest one").or("-c");
  static final CommandOption SIDE_EFFECTS =
      choice(
          "--side-effects",
          "MODE",
          Setting.spell(SideEffects.values()),
          "what to do about modules with effects");
  static final CommandOption PROFILE =
      valued("--profile", "NAME", "use this profile's rules and variables");
  static final CommandOption FORMAT =
      choice("--format", "FORMAT", List.of("text", "json"), "the form of the result");
  static final CommandOption VERBOSE = toggle("--verbose", "list every import and every reason");
  static final CommandOption QUIET = toggle("--quiet", "print no summary and no warnings").or("-q");
  static final CommandOption HELP = toggle("--help", "show this help").or("-h");
  static final CommandOption VERSION = toggle("--version", "print the version").or("-v");

  /** What every command takes besides its own. */
  static final List<CommandOption> COMMON = List.of(CONFIG, VERBOSE, QUIET, HELP);

  static CommandOption toggle(String name, String help) {
    return new CommandOption(name, null, null, List.of(), help);
  }

  static CommandOption valued(String name, String valueName, String help) {
    return new CommandOption(name, null, valueName, List.of(), help);
  }

  static CommandOption choice(String name, String valueName, List<String> choices, String help) {
    return new CommandOption(name, null, valueName, choices, help);
  }

  CommandOption or(String shortName) {
    return new CommandOption(name, shortName, valueName, choices, help);
  }
}
