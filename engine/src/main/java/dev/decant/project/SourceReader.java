package dev.decant.project;

import dev.decant.graph.Contents;
import dev.decant.host.FileSystem;
import dev.decant.text.Encoding;
import dev.decant.text.InputException;
import dev.decant.text.InternalFault;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;

/** Reads scripts for the graph, and remembers what it takes to write them back. */
final class SourceReader {
  private final FileSystem files;
  private final Map<String, Encoding> unusualEncodings = new ConcurrentHashMap<>();

  SourceReader(FileSystem files) {
    this.files = files;
  }

  /** Never fails: a fault, even one of ours, costs only the file that set it off. */
  Contents read(String path, Function<Source, Contents> parser) {
    try {
      TextFile file = TextFile.read(files, path);
      if (file.encoding() != Encoding.UTF_8) {
        unusualEncodings.put(path, file.encoding());
      }
      return parser.apply(file.source());
    } catch (InputException e) {
      return Contents.opaque(new Source(path, ""), e.diagnostic());
    } catch (RuntimeException e) {
      return Contents.opaque(new Source(path, ""), InternalFault.describe(path, e));
    }
  }

  TextFile fileOf(Source source) {
    return new TextFile(source, unusualEncodings.getOrDefault(source.path(), Encoding.UTF_8));
  }
}
