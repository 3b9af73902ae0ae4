package dev.decant;

import dev.decant.project.Change;
import dev.decant.text.Encoding;
import dev.decant.text.UnifiedDiff;

/** A file that is rewritten or deleted. */
public final class FileChange {
  private final Change change;
  private final boolean deleted;
  private final String nameInDiff;

  FileChange(Change change, boolean deleted, String nameInDiff) {
    this.change = change;
    this.deleted = deleted;
    this.nameInDiff = nameInDiff;
  }

  /** Absolute, with forward slashes. */
  public String path() {
    return change.path();
  }

  public boolean isDeleted() {
    return deleted;
  }

  /** The text after the change, which is empty for a deleted file. */
  public String newText() {
    return deleted ? "" : change.newText();
  }

  /** A unified diff to read. Bytes that are not UTF-8 stand in it as lone surrogates. */
  public String diff() {
    return deleted
        ? UnifiedDiff.ofDeletion(nameInDiff, change.file())
        : UnifiedDiff.ofEdits(nameInDiff, change.file(), change.edits());
  }

  /** The diff to give to {@code git apply}, which is exact whatever the file's encoding. */
  public byte[] diffBytes() {
    return Encoding.UTF_8.encode(diff());
  }
}
