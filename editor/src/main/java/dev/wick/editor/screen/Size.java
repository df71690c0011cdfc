package dev.wick.editor.screen;

/** The extent of a screen in cells. */
public record Size(int columns, int rows) {
  /** The most cells that a screen made up by a program may have. */
  public static final int MOST_CELLS = 4_000_000;

  /** Refuses a size without cells. */
  public Size {
    if (columns < 1 || rows < 1) {
      throw new IllegalArgumentException("A screen cannot be " + columns + "x" + rows);
    }
  }
}
