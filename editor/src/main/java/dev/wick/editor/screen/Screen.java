package dev.wick.editor.screen;

/**
 * A front end's display. Only the thread that runs Lisp calls these methods. Those with a default
 * are for what only a terminal has.
 */
public interface Screen {
  /** Returns the present size. */
  Size size();

  /** Returns how many colours the screen can tell apart. */
  ColorDepth colorDepth();

  /** Shows {@code grid}. The caller reuses the grid, so a screen copies what it wants to keep. */
  void paint(Grid grid);

  /**
   * Shows the cursor of {@code grid} and its row, ahead of the {@link #paint} that follows. A
   * screen that nobody watches meanwhile may leave it to that.
   */
  default void previewCursorRow(Grid grid) {}

  /** Forgets what is on show, as another program may have written over it. */
  default void invalidate() {}

  /** Rings the bell. */
  default void bell() {}

  /** Hands the terminal back to the shell, and returns when the user resumes the editor. */
  default void suspend() {}

  /** Starts or stops mouse reports. A screen without a mouse has none to stop. */
  default void reportMouse(boolean wanted) {}

  /** Offers the UTF-8 {@code text} to the system clipboard, if this screen has a way to it. */
  default void copyToClipboard(byte[] text) {}
}
