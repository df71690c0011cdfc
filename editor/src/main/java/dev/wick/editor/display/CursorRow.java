package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;

/**
 * The row on which a frame had its cursor. Most keys change that row and no other, so it can be
 * shown before the rest of the next frame has been worked out. That frame always follows, and mends
 * whatever this guess got wrong.
 *
 * @param area the cells of the row, without any line number
 * @param start the place at which the row starts
 * @param textAfter how many characters follow the row
 * @param edits the buffer's count of changes to its characters
 */
record CursorRow(Window window, Buffer buffer, Area area, long start, int textAfter, long edits) {
  /** Describes the cursor's row of {@code painted}, which is the grid's row {@code line}. */
  static CursorRow of(Viewport viewport, TextPainter.Extent painted, int line) {
    Buffer buffer = viewport.window().buffer();
    Area text = viewport.textArea();
    return new CursorRow(
        viewport.window(),
        buffer,
        new Area(text.left(), line, text.width(), 1),
        painted.cursorRow(),
        buffer.pointMax() - painted.cursorRowEnd(),
        buffer.ticks().characters());
  }

  /** Tells whether {@code selected} still shows this row's buffer, and that has been edited. */
  boolean isEditedIn(Window selected) {
    return selected == window && window.buffer() == buffer && buffer.ticks().characters() != edits;
  }

  /**
   * Draws the row as it is now, unless the edit may have moved text to or from other rows.
   *
   * @return whether the row was drawn
   */
  boolean redraw(Grid grid, Viewport viewport, Styling styling) {
    Layout layout = viewport.layout();
    Area text = viewport.textArea();
    // Highlighting, which is still to come, may be what conceals a password. The only sign of that
    // is that text properties conceal some of the buffer already.
    if (text.left() != area.left()
        || text.width() != area.width()
        || layout.adornments.propertiesMayConceal()) {
      return false;
    }
    long cursor = layout.cursor(buffer.point());
    if (layout.rowStart(cursor) != start) {
      return false;
    }
    Row row = layout.rowAt(start, styling);
    int column = row.columnOf(cursor);
    if (column == Row.HIDDEN || buffer.pointMax() - Places.position(row.next()) != textAfter) {
      return false;
    }
    row.drawOn(grid.row(area.top()), area.left());
    grid.placeCursor(area.top(), area.left() + column);
    return true;
  }
}
