package dev.decant.plugin;

import dev.decant.graph.Contents;
import dev.decant.host.FileSystem;
import dev.decant.resolve.Resolver;
import dev.decant.text.InputException;
import dev.decant.text.InternalFault;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What a session has read. It outlives changes to other files, so that an edit costs one parse and
 * no second look at the folders of large packages.
 */
final class Disk implements FileSystem {
  private final FileSystem files;
  private final ImportScanner scanner;
  private final Map<String, @Nullable Map<String, EntryKind>> listings = new HashMap<>();
  private final Map<String, Contents> parsed = new HashMap<>();
  private final Map<String, Boolean> suspects = new HashMap<>();

  Disk(FileSystem files, ImportScanner scanner) {
    this.files = files;
    this.scanner = scanner;
  }

  /** Drops what is known of a file or a folder. */
  void forget(String path) {
    listings.remove(path);
    parsed.remove(path);
    suspects.remove(path);
  }

  /** Never fails: a fault, even one of ours, costs only the file that set it off. */
  Contents contents(String path, Resolver resolver) {
    Contents known = parsed.get(path);
    if (known == null) {
      try {
        known = Contents.parse(TextFile.read(files, path).source(), resolver);
      } catch (InputException e) {
        known = Contents.opaque(new Source(path, ""), e.diagnostic());
      } catch (RuntimeException e) {
        known = Contents.opaque(new Source(path, ""), InternalFault.describe(path, e));
      }
      parsed.put(path, known);
    }
    return known;
  }

  /** Null if it cannot be read. */
  @Nullable Source source(String path) {
    try {
      return TextFile.read(files, path).source();
    } catch (InputException e) {
      return null;
    }
  }

  /** See {@link ImportScanner#mayPassNamesOn}. */
  boolean mayPassNamesOn(String path) {
    Boolean known = suspects.get(path);
    if (known == null) {
      Source source = source(path);
      known = source != null && scanner.mayPassNamesOn(source.text());
      suspects.put(path, known);
    }
    return known;
  }

  @Override
  public @Nullable Map<String, EntryKind> list(String directory) {
    if (!listings.containsKey(directory)) {
      listings.put(directory, files.list(directory));
    }
    return listings.get(directory);
  }

  @Override
  public @Nullable Stat stat(String path) {
    return files.stat(path);
  }

  @Override
  public @Nullable String realPath(String path) {
    return files.realPath(path);
  }

  @Override
  public @Nullable String readUtf8(String path) throws IOException {
    return files.readUtf8(path);
  }

  @Override
  public byte[] readBytes(String path) throws IOException {
    return files.readBytes(path);
  }

  @Override
  public void write(String path, byte[] content) throws IOException {
    files.write(path, content);
    listings.remove(Paths.parent(path));
    listings.remove(Paths.parent(Paths.parent(path)));
  }

  @Override
  public void delete(String path) throws IOException {
    files.delete(path);
  }
}
