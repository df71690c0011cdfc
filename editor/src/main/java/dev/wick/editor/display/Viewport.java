package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.View;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;

/** A window's rows as they would be drawn now, and the scrolling that keeps point among them. */
final class Viewport {
  /** Above this, {@code scroll-conservatively} means that point is never centred. */
  private static final int NEVER_CENTRE = 100;

  private final Windows windows;
  private final Window window;
  private final View view;
  private final Settings settings;
  private final DisplayText text;
  private final Area body;
  private final int height;
  private final Adornments adornments;
  private final LineNumbers lineNumbers;
  private final int textWidth;
  private Layout layout;

  /** Lays out {@code buffer}, which need not be the one on show, in the shape of the window. */
  Viewport(Interpreter lisp, Windows windows, Window window, Buffer buffer) {
    this.windows = windows;
    this.window = window;
    view = window.view();
    settings = new Settings(lisp, buffer);
    text = new BufferText(buffer);
    body = windows.body(window);
    height = Math.max(body.height(), 1);
    adornments = new Adornments(settings, text, new WindowOverlays(settings, window));
    lineNumbers =
        new LineNumbers(settings, window == windows.minibufferWindow() ? 0 : body.width());
    textWidth = body.width() - lineNumbers.width();
    layout = newLayout();
  }

  Viewport(Interpreter lisp, Windows windows, Window window) {
    this(lisp, windows, window, window.buffer());
  }

  Window window() {
    return window;
  }

  Layout layout() {
    return layout;
  }

  Area body() {
    return body;
  }

  LineNumbers lineNumbers() {
    return lineNumbers;
  }

  /** Returns the part of the body beside the line numbers. */
  Area textArea() {
    return new Area(body.left() + lineNumbers.width(), body.top(), textWidth, body.height());
  }

  /** Returns the start of the top row. Editing and resizing can leave the window's inside a row. */
  long start() {
    return layout.rowStart(Places.of(view.start()) + view.startIndex());
  }

  /** Returns the position after the last one that belongs to a row of the window. */
  int end() {
    return Places.position(layout.rowAt(layout.down(start(), height - 1).place()).next());
  }

  /** Returns the window's row that holds an accessible position, or {@link Row#HIDDEN}. */
  int rowOf(int position) {
    return rowOf(layout.cursor(position), start());
  }

  /** Scrolls so that point is in view, or moves point if the window's start was forced. */
  void followPoint() {
    if (view.isStartForced() && rowOf(windows.point(window)) == Row.HIDDEN) {
      long middle = layout.down(start(), height / 2).place();
      windows.setPoint(window, layout.positionFor(middle, middle));
    }
    int point = windows.point(window);
    followSideways(point);
    boolean held = view.isStartForced() && rowOf(point) != Row.HIDDEN;
    long top = held ? start() : startThatShows(layout.cursor(point));
    view.setStart(Places.position(top), Places.index(top));
  }

  private int rowOf(long place, long start) {
    int row = place < start ? height : layout.rowsUntil(start, place, height);
    return row < height ? row : Row.HIDDEN;
  }

  private long startThatShows(long point) {
    if (view.isEmptied()) {
      return startWithPointOn(height / 2, point);
    }
    long start = start();
    int margin = Math.min(settings.count("scroll-margin"), (height - 1) / 4);
    int row = rowOf(point, start);
    boolean tooHigh =
        point < start || (row != Row.HIDDEN && row < margin && start > layout.firstRow());
    if (!tooHigh && row != Row.HIDDEN && row < height - margin) {
      return start;
    }
    long closest = startWithPointOn(tooHigh ? margin : height - 1 - margin, point);
    int conservatively = settings.count("scroll-conservatively");
    if (conservatively > NEVER_CENTRE) {
      return closest;
    }
    int step = Math.min(settings.count("scroll-step"), height - 2 * margin);
    int distance =
        layout.rowsUntil(
            Math.min(start, closest), Math.max(start, closest), Math.max(conservatively, step) + 1);
    if (distance <= Math.max(conservatively, margin > 0 ? 1 : 0)) {
      return closest;
    }
    if (distance <= step) {
      return (tooHigh ? layout.up(start, step) : layout.down(start, step)).place();
    }
    return startWithPointOn(height / 2, point);
  }

  private long startWithPointOn(int row, long point) {
    return layout.up(layout.rowStart(point), row).place();
  }

  private void followSideways(int point) {
    if (layout instanceof WrappedLayout || view.isHscrollHeldAt(point)) {
      return;
    }
    int column = layout.columnInRow(layout.cursor(point));
    if (!truncates() || column < textWidth - 1) {
      scrollSideways(0);
    }
    if (!showsColumnOf(point)) {
      scrollSideways(column - textWidth / 2);
      // Far into a line columns are only estimated, and wide text can still push point out.
      if (!showsColumnOf(point)) {
        scrollSideways(
            layout.columnInRow(layout.cursor(Math.max(point - 1, text.lineStart(point)))));
      }
    }
  }

  private boolean showsColumnOf(int point) {
    long cursor = layout.cursor(point);
    return layout.rowAt(layout.rowStart(cursor)).columnOf(cursor) != Row.HIDDEN;
  }

  private void scrollSideways(int columns) {
    view.setHscroll(columns);
    layout = newLayout();
  }

  private Layout newLayout() {
    return view.hscroll() > 0 || truncates()
        ? new TruncatedLayout(adornments, textWidth, view.hscroll())
        : new WrappedLayout(adornments, textWidth);
  }

  private boolean truncates() {
    if (window == windows.minibufferWindow()) {
      return false;
    }
    int width = window.area().width();
    Object partial = settings.value("truncate-partial-width-windows");
    boolean narrow = partial instanceof Long least ? width < least : partial != NIL;
    return settings.isOn("truncate-lines")
        || (narrow && width < windows.minibufferWindow().area().width());
  }
}
