package dev.decant.cli;

import dev.decant.text.Setting;
import dev.decant.text.Spelling;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A parsed command line. Flags may stand anywhere before {@code --}, also before the command. */
final class CommandLine {
  private final List<Command> commands;
  private final Map<String, List<String>> values = new HashMap<>();
  private final List<String> operands = new ArrayList<>();
  private @Nullable Command command;

  private CommandLine(List<Command> commands) {
    this.commands = commands;
  }

  /** Parses the words after the program's name, or throws a {@link UsageException}. */
  static CommandLine parse(List<String> words, List<Command> commands) {
    CommandLine arguments = new CommandLine(commands);
    arguments.read(words.iterator());
    for (Command other : commands) {
      for (CommandOption flag : other.usage().flags()) {
        arguments.checkApplies(flag, other);
      }
    }
    return arguments;
  }

  @Nullable Command command() {
    return command;
  }

  List<String> operands() {
    return operands;
  }

  boolean has(CommandOption flag) {
    return values.containsKey(flag.name());
  }

  /** Every value of a flag that may be repeated. */
  List<String> values(CommandOption flag) {
    return values.getOrDefault(flag.name(), List.of());
  }

  /** The last value given. */
  @Nullable String value(CommandOption flag) {
    List<String> given = values(flag);
    return given.isEmpty() ? null : given.get(given.size() - 1);
  }

  <E extends Enum<E>> @Nullable E choice(CommandOption flag, E[] constants) {
    String value = value(flag);
    return value == null ? null : constants[Setting.spell(constants).indexOf(value)];
  }

  private void read(Iterator<String> words) {
    boolean flagsEnded = false;
    while (words.hasNext()) {
      String word = words.next();
      if (!flagsEnded && word.equals("--")) {
        flagsEnded = true;
      } else if (!flagsEnded && word.startsWith("-")) {
        readFlag(word, words);
      } else if (command != null) {
        operands.add(word);
      } else if (word.equals("help")) {
        values.put(CommandOption.HELP.name(), new ArrayList<>());
      } else {
        command = commandNamed(word);
      }
    }
  }

  private void readFlag(String word, Iterator<String> words) {
    int equals = word.indexOf('=');
    CommandOption flag = flagNamed(equals < 0 ? word : word.substring(0, equals));
    List<String> given = values.computeIfAbsent(flag.name(), name -> new ArrayList<>());
    if (flag.valueName() == null) {
      if (equals >= 0) {
        throw new UsageException(
            flag.name() + " takes no value", "write " + flag.name() + " alone");
      }
      return;
    }
    String value = equals >= 0 ? word.substring(equals + 1) : words.hasNext() ? words.next() : "";
    if (value.isEmpty() || (equals < 0 && value.startsWith("--"))) {
      String wanted =
          flag.choices().isEmpty() ? flag.valueName() : String.join("|", flag.choices());
      throw new UsageException(
          flag.name() + " needs a value", "write " + flag.name() + " " + wanted);
    }
    if (!flag.choices().isEmpty() && !flag.choices().contains(value)) {
      throw new UsageException(
          flag.name() + " cannot be \"" + value + "\"", Spelling.suggest(value, flag.choices()));
    }
    given.add(value);
  }

  private Command commandNamed(String name) {
    List<String> names = new ArrayList<>();
    for (Command candidate : commands) {
      if (candidate.usage().name().equals(name)) {
        return candidate;
      }
      names.add(candidate.usage().name());
    }
    throw new UsageException("unknown command \"" + name + "\"", Spelling.suggest(name, names));
  }

  /** The command's own flags come first, since two commands may give one name different values. */
  private CommandOption flagNamed(String name) {
    List<CommandOption> flags =
        new ArrayList<>(command == null ? List.of() : command.usage().flags());
    flags.addAll(CommandOption.COMMON);
    flags.add(CommandOption.VERSION);
    commands.forEach(other -> flags.addAll(other.usage().flags()));
    List<String> names = new ArrayList<>();
    for (CommandOption flag : flags) {
      if (name.equals(flag.name()) || name.equals(flag.alias())) {
        return flag;
      }
      names.add(flag.name());
    }
    String nearest = Spelling.nearest(name, names);
    String help = "decant " + (command == null ? "" : command.usage().name() + " ") + "--help";
    throw new UsageException(
        "unknown option \"" + name + "\"",
        nearest != null
            ? "did you mean \"" + nearest + "\"?"
            : "\"" + help + "\" lists the options");
  }

  private void checkApplies(CommandOption flag, Command owner) {
    if (command == null || !has(flag)) {
      return;
    }
    for (CommandOption own : command.usage().flags()) {
      if (own.name().equals(flag.name())) {
        return;
      }
    }
    throw new UsageException(
        flag.name() + " is not an option of " + command.usage().name(),
        "it belongs to \"decant " + owner.usage().name() + "\"");
  }
}
