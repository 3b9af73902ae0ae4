package dev.decant.cli.jvm;

import dev.decant.host.FileSystem;
import dev.decant.host.Host;
import dev.decant.host.Regex;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** This machine's disk, environment and cores. It holds nothing that needs closing. */
public final class JvmHost implements Host {
  private final FileSystem files = new DiskFileSystem();
  private final int threads = Runtime.getRuntime().availableProcessors();

  @Override
  public FileSystem files() {
    return files;
  }

  @Override
  public @Nullable String environment(String variable) {
    return System.getenv(variable);
  }

  @Override
  public Regex regex(String pattern, String flags) {
    return new JvmRegex(pattern, flags);
  }

  @Override
  public String git(String directory, List<String> arguments) throws IOException {
    ChildProcess.Exit exit = ChildProcess.run("git", directory, arguments);
    if (exit.code() != 0) {
      throw new IOException(exit.stderr().lines().findFirst().orElse("git failed"));
    }
    return exit.stdout();
  }

  @Override
  public String asset(String name) throws IOException {
    try (InputStream in = JvmHost.class.getResourceAsStream("/dev/decant/assets/" + name)) {
      if (in == null) {
        throw new IOException("it is not in the jar");
      }
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    }
  }

  @Override
  public <T, R> List<R> map(List<T> items, Function<T, R> work) {
    return ParallelMap.apply(items, work, threads);
  }
}
