package dev.decant.cli;

import dev.decant.Location;
import dev.decant.Message;
import dev.decant.graph.Module;
import dev.decant.text.Diagnostic;
import dev.decant.text.DiagnosticPrinter;
import dev.decant.text.Encoding;
import dev.decant.text.Ink;
import dev.decant.text.Paths;
import dev.decant.text.Place;
import java.util.function.Function;

/** One output stream. Nothing from a user's files reaches a terminal through it unfiltered. */
final class Printer {
  /** Every write is a system call. */
  private static final int BUFFER_SIZE = 1 << 14;

  private final Terminal.Stream stream;
  private final String directory;
  private final boolean isTty;
  private final boolean colour;
  private String pending = "";

  Printer(Terminal.Stream stream, String directory, boolean colour) {
    this.stream = stream;
    this.directory = directory;
    this.isTty = stream.isTty();
    this.colour = colour && isTty;
  }

  /** Adds to the current line. */
  Printer add(Ink ink, String text) {
    append(ink.paint(text, colour));
    return this;
  }

  /** Ends the current line with this text. */
  void line(String text) {
    append(Ink.printable(text) + "\n");
  }

  /** An empty line, for people only. */
  void gap() {
    append(isTty ? "\n" : "");
  }

  void message(Message message) {
    append(message.render(directory, colour));
  }

  /** As {@link #message}, with each line indented. */
  void diagnostic(String indent, Diagnostic diagnostic) {
    String text = new DiagnosticPrinter(directory, colour).print(diagnostic);
    append(indent + text.substring(0, text.length() - 1).replace("\n", "\n" + indent) + "\n");
  }

  /** The real path of the working directory. */
  String directory() {
    return directory;
  }

  String where(Place place) {
    return show(place.path()) + ":" + place.line() + ":" + place.column();
  }

  String where(Location location) {
    return show(location.path()) + ":" + location.line() + ":" + location.column();
  }

  String show(Module module) {
    return module.isFile() ? show(module.path()) : module.path();
  }

  /** A path as the user would type it. */
  String show(String path) {
    String relative = Paths.relative(directory, path);
    return relative.isEmpty() ? "." : relative;
  }

  /** Prints lines that a program may be reading, so that a pipe gets exactly their bytes. */
  void verbatim(String text) {
    verbatim(text, line -> Ink.PLAIN);
  }

  /** As {@link #verbatim(String)}, with the ink that each line has on a terminal. */
  void verbatim(String text, Function<String, Ink> inkOfLine) {
    if (isTty) {
      for (int start = 0; start < text.length(); ) {
        int lineFeed = text.indexOf('\n', start);
        int end = lineFeed < 0 ? text.length() : lineFeed;
        String line =
            text.substring(start, end > start && text.charAt(end - 1) == '\r' ? end - 1 : end);
        add(inkOfLine.apply(line), line).line("");
        start = end + 1;
      }
    } else if (Encoding.hasStrayBytes(text)) {
      flush();
      stream.write(Encoding.UTF_8.encode(text));
    } else {
      append(text);
    }
  }

  /** Prints a file: its bytes to a pipe, and its text to a terminal. */
  void file(String text, byte[] bytes) {
    if (isTty) {
      verbatim(text);
    } else {
      flush();
      stream.write(bytes);
    }
  }

  void flush() {
    if (!pending.isEmpty()) {
      stream.write(pending);
      pending = "";
    }
  }

  private void append(String text) {
    pending = pending.concat(text);
    if (pending.length() >= BUFFER_SIZE) {
      flush();
    }
  }
}
