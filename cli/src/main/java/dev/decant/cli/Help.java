package dev.decant.cli;

import dev.decant.text.Ink;
import java.util.ArrayList;
import java.util.List;

/** The help pages, which are made from what each command says of itself. */
final class Help {
  private record Row(String term, String meaning) {}

  private Help() {}

  static void overview(Printer printer, List<Command> commands) {
    printer.line("Decant turns imports through barrel files into direct imports, safely.");
    heading(printer, "Usage");
    printer.line("  decant <command> [options]");
    List<Row> rows = new ArrayList<>();
    for (Command command : commands) {
      Command.Usage usage = command.usage();
      rows.add(new Row(usage.name() + " " + usage.operands(), usage.summary()));
    }
    table(printer, "Commands", rows);
    List<CommandOption> flags = new ArrayList<>(CommandOption.COMMON);
    flags.add(CommandOption.VERSION);
    options(printer, flags);
    printer.line("");
    printer.line("Start with \"decant fix --dry-run\". \"decant <command> --help\" has the rest.");
  }

  static void command(Printer printer, Command.Usage usage) {
    printer.verbatim(usage.details());
    heading(printer, "Usage");
    printer.line("  decant " + usage.name() + " " + usage.operands() + " [options]");
    List<CommandOption> flags = new ArrayList<>(usage.flags());
    flags.addAll(CommandOption.COMMON);
    options(printer, flags);
  }

  private static void options(Printer printer, List<CommandOption> flags) {
    List<Row> rows = new ArrayList<>();
    for (CommandOption flag : flags) {
      String alias = flag.alias() == null ? "    " : flag.alias() + ", ";
      String value = flag.valueName() == null ? "" : " " + flag.valueName();
      rows.add(new Row(alias + flag.name() + value, flag.help()));
      if (!flag.choices().isEmpty()) {
        rows.add(new Row("", "(" + String.join(", ", flag.choices()) + ")"));
      }
    }
    table(printer, "Options", rows);
  }

  private static void table(Printer printer, String title, List<Row> rows) {
    heading(printer, title);
    int width = 0;
    for (Row row : rows) {
      width = Math.max(width, row.term().length());
    }
    for (Row row : rows) {
      String gap = " ".repeat(width + 2 - row.term().length());
      printer.add(Ink.CYAN, "  " + row.term()).line(gap + row.meaning());
    }
  }

  private static void heading(Printer printer, String title) {
    printer.line("");
    printer.add(Ink.BOLD, title).line("");
  }
}
