package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import org.jspecify.annotations.Nullable;

/** Draws an ordinary window: its text, line numbers, divider, header line and mode line. */
record WindowPainter(Interpreter lisp, Buffers buffers, Windows windows, Faces faces, Grid grid) {
  /** Draws {@code window}, and returns its cursor's row if it has the cursor. */
  @Nullable CursorRow paint(Window window) {
    Area area = window.area();
    if (area.width() == 0 || area.height() == 0) {
      return null;
    }
    Viewport viewport = new Viewport(lisp, windows, window);
    viewport.followPoint();
    Faces local = faces.remappedBy(new Settings(lisp, window.buffer()));
    Layout layout = viewport.layout();
    long cursor = window == windows.selected() ? layout.cursor(windows.point(window)) : Places.NONE;
    TextPainter.Extent extent =
        new TextPainter(grid, viewport.textArea(), layout, styling(viewport, local))
            .paint(viewport.start(), cursor);
    CursorRow cursorRow =
        extent.cursorRow() == Places.NONE ? null : CursorRow.of(viewport, extent, grid.cursorRow());
    paintSurroundings(viewport, local, extent.end());
    return cursorRow;
  }

  /** Draws {@code row} alone, and tells whether that could be done. */
  boolean paintAlone(CursorRow row) {
    Viewport viewport = new Viewport(lisp, windows, row.window());
    Faces local = faces.remappedBy(new Settings(lisp, row.buffer()));
    return row.redraw(grid, viewport, styling(viewport, local));
  }

  private void paintSurroundings(Viewport viewport, Faces local, int end) {
    Window window = viewport.window();
    Area area = window.area();
    Area body = viewport.body();
    if (viewport.lineNumbers().width() > 0) {
      viewport.lineNumbers().paint(grid, viewport, local, windows.point(window));
    }
    if (body.width() < area.width()) {
      long style = faces.style("vertical-border");
      int border = viewport.layout().adornments.table.verticalBorder();
      for (int line = area.top(); line < area.top() + area.height(); line++) {
        grid.row(line).put(area.left() + body.width(), border, style);
      }
    }
    if (body.top() > area.top()) {
      Row header = bar(window, "header-line-format", local, "header-line", end);
      header.drawOn(grid.row(area.top()), body.left());
    }
    int below = body.top() + body.height();
    if (below < area.top() + area.height() && window.isLive()) {
      String face = window == windows.latestOrdinary() ? "mode-line" : "mode-line-inactive";
      bar(window, "mode-line-format", local, face, end).drawOn(grid.row(below), body.left());
    }
  }

  private Styling styling(Viewport viewport, Faces local) {
    Adornments adornments = viewport.layout().adornments;
    FaceStyling styling = new FaceStyling(adornments, local, local.plain());
    if (adornments.settings.isOn("show-trailing-whitespace")) {
      styling.markTrailingWhitespace(windows.point(viewport.window()));
    }
    if (viewport.window() == windows.selected()) {
      styling.markRegion();
    }
    return styling;
  }

  /** Lays out the header line or the mode line, whose construct is in {@code variable}. */
  private Row bar(Window window, String variable, Faces local, String face, int end) {
    int width = windows.body(window).width();
    Settings settings = new Settings(lisp, window.buffer());
    LispString text =
        new ModeLine(lisp, window, window.buffer(), end)
            .format(settings.value(variable), windows, buffers);
    Adornments adornments = Adornments.of(settings, new StringText(text));
    Styling styling = new FaceStyling(adornments, local, local.style(face));
    ElementStream elements = new ElementStream(adornments);
    Row row = new Row(width);
    row.begin(0, styling.base());
    for (elements.read(0, text.length());
        elements.kind() != ElementStream.Kind.END_OF_TEXT && row.length() < width;
        elements.read(elements.next(), text.length())) {
      int cells = elements.endsLine() ? 1 : elements.widthAt(row.length());
      row.add(elements, Math.min(cells, width - row.length()), styling);
    }
    return row;
  }
}
