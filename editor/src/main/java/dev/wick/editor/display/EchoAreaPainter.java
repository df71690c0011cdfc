package dev.wick.editor.display;

import dev.wick.editor.screen.Grid;
import dev.wick.editor.screen.Size;
import dev.wick.editor.window.Area;
import dev.wick.editor.window.Window;
import dev.wick.editor.window.Windows;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.LispStringBuilder;
import org.jspecify.annotations.Nullable;

/**
 * Draws the bottom of the screen for one frame: the message, the active minibuffer, or the
 * minibuffer with the message after it in brackets.
 */
final class EchoAreaPainter {
  private static final double USUAL_FRACTION = 0.25;

  private final Settings settings;
  private final Size size;
  private final DisplayText text;
  private final Layout layout;
  private final boolean inMinibuffer;
  private final long cursor;

  EchoAreaPainter(Interpreter lisp, Windows windows, @Nullable LispString message, Size size) {
    this.size = size;
    Window window = windows.minibufferWindow();
    settings = new Settings(lisp, window.buffer());
    boolean asking = message != null && lisp.isOn("cursor-in-echo-area");
    inMinibuffer = windows.selected() == window && !asking;
    if (message == null) {
      text = new BufferText(window.buffer());
    } else if (inMinibuffer) {
      LispString note = new LispStringBuilder().append(" [").append(message).append(']').build();
      text = new JoinedText(new BufferText(window.buffer()), new StringText(note));
    } else {
      text = new StringText(message);
    }
    WindowOverlays overlays =
        message == null || inMinibuffer
            ? new WindowOverlays(settings, window)
            : WindowOverlays.none(settings);
    layout = new WrappedLayout(new Adornments(settings, text, overlays), size.columns());
    cursor =
        asking || inMinibuffer
            ? layout.cursor(asking ? text.end() : windows.point(window))
            : Places.NONE;
  }

  /** Returns how many rows the text needs, or the most that it may have. */
  int rows() {
    if (!settings.isOn("resize-mini-windows")) {
      return 1;
    }
    Object limit = settings.value("max-mini-window-height");
    double fraction = limit instanceof Double given ? given : USUAL_FRACTION;
    long wanted = limit instanceof Long count ? count : (long) (fraction * size.rows());
    int most = (int) Math.max(1, Math.min(wanted, size.rows() - 2));
    return layout.down(layout.firstRow(), most - 1).rows() + 1;
  }

  boolean hasCursor() {
    return cursor != Places.NONE;
  }

  void paint(Grid grid, Area area, Faces faces) {
    long start =
        cursor == Places.NONE
            ? layout.firstRow()
            : layout.up(layout.rowStart(cursor), area.height() - 1).place();
    Faces local = faces.remappedBy(settings);
    FaceStyling styling = new FaceStyling(layout.adornments, local, local.plain());
    if (inMinibuffer) {
      styling.markRegion();
    }
    new TextPainter(grid, area, layout, styling).paint(start, cursor);
  }
}
