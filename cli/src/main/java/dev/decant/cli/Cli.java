package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.DecantException;
import dev.decant.Message;
import dev.decant.host.Host;
import dev.decant.text.Diagnostic;
import dev.decant.text.InternalFault;
import java.io.UncheckedIOException;
import java.util.List;

/** The {@code decant} command. */
public final class Cli {
  private static final List<Command> COMMANDS =
      List.of(
          new BarrelsCommand(),
          new CheckCommand(),
          new FixCommand(),
          new TransformCommand(),
          new MigrateCommand(),
          new WhyCommand(),
          new ReportCommand(),
          new SplitCommand(),
          new IndexCommand());

  private final Host host;
  private final Terminal terminal;

  public Cli(Host host, Terminal terminal) {
    this.host = host;
    this.terminal = terminal;
  }

  /** Runs one command line, without the program's name, and returns the exit code. */
  public int run(List<String> args) {
    Console console = new Console(host, terminal);
    try {
      return dispatch(Arguments.parse(args, COMMANDS), console);
    } catch (UsageException e) {
      console.err().message(e.problem());
      return Command.BAD_USAGE;
    } catch (DecantException e) {
      console.err().message(e.problem());
      return Command.BAD_USAGE;
    } catch (UncheckedIOException e) {
      throw e; // The output itself has failed, which only the host can report.
    } catch (RuntimeException | StackOverflowError e) {
      Diagnostic fault = InternalFault.describe(null, e);
      console
          .err()
          .message(new Message(Message.Severity.ERROR, null, null, fault.cause(), fault.remedy()));
      return Command.FAULTS;
    } finally {
      console.flush();
    }
  }

  private int dispatch(Arguments arguments, Console console) {
    Command command = arguments.command();
    if (arguments.has(Flag.VERSION)) {
      console.out().line(Decant.VERSION);
      return Command.DONE;
    }
    if (command == null) {
      boolean asked = arguments.has(Flag.HELP);
      Help.overview(asked ? console.out() : console.err(), COMMANDS);
      return asked ? Command.DONE : Command.BAD_USAGE;
    }
    if (arguments.has(Flag.HELP)) {
      Help.command(console.out(), command.usage());
      return Command.DONE;
    }
    return command.run(new Invocation(host, terminal, console, arguments));
  }
}
