package dev.decant.cli;

import dev.decant.Decant;
import dev.decant.DecantException;
import dev.decant.Message;
import dev.decant.host.Host;
import dev.decant.text.Diagnostic;
import dev.decant.text.InternalFault;
import java.io.UncheckedIOException;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The {@code decant} command. */
public final class Cli {
  private static final List<Command> COMMANDS =
      List.of(
          new CheckCommand(),
          new FixCommand(),
          new InitCommand(),
          new BarrelsCommand(),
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
    CommandLine arguments = null;
    try {
      arguments = CommandLine.parse(args, COMMANDS);
      return dispatch(arguments, console);
    } catch (UsageException e) {
      return refuse(e.problem(), arguments, console);
    } catch (DecantException e) {
      return refuse(e.problem(), arguments, console);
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

  /** A program that asked for JSON gets JSON, whatever went wrong after the flags were read. */
  private static int refuse(Message problem, @Nullable CommandLine arguments, Console console) {
    console.err().message(problem);
    if (arguments != null && "json".equals(arguments.value(CommandOption.FORMAT))) {
      new JsonReport(console.out()).print(problem);
    }
    return Command.BAD_USAGE;
  }

  private int dispatch(CommandLine arguments, Console console) {
    Command command = arguments.command();
    if (arguments.has(CommandOption.VERSION)) {
      console.out().line(Decant.VERSION);
      return Command.DONE;
    }
    if (command == null) {
      boolean asked = arguments.has(CommandOption.HELP);
      Help.overview(asked ? console.out() : console.err(), COMMANDS);
      return asked ? Command.DONE : Command.BAD_USAGE;
    }
    if (arguments.has(CommandOption.HELP)) {
      Help.command(console.out(), command.usage());
      return Command.DONE;
    }
    return command.run(new Invocation(host, terminal, console, arguments));
  }
}
