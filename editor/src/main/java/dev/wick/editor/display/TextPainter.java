package dev.wick.editor.display;

import dev.wick.editor.screen.Grid;
import dev.wick.editor.window.Area;

/** Draws laid-out text on an area of a grid. */
record TextPainter(Grid grid, Area area, Layout layout, Styling styling) {
  /**
   * What a painting covered.
   *
   * @param end the position after the last row
   * @param cursorRow the start of the row that has the cursor, or {@link Places#NONE}
   * @param cursorRowEnd the position after that row
   */
  record Extent(int end, long cursorRow, int cursorRowEnd) {}

  /**
   * Fills the area from the row at {@code start} on. The cursor goes to the place {@code cursor},
   * which may be {@link Places#NONE}.
   */
  Extent paint(long start, long cursor) {
    long place = start;
    long cursorRow = Places.NONE;
    int cursorRowEnd = 0;
    boolean ended = false;
    for (int line = area.top(); line < area.top() + area.height(); line++) {
      if (ended) {
        grid.row(line).fill(area.left(), area.left() + area.width(), styling.base());
        continue;
      }
      Row row = layout.rowAt(place, styling);
      row.drawOn(grid.row(line), area.left());
      if (row.holds(cursor)) {
        grid.placeCursor(line, area.left() + Math.max(row.columnOf(cursor), 0));
        cursorRow = place;
        cursorRowEnd = Places.position(row.next());
      }
      ended = row.isLast();
      place = row.next();
    }
    return new Extent(Places.position(place), cursorRow, cursorRowEnd);
  }
}
