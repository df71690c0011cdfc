package dev.wick.editor.screen;

/** How many colours a screen has. */
public enum ColorDepth {
  NONE(0),
  ANSI_16(16),
  INDEXED_256(256),
  TRUE_COLOR(1 << 24);

  private final int count;

  ColorDepth(int count) {
    this.count = count;
  }

  /** Returns the number of colours. */
  public int count() {
    return count;
  }
}
