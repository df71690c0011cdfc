package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;

/** Draws an ordinary window: its text, line numbers, divider, header line and mode line. */
record WindowPainter(Interpreter lisp, Buffers buffers, Windows windows, Faces faces, Grid grid) {
  void paint(Window window) {
    Area area = window.area();
    if (area.width() == 0 || area.height() == 0) {
      return;
    }
    Viewport viewport = new Viewport(lisp, windows, window);
    viewport.followPoint();
    Area body = viewport.body();
    Faces local = faces.remappedBy(new Settings(lisp, window.buffer()));
    int end = paintText(window, viewport, local);
    if (viewport.lineNumbers().width() > 0) {
      viewport.lineNumbers().paint(grid, viewport, local, windows.point(window));
    }
    if (body.width() < area.width()) {
      long style = faces.style("vertical-border");
      for (int line = area.top(); line < area.top() + area.height(); line++) {
        grid.row(line).put(area.left() + body.width(), '|', style);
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

  private int paintText(Window window, Viewport viewport, Faces local) {
    Layout layout = viewport.layout();
    FaceStyling styling = new FaceStyling(layout.adornments, local, local.plain());
    if (layout.adornments.settings.isOn("show-trailing-whitespace")) {
      styling.markTrailingWhitespace(windows.point(window));
    }
    long cursor = Places.NONE;
    if (window == windows.selected()) {
      styling.markRegion();
      cursor = layout.cursor(windows.point(window));
    }
    return new TextPainter(grid, viewport.textArea(), layout, styling)
        .paint(viewport.start(), cursor);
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
