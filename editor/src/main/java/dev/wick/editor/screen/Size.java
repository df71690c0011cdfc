package dev.wick.editor.screen;

/** The extent of a screen in cells. */
public record Size(int columns, int rows) {
  /** Refuses a size without cells. */
  public Size {
    if (columns < 1 || rows < 1) {
      throw new IllegalArgumentException("A screen cannot be " + columns + "x" + rows);
    }
  }
}
