package dev.decant.project;

import dev.decant.text.Edit;
import dev.decant.text.Edits;
import dev.decant.text.Source;
import dev.decant.text.TextFile;
import java.util.List;

/** The edits to one file, as it was when it was read. */
public record Change(TextFile file, List<Edit> edits) {
  public String path() {
    return file.source().path();
  }

  public String newText() {
    return Edits.apply(file.source().text(), edits);
  }

  public Source newSource() {
    return new Source(path(), newText());
  }

  public byte[] newBytes() {
    return file.encode(newText());
  }

  /** This change and a later one, which is to the text that this one gives. */
  public Change followedBy(Change later) {
    return new Change(file, Edits.compose(file.source().text(), edits, later.edits));
  }
}
