package dev.wick.editor.window;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Position;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;
import org.jspecify.annotations.Nullable;

/** Selecting a window, and what a window shows. Nil stands for the selected window throughout. */
final class WindowBuiltins {
  private WindowBuiltins() {}

  @Builtin(name = "windowp", doc = "Return t if OBJECT is a window, even a deleted one.")
  static boolean windowp(Object object) {
    return object instanceof Window;
  }

  @Builtin(name = "window-live-p", doc = "Return t if OBJECT is a window that shows a buffer.")
  static boolean windowLiveP(Object object) {
    return object instanceof Window window && window.isLive();
  }

  @Builtin(name = "window-valid-p", doc = "Return t if OBJECT is a live or an internal window.")
  static boolean windowValidP(Object object) {
    return object instanceof Window window && window.isValid();
  }

  @Builtin(name = "framep", doc = "Return t if OBJECT is the frame.")
  static boolean framep(Object object) {
    return object instanceof Frame;
  }

  @Builtin(name = "selected-frame", doc = "Return the frame, which stands for the whole screen.")
  static Object selectedFrame(Windows windows) {
    return windows.frame();
  }

  @Builtin(name = "selected-window", doc = "Return the window that commands act on.")
  static Window selectedWindow(Windows windows) {
    return windows.selected();
  }

  @Builtin(
      name = "select-window",
      doc =
          """
          Select WINDOW, make its buffer current, and return WINDOW.
          Unless NORECORD is non-nil, both become the most recently used.""")
  static Object selectWindow(Windows windows, Object window, @Opt boolean norecord) {
    if (window == NIL) {
      throw Errors.wrongType("window-live-p", window);
    }
    windows.select(windows.live(window));
    if (!norecord) {
      windows.recordUse();
    }
    return window;
  }

  @Builtin(
      name = "window-use-time",
      doc = "Return a number that is higher the later WINDOW was selected.")
  static long windowUseTime(Windows windows, @Opt Object window) {
    return windows.live(window).useTime();
  }

  @Builtin(
      name = "minibuffer-window",
      doc = "Return the window of FRAME that shows the minibuffer.")
  static Window minibufferWindow(Windows windows, @Opt Object frame) {
    if (frame != NIL && !framep(frame)) {
      throw Errors.wrongType("frame-live-p", frame);
    }
    return windows.minibufferWindow();
  }

  @Builtin(
      name = "active-minibuffer-window",
      doc = "Return the minibuffer window if it is reading input, else nil.")
  static @Nullable Window activeMinibufferWindow(Windows windows) {
    return windows.isMinibufferActive() ? windows.minibufferWindow() : null;
  }

  @Builtin(
      name = "minibuffer-selected-window",
      doc = "Return the window that was selected before the minibuffer, if that is selected.")
  static @Nullable Window minibufferSelectedWindow(Windows windows) {
    return windows.selected() == windows.minibufferWindow() ? windows.latestOrdinary() : null;
  }

  @Builtin(name = "window-minibuffer-p", doc = "Return t if WINDOW is the minibuffer window.")
  static boolean windowMinibufferP(Windows windows, @Opt Object window) {
    return windows.valid(window) == windows.minibufferWindow();
  }

  @Builtin(
      name = "window--activate-minibuffer",
      doc = "Show BUFFER in the minibuffer window for input, or make it idle for nil.")
  static void activateMinibuffer(Windows windows, @Nullable Buffer buffer) {
    windows.activateMinibuffer(buffer == null ? null : requireLive(buffer));
  }

  @Builtin(
      name = "window-buffer",
      doc = "Return the buffer that WINDOW shows, or nil if it is not live.")
  static @Nullable Buffer windowBuffer(Windows windows, @Opt @Nullable Window window) {
    Window asked = window == null ? windows.selected() : window;
    return asked.isLive() ? asked.buffer() : null;
  }

  @Builtin(name = "window--set-buffer", doc = "Make WINDOW show BUFFER, keeping no history.")
  static void setBuffer(Windows windows, Object window, Buffer buffer) {
    windows.show(windows.live(window), requireLive(buffer));
  }

  @Builtin(
      name = "window-dedicated-p",
      doc = "Return non-nil if WINDOW is kept for the buffer that it shows.")
  static Object windowDedicatedP(Windows windows, @Opt Object window) {
    return windows.live(window).dedication();
  }

  @Builtin(
      name = "set-window-dedicated-p",
      doc =
          """
          Keep WINDOW for its buffer if FLAG is non-nil, and return FLAG.
          `display-buffer' avoids such a window.  If FLAG is t, `set-window-buffer'
          refuses to put another buffer in it too.""")
  static Object setWindowDedicatedP(Windows windows, Object window, Object flag) {
    windows.live(window).setDedication(flag);
    return flag;
  }

  @Builtin(name = "window-point", doc = "Return the position of the cursor in WINDOW.")
  static int windowPoint(Windows windows, @Opt Object window) {
    return windows.point(windows.live(window));
  }

  @Builtin(
      name = "set-window-point",
      doc = "Move the cursor of WINDOW to POSITION, and return POSITION.")
  static Object setWindowPoint(Windows windows, Object window, Object position) {
    windows.setPoint(windows.live(window), Position.fromLisp(position).value());
    return position;
  }

  @Builtin(name = "window-start", doc = "Return the position at the top of WINDOW.")
  static int windowStart(Windows windows, @Opt Object window) {
    return windows.live(window).view().start();
  }

  @Builtin(
      name = "set-window-start",
      doc =
          """
          Scroll WINDOW so that it starts at POSITION, and return POSITION.
          If point is then out of view, redisplay moves point, or scrolls again
          if NOFORCE is non-nil.""")
  static Object setWindowStart(
      Windows windows, Object window, Object position, @Opt boolean noforce) {
    View view = windows.live(window).view();
    int start = Position.fromLisp(position).value();
    if (noforce) {
      view.setStart(start);
    } else {
      view.forceStart(start);
    }
    return position;
  }

  @Builtin(name = "window-hscroll", doc = "Return how many columns WINDOW hides on the left.")
  static int windowHscroll(Windows windows, @Opt Object window) {
    return windows.live(window).view().hscroll();
  }

  @Builtin(
      name = "set-window-hscroll",
      doc =
          """
          Make WINDOW hide COLUMNS columns on the left, and return how many it does.
          Once point moves, the window scrolls sideways to follow it again.""")
  static int setWindowHscroll(Windows windows, Object window, int columns) {
    Window live = windows.live(window);
    live.view().setLeastHscroll(Math.min(columns, live.view().leastHscroll()));
    live.view().setHscroll(columns);
    live.view().holdHscrollAt(windows.point(live));
    return live.view().hscroll();
  }

  @Builtin(
      name = "window--keep-hscroll",
      doc = "Keep redisplay from scrolling the selected window back to the right.")
  static void keepHscroll(Windows windows) {
    View view = windows.selected().view();
    view.setLeastHscroll(view.hscroll());
  }

  @Builtin(name = "window--get", doc = "Return what `window--put' noted about WINDOW under KEY.")
  static Object get(Window window, Symbol key) {
    return Plists.get(window.notes(), key);
  }

  @Builtin(name = "window--put", doc = "Note VALUE about WINDOW under KEY.")
  static void put(Window window, Symbol key, Object value) {
    window.setNotes(Plists.put(window.notes(), key, value));
  }

  private static Buffer requireLive(Buffer buffer) {
    if (!buffer.isLive()) {
      throw Errors.error("Attempt to display deleted buffer");
    }
    return buffer;
  }
}
