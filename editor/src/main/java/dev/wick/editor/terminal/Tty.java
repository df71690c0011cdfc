package dev.wick.editor.terminal;

import dev.wick.editor.screen.ColorDepth;
import dev.wick.editor.screen.Grid;
import java.io.IOException;
import java.io.OutputStream;
import java.util.concurrent.locks.LockSupport;

/** The terminal as something borrowed from the shell. Any thread may use it or give it back. */
final class Tty {
  private static final long DELIVERY_NANOS = 200_000;

  private final TtyModes modes;
  private final AnsiOutput output;
  private final Painter painter;
  private boolean raw;
  private boolean onAlternateScreen;
  private boolean mouseWanted;
  private boolean closed;

  Tty(TtyModes modes, OutputStream device, ColorDepth depth) {
    this.modes = modes;
    output = new AnsiOutput(device);
    painter = new Painter(output, depth);
  }

  synchronized void ensureRaw() throws IOException {
    if (!raw && !closed) {
      raw = true;
      modes.makeRaw();
    }
  }

  /** Paints once the modes are set, since a user who sees the editor will start typing. */
  synchronized void paint(Grid grid) throws IOException {
    if (closed) {
      return;
    }
    ensureRaw();
    if (!onAlternateScreen) {
      onAlternateScreen = true;
      output.takeOver();
      if (mouseWanted) {
        output.reportMouse(true);
      }
      painter.invalidate();
    }
    painter.paint(grid);
  }

  synchronized void previewCursorRow(Grid grid) throws IOException {
    if (onAlternateScreen) {
      painter.paintCursorRow(grid);
      // The kernel may have queued the delivery of these bytes behind this thread, and a yield
      // is often ignored.
      LockSupport.parkNanos(DELIVERY_NANOS);
    }
  }

  synchronized void invalidate() {
    painter.invalidate();
  }

  /** Sets the modes again, as a shell resets them when something else stops the editor. */
  synchronized void reclaim() throws IOException {
    if (raw) {
      modes.makeRaw();
    }
  }

  synchronized void bell() throws IOException {
    if (!closed) {
      output.bell();
    }
  }

  /** Reports are on only while the editor's screen is, so that the shell never gets one. */
  synchronized void reportMouse(boolean wanted) throws IOException {
    mouseWanted = wanted;
    if (onAlternateScreen) {
      output.reportMouse(wanted);
    }
  }

  synchronized void copyToClipboard(byte[] text) throws IOException {
    if (!closed) {
      output.copyToClipboard(text);
    }
  }

  synchronized void suspend() throws IOException {
    giveBack();
    TtyModes.stopJob();
    ensureRaw();
  }

  /** Gives the terminal back for good. */
  synchronized void close() throws IOException {
    closed = true;
    giveBack();
  }

  private void giveBack() throws IOException {
    try {
      if (onAlternateScreen) {
        onAlternateScreen = false;
        if (mouseWanted) {
          output.reportMouse(false);
        }
        output.handBack();
      }
    } finally {
      if (raw) {
        raw = false;
        modes.restore();
      }
    }
  }
}
