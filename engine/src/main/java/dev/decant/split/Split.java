package dev.decant.split;

import dev.decant.host.FileSystem;
import dev.decant.project.Change;
import dev.decant.text.Diagnostic;
import dev.decant.text.Edit;
import dev.decant.text.InputException;
import dev.decant.text.Paths;
import dev.decant.text.Source;
import dev.decant.text.Span;
import dev.decant.text.TextFile;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;

/**
 * What splitting a file comes to.
 *
 * @param barrel the old file's new text
 * @param files by path; none if there is nothing to part
 */
public record Split(
    TextFile original, String barrel, List<NewFile> files, List<Diagnostic> messages) {
  /** {@code exports} are those of the old file that this one now makes. */
  public record NewFile(Source source, List<String> exports) {}

  /** The same as edits. A new file is an insertion into an empty one. */
  public List<Change> changes() {
    List<Change> changes = new ArrayList<>();
    for (NewFile file : files) {
      TextFile empty = new TextFile(new Source(file.source().path(), ""), original.encoding());
      changes.add(new Change(empty, List.of(Edit.insert(0, file.source().text()))));
    }
    if (!files.isEmpty()) {
      Span all = new Span(0, original.source().text().length());
      changes.add(new Change(original, List.of(new Edit(all, barrel))));
    }
    return changes;
  }

  /**
   * Writes every file or none. The barrel comes last, so the program is whole at every moment.
   *
   * @throws InputException after taking back what was written, if a file is in the way, has changed
   *     or cannot be written
   */
  public void write(FileSystem disk) {
    if (files.isEmpty()) {
      return;
    }
    requireUnchanged(disk);
    String folder = Paths.parent(files.get(0).source().path());
    boolean newFolder = disk.stat(folder) == null;
    List<String> written = new ArrayList<>();
    try {
      for (NewFile file : files) {
        create(disk, file.source().path(), original.encode(file.source().text()));
        written.add(file.source().path());
      }
      requireUnchanged(disk);
      put(disk, original.source().path(), original.encode(barrel));
    } catch (InputException e) {
      if (newFolder) {
        written.add(folder);
      }
      throw takeBack(disk, written, e.diagnostic());
    }
  }

  private void requireUnchanged(FileSystem disk) {
    Source old = original.source();
    if (!TextFile.read(disk, old.path()).source().text().equals(old.text())) {
      throw failure(old.path(), "the file changed after it was read");
    }
  }

  private static void create(FileSystem disk, String path, byte[] content) {
    if (disk.stat(path) != null) {
      throw failure(path, "the file has appeared since the split was planned");
    }
    put(disk, path, content);
  }

  private static void put(FileSystem disk, String path, byte[] content) {
    try {
      disk.write(path, content);
    } catch (IOException e) {
      throw failure(path, "cannot write the file: " + e.getMessage());
    }
  }

  private static InputException takeBack(FileSystem disk, List<String> written, Diagnostic fault) {
    List<String> left = new ArrayList<>();
    for (String path : written) {
      try {
        if (disk.stat(path) != null) {
          disk.delete(path);
        }
      } catch (IOException e) {
        left.add(Paths.name(path));
      }
    }
    String remedy =
        left.isEmpty()
            ? "nothing was changed"
            : "the old file is untouched; delete " + String.join(", ", left);
    return new InputException(
        new Diagnostic(fault.severity(), fault.path(), fault.place(), fault.cause(), remedy));
  }

  private static InputException failure(String path, String cause) {
    return new InputException(Diagnostic.fileError(path, cause, "nothing was changed"));
  }
}
