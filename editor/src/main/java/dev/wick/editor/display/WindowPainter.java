package dev.wick.editor.display;

import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.screen.Grid;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;

/** Draws an ordinary window: its text, its divider and its mode line. */
record WindowPainter(Interpreter lisp, Buffers buffers, Windows windows, Faces faces, Grid grid) {
  void paint(Window window) {
    Area area = window.area();
    if (area.width() == 0 || area.height() == 0) {
      return;
    }
    Viewport viewport = new Viewport(lisp, windows, window);
    viewport.followPoint();
    Area body = viewport.body();
    int end = paintText(window, viewport);
    if (body.width() < area.width()) {
      long style = faces.style("vertical-border");
      for (int line = area.top(); line < area.top() + area.height(); line++) {
        grid.row(line).put(area.left() + body.width(), '|', style);
      }
    }
    if (body.height() < area.height()) {
      paintModeLine(window, body, end);
    }
  }

  private int paintText(Window window, Viewport viewport) {
    DisplayText text = viewport.layout().text;
    boolean selected = window == windows.selected();
    Styling styling =
        selected
            ? new Settings(lisp, window.buffer()).stylingWithRegion(text, faces)
            : new FaceStyling(text, faces, faces.plain());
    return new TextPainter(grid, viewport.body(), viewport.layout(), styling)
        .paint(window.view().start(), selected ? windows.point(window) : TextPainter.NO_CURSOR);
  }

  private void paintModeLine(Window window, Area body, int end) {
    long base =
        faces.style(window == windows.latestOrdinary() ? "mode-line" : "mode-line-inactive");
    Settings settings = new Settings(lisp, window.buffer());
    StringText text =
        new StringText(
            new ModeLine(lisp, window, window.buffer(), end)
                .format(settings.value("mode-line-format"), windows, buffers));
    Styling styling = new FaceStyling(text, faces, base);
    ElementStream elements = new ElementStream(text, settings.notation());
    Row row = new Row(body.width());
    row.begin(0, base);
    for (elements.read(0, text.end());
        elements.kind() != ElementStream.Kind.END_OF_TEXT && row.length() < body.width();
        elements.read(elements.next(), text.end())) {
      int cells = Math.max(elements.widthAt(row.length()), 1);
      row.add(elements, Math.min(cells, body.width() - row.length()), styling);
    }
    row.drawOn(grid.row(body.top() + body.height()), body.left());
  }
}
