package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.screen.CharWidths;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.GridRow;
import dev.wick.editor.window.Area;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.Symbol;

/** The column of line numbers at the left of a window, as {@code display-line-numbers} asks. */
final class LineNumbers {
  private static final int FEWEST_DIGITS = 2;

  /** A space on each side of the digits. */
  private static final int PADDING = 2;

  /** A wide character and a backslash must still fit beside the numbers. */
  private static final int NARROWEST_TEXT = 3;

  private final Settings settings;
  private final Buffer buffer;
  private final Object kind;
  private final int width;

  /** The columns of the labels that {@code linum-format} writes, or 0 if it is not in use. */
  private final int formattedWidth;

  LineNumbers(Settings settings, int windowWidth) {
    this.settings = settings;
    buffer = settings.buffer();
    kind = settings.value("display-line-numbers");
    formattedWidth = kind == Symbol.NIL ? 0 : settings.count("linum--width");
    long wanted =
        kind == Symbol.NIL || formattedWidth > 0 ? formattedWidth : (long) digits() + PADDING;
    width = wanted + NARROWEST_TEXT <= windowWidth ? (int) wanted : 0;
  }

  /** Returns the columns taken, which are none if the numbers are off or leave no room. */
  int width() {
    return width;
  }

  /** Numbers the rows of {@code viewport}, whose window has its point at {@code point}. */
  void paint(Grid grid, Viewport viewport, Faces faces, int point) {
    Layout layout = viewport.layout();
    Area body = viewport.body();
    long cursor = layout.cursor(point);
    boolean byRows = Symbol.is(kind, "visual");
    boolean relative = byRows || Symbol.is(kind, "relative");
    int pointRow = viewport.rowOf(point);
    long start = viewport.start();
    for (int index = 0; index < body.height(); index++) {
      String label = "";
      boolean current = false;
      if (start != Places.NONE) {
        Row row = layout.rowAt(start);
        int position = Places.position(start);
        int distance = Math.abs(byRows ? index - pointRow : line(position) - line(point));
        current = distance == 0 || row.holds(cursor);
        boolean startsLine = start == Places.of(buffer.lineStart(position));
        if ((startsLine || byRows) && (position < buffer.pointMax() || current)) {
          boolean absolute =
              !relative || (current && settings.isOn("display-line-numbers-current-absolute"));
          label = label(absolute ? number(position) : current ? 0 : distance);
        }
        start = row.isLast() ? Places.NONE : row.next();
      }
      long style =
          faces.style(
              formattedWidth > 0 ? "linum" : current ? "line-number-current-line" : "line-number");
      put(grid.row(body.top() + index), body.left(), label, style);
    }
  }

  private String label(long number) {
    if (formattedWidth == 0) {
      return Long.toString(number).concat(" ");
    }
    return settings.lisp().call("linum--label", buffer, number) instanceof LispString text
        ? text.toString()
        : "";
  }

  /** Writes as much of the label's end as fits, against the right edge. */
  private void put(GridRow row, int left, String label, long style) {
    row.fill(left, left + width, style);
    int column = left + width;
    for (int end = label.length(); end > 0; end = label.offsetByCodePoints(end, -1)) {
      int character = label.codePointBefore(end);
      int cells = CharWidths.isPrintable(character) ? CharWidths.width(character) : 0;
      column -= cells;
      if (cells > 0 && column >= left) {
        row.put(column, character, style);
      }
    }
  }

  /** Sized for the whole text, so that scrolling never changes where lines wrap. */
  private int digits() {
    int first = Long.toString(number(buffer.pointMin())).length();
    int last = Long.toString(number(buffer.pointMax())).length();
    int span = Integer.toString(line(buffer.pointMax()) - line(buffer.pointMin())).length();
    int least = Math.max(FEWEST_DIGITS, settings.count("display-line-numbers-width"));
    return Math.max(Math.max(first, last), Math.max(span, least));
  }

  private long number(int position) {
    long offset = settings.value("display-line-numbers-offset") instanceof Long given ? given : 0;
    boolean whole = offset != 0 || settings.isOn("display-line-numbers-widen");
    return offset + 1 + line(position) - (whole ? 0 : line(buffer.pointMin()));
  }

  private int line(int position) {
    return buffer.text().lineOf(position - 1);
  }
}
