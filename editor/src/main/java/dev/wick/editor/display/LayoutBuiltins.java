package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Lists;

/** Questions about where text appears, answered without drawing it. */
final class LayoutBuiltins {
  /** How many rows a long motion crosses between two checks for C-g. */
  private static final int ROWS_PER_STEP = 1024;

  private LayoutBuiltins() {}

  @Builtin(
      name = "vertical-motion",
      doc =
          """
          Move point to the start of the screen row LINES below, or above if negative.
          LINES may be (COLUMN . LINES), to go on to that column of the row.  Rows
          have the shape of WINDOW.  Return the number of rows moved, which is
          closer to zero if the text ran out; point is then at its start or end.
          KNOWN-COLUMN, a hint at where point is, is not needed.""")
  static int verticalMotion(
      Interpreter lisp,
      Windows windows,
      @Current Buffer buffer,
      Object lines,
      @Opt Object window,
      Object knownColumn) {
    int count =
        Math.max(
            Conversions.toInt(lines instanceof Cons pair ? pair.cdr : lines), -Integer.MAX_VALUE);
    Layout layout = new Viewport(lisp, windows, windows.live(window), buffer).layout();
    long origin = layout.rowStart(layout.cursor(buffer.point()));
    Layout.Motion motion = move(lisp, layout, origin, count);
    if (motion.rows() < count) {
      buffer.setPoint(buffer.pointMax());
      return motion.rows();
    }
    int position = target(layout, motion.place(), lines);
    // A row that shows only an overlay's string has no position of its own.
    while (count < 0 && layout.cursor(position) >= origin && motion.place() > layout.firstRow()) {
      motion = new Layout.Motion(layout.up(motion.place(), 1).place(), motion.rows());
      position = target(layout, motion.place(), lines);
    }
    buffer.setPoint(position);
    return Integer.signum(count) * motion.rows();
  }

  private static int target(Layout layout, long row, Object lines) {
    return lines instanceof Cons pair
        ? layout.positionInRow(row, Math.max(0, Math.round((float) Conversions.toDouble(pair.car))))
        : layout.positionFor(row, row);
  }

  private static Layout.Motion move(Interpreter lisp, Layout layout, long start, int count) {
    long place = start;
    int rows = 0;
    while (rows < Math.abs(count)) {
      lisp.checkQuit();
      int step = Math.min(Math.abs(count) - rows, ROWS_PER_STEP);
      Layout.Motion motion = count > 0 ? layout.down(place, step) : layout.up(place, step);
      place = motion.place();
      rows += motion.rows();
      if (motion.rows() < step) {
        break;
      }
    }
    return new Layout.Motion(place, rows);
  }

  @Builtin(
      name = "display--column",
      doc = "Return the column of point in its screen row, as `vertical-motion' counts.")
  static int column(Interpreter lisp, Windows windows, @Current Buffer buffer) {
    Layout layout = new Viewport(lisp, windows, windows.selected(), buffer).layout();
    return layout.columnInRow(layout.cursor(buffer.point()));
  }

  @Builtin(
      name = "display--line-number-columns",
      doc = "Return how many columns the line numbers take in the selected window.")
  static int lineNumberColumns(Interpreter lisp, Windows windows) {
    return new Viewport(lisp, windows, windows.selected()).lineNumbers().width();
  }

  @Builtin(
      name = "display--follow-point",
      doc = "Scroll the selected window as the next redisplay would.")
  static void followPoint(Interpreter lisp, Windows windows) {
    new Viewport(lisp, windows, windows.selected()).followPoint();
  }

  @Builtin(
      name = "window-end",
      doc =
          """
          Return the position after the last one in WINDOW's bottom row.
          If UPDATE is non-nil, first scroll WINDOW as the next redisplay would.""")
  static int windowEnd(Interpreter lisp, Windows windows, @Opt Object window, boolean update) {
    Viewport viewport = new Viewport(lisp, windows, windows.live(window));
    if (update) {
      viewport.followPoint();
    }
    return viewport.end();
  }

  @Builtin(
      name = "pos-visible-in-window-p",
      doc =
          """
          Return non-nil if POSITION is on one of the rows of WINDOW as it is scrolled.
          POSITION defaults to the window's point, and t means its bottom row.  If
          PARTIALLY is non-nil, the value is the list (COLUMN ROW).""")
  static Object posVisibleInWindowP(
      Interpreter lisp, Windows windows, @Opt Object position, Object window, boolean partially) {
    Window live = windows.live(window);
    Viewport viewport = new Viewport(lisp, windows, live);
    Layout layout = viewport.layout();
    int asked =
        position == NIL
            ? windows.point(live)
            : position == T
                ? Places.position(
                    layout.down(viewport.start(), viewport.body().height() - 1).place())
                : Position.fromLisp(position).value();
    int row = asked == live.buffer().clamp(asked) ? viewport.rowOf(asked) : Row.HIDDEN;
    if (row == Row.HIDDEN) {
      return NIL;
    }
    long column = layout.columnInRow(layout.cursor(asked)) - (long) live.view().hscroll();
    return partially ? Lists.of(column + viewport.lineNumbers().width(), (long) row) : T;
  }
}
