package dev.wick.editor.buffer;

/** Counts a buffer's changes, and so knows whether it is modified. */
public final class Ticks {
  private long any = 1;
  private long characters = 1;
  private boolean modified;

  Ticks() {}

  /** A number that grows with every change to characters or properties. */
  public long any() {
    return any;
  }

  /** What {@link #any()} was after the last change to characters. */
  public long characters() {
    return characters;
  }

  /** Whether the buffer has changed since it was last marked as unmodified. */
  public boolean isModified() {
    return modified;
  }

  void setModified(boolean flag) {
    modified = flag;
  }

  void countCharacterChange() {
    countPropertyChange();
    characters = any;
  }

  void countPropertyChange() {
    any++;
    modified = true;
  }
}
