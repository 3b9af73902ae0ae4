package dev.decant;

import dev.decant.project.Change;
import dev.decant.text.Paths;
import dev.decant.text.SourceMap;
import dev.decant.text.Urls;

/** One file as it should be built. If the result has errors, that is the file as it was. */
public final class Transformed {
  private final Change change;
  private final Result result;

  Transformed(Change change, Result result) {
    this.change = change;
    this.result = result;
  }

  public String code() {
    return change.newText();
  }

  /** The code in the file's own encoding. */
  public byte[] bytes() {
    return change.newBytes();
  }

  /** A version 3 source map as JSON, with the original under its file name. */
  public String sourceMap() {
    String name = Paths.name(change.path());
    return SourceMap.of(Urls.encodePath(name), change.file().source().text(), change.edits())
        .toJson(name);
  }

  public Result result() {
    return result;
  }
}
