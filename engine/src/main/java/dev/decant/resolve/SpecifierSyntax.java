package dev.decant.resolve;

import dev.decant.text.Paths;
import dev.decant.text.Urls;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** What can be told from a specifier's text alone. */
public final class SpecifierSyntax {
  /** Node's modules that need no {@code node:}. Later ones all do, so this list is final. */
  private static final Set<String> BUILTINS =
      new HashSet<>(
          TextParts.of(
              """
              _http_agent _http_client _http_common _http_incoming _http_outgoing _http_server \
              _stream_duplex _stream_passthrough _stream_readable _stream_transform _stream_wrap \
              _stream_writable _tls_common _tls_wrap assert assert/strict async_hooks buffer \
              child_process cluster console constants crypto dgram diagnostics_channel dns \
              dns/promises domain events fs fs/promises http http2 https inspector \
              inspector/promises module net os path path/posix path/win32 perf_hooks process \
              punycode querystring readline readline/promises repl stream stream/consumers \
              stream/promises stream/web string_decoder sys timers timers/promises tls \
              trace_events tty url util util/types v8 vm wasi worker_threads zlib\
              """,
              " "));

  private SpecifierSyntax() {}

  static boolean isRelative(String specifier) {
    int dots = specifier.startsWith("..") ? 2 : specifier.startsWith(".") ? 1 : 0;
    return dots > 0
        && (specifier.length() == dots
            || specifier.charAt(dots) == '/'
            || specifier.charAt(dots) == '\\');
  }

  static boolean isPath(String specifier) {
    return isRelative(specifier) || Paths.isAbsolute(specifier);
  }

  /** Whether the specifier can only mean a folder, even beside a file of the same name. */
  static boolean namesFolder(String specifier) {
    String last = Paths.name(specifier);
    return last.isEmpty() || last.equals(".") || last.equals("..");
  }

  /** The built-in module's name with its scheme, or null if the specifier names none. */
  static @Nullable String builtin(String specifier) {
    if (specifier.startsWith("node:") || specifier.startsWith("bun:")) {
      return specifier;
    }
    return BUILTINS.contains(specifier) ? "node:" + specifier : null;
  }

  /** The first segment, or the first two if there is a scope. */
  public static String packageName(String specifier) {
    int slash = specifier.indexOf('/');
    if (slash >= 0 && specifier.startsWith("@")) {
      slash = specifier.indexOf('/', slash + 1);
    }
    return slash < 0 ? specifier : specifier.substring(0, slash);
  }

  /** What follows the package's name, as a key of {@code exports}: {@code .} or {@code ./a}. */
  static String subpath(String specifier) {
    return "." + specifier.substring(packageName(specifier).length());
  }

  /** The package on DefinitelyTyped that declares the types of {@code name}. */
  static String typesPackage(String name) {
    return "@types/" + (name.startsWith("@") ? name.substring(1).replace("/", "__") : name);
  }

  /** The reverse of {@link #typesPackage}; any other name stays. */
  static String typedPackage(String name) {
    if (!name.startsWith("@types/")) {
      return name;
    }
    String typed = name.substring("@types/".length());
    return typed.contains("__") ? "@" + typed.replace("__", "/") : typed;
  }

  /** The specifier up to its query or fragment. A leading {@code #} starts no fragment. */
  static String withoutSuffix(String specifier) {
    int query = specifier.indexOf('?');
    int fragment = specifier.indexOf('#', 1);
    int end = query < 0 || (fragment >= 0 && fragment < query) ? fragment : query;
    return end < 0 ? specifier : specifier.substring(0, end);
  }

  /** What a URL-based loader reads: percent escapes undone, and a file URL as a path. */
  static String decodeUrl(String specifier) {
    String path = specifier;
    if (specifier.startsWith("file:///")) {
      path = specifier.substring(specifier.startsWith(":/", 9) ? 8 : 7);
    } else if (specifier.startsWith("file://")) {
      path = specifier.substring(5);
    }
    // Node refuses an escaped separator.
    return path.indexOf('%') < 0 ? path : Urls.decode(path, "/\\");
  }
}
