package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.journal.Journals;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Screen;
import dev.wick.editor.screen.Size;
import dev.wick.editor.screen.Styles;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.DynamicScope;
import dev.wick.lisp.eval.Interpreter;
import org.jspecify.annotations.Nullable;

/** Brings the screen up to date. Each frame is drawn afresh, and the screen sends what changed. */
@Service
public final class Redisplay {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final Windows windows;
  private final EchoArea echoArea;
  private final Screen screen;
  private final Faces faces;
  private Grid grid = new Grid(new Size(1, 1));
  private @Nullable CursorRow cursorRow;
  private boolean drawing;

  /** Makes the display of {@code windows} and {@code echoArea} on {@code screen}. */
  public Redisplay(
      Interpreter lisp, Buffers buffers, Windows windows, EchoArea echoArea, Screen screen) {
    this.lisp = lisp;
    this.buffers = buffers;
    this.windows = windows;
    this.echoArea = echoArea;
    this.screen = screen;
    faces = new Faces(lisp);
  }

  /**
   * Scrolls each window to its point and paints the screen.
   *
   * @return false if {@code inhibit-redisplay} or a redisplay in progress prevented it
   */
  public boolean redisplay() {
    if (drawing || lisp.isOn("inhibit-redisplay")) {
      return false;
    }
    // No change may show before it is in the journal.
    lisp.service(Journals.class).commit();
    drawing = true;
    // Lisp that the mode line runs may quit, but drawing itself is short and must finish.
    DynamicScope uninterrupted = lisp.bind("inhibit-quit", T);
    try (uninterrupted) {
      previewEdit();
      draw();
    } finally {
      drawing = false;
    }
    screen.paint(grid);
    return true;
  }

  /**
   * Paints the echo area into the last frame. The windows stay as they are, since a command that is
   * still running may have point or the restriction somewhere else for a while.
   */
  public void redisplayEchoArea() {
    Size size = screen.size();
    if (drawing || !grid.hasSize(size) || lisp.isOn("inhibit-redisplay")) {
      return;
    }
    Area area = windows.minibufferWindow().area();
    for (int row = area.top(); row < Math.min(size.rows(), area.top() + area.height()); row++) {
      grid.row(row).clear();
    }
    new EchoAreaPainter(lisp, windows, echoArea.current(), size).paint(grid, area, faces);
    screen.paint(grid);
  }

  Screen screen() {
    return screen;
  }

  /** Paints the last frame again with the bottom row inverted. */
  void flash() {
    Grid flashed = grid.copy();
    flashed.row(grid.size().rows() - 1).fill(0, grid.size().columns(), Styles.INVERSE);
    screen.paint(flashed);
  }

  /** Shows what was typed without making it wait for highlighting and the mode line. */
  private void previewEdit() {
    CursorRow row = cursorRow;
    if (row != null
        && row.isEditedIn(windows.selected())
        && new WindowPainter(lisp, buffers, windows, faces, grid).paintAlone(row)) {
      screen.previewCursorRow(grid);
    }
  }

  private boolean fontify() {
    Fontifier fontifier = new Fontifier(lisp, windows);
    boolean ran = false;
    for (Window window : windows.ordinary()) {
      ran |= fontifier.fontify(window);
    }
    return ran;
  }

  private void draw() {
    Size size = screen.size();
    if (!grid.hasSize(size)) {
      grid = new Grid(size);
    }
    faces.refresh();
    EchoAreaPainter bottom = new EchoAreaPainter(lisp, windows, echoArea.current(), size);
    windows.fit(size, bottom.rows());
    if (fontify()) {
      // The functions may have defined faces or left a message.
      faces.refresh();
      bottom = new EchoAreaPainter(lisp, windows, echoArea.current(), size);
      windows.fit(size, bottom.rows());
    }
    bottom.paint(grid, windows.minibufferWindow().area(), faces);
    int bottomRow = grid.cursorRow();
    int bottomColumn = grid.cursorColumn();
    paintWindows();
    if (bottom.hasCursor()) {
      grid.placeCursor(bottomRow, bottomColumn);
      cursorRow = null;
    }
  }

  private void paintWindows() {
    cursorRow = null;
    WindowPainter painter = new WindowPainter(lisp, buffers, windows, faces, grid);
    for (Window window : windows.ordinary()) {
      // Lisp in an earlier window's mode line may have deleted this one.
      CursorRow found = window.isLive() ? painter.paint(window) : null;
      if (found != null) {
        cursorRow = found;
      }
    }
  }
}
