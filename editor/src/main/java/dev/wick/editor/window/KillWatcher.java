package dev.wick.editor.window;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.BufferListener;
import dev.wick.editor.buffer.Buffers;
import dev.wick.lisp.eval.Interpreter;
import java.util.ArrayList;
import java.util.List;

/** Takes a dying buffer out of its windows. */
final class KillWatcher implements BufferListener {
  private final Interpreter lisp;
  private final Windows windows;
  private final Buffers buffers;

  KillWatcher(Interpreter lisp, Windows windows, Buffers buffers) {
    this.lisp = lisp;
    this.windows = windows;
    this.buffers = buffers;
  }

  @Override
  public void beforeKill(Buffer buffer) {
    if (showing(buffer).isEmpty()) {
      return;
    }
    Buffer current = buffers.current();
    lisp.call("replace-buffer-in-windows", buffer);
    // That function may have been redefined, and leaves the minibuffer window alone.
    for (Window window : showing(buffer)) {
      windows.show(window, windows.standIn(window, buffer));
    }
    if (current.isLive()) {
      buffers.setCurrent(current);
    }
  }

  private List<Window> showing(Buffer buffer) {
    List<Window> all = windows.ordinary();
    all.add(windows.minibufferWindow());
    List<Window> found = new ArrayList<>();
    for (Window window : all) {
      if (window.buffer() == buffer) {
        found.add(window);
      }
    }
    return found;
  }
}
