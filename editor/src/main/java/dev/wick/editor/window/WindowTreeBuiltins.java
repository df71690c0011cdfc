package dev.wick.editor.window;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Current;
import dev.wick.lisp.annotation.Natural;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.value.Errors;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The shape of the window tree. Lisp decides how small a window may get. */
final class WindowTreeBuiltins {
  private WindowTreeBuiltins() {}

  @Builtin(
      name = "frame-root-window",
      doc =
          "Return the window that holds all of FRAME but the minibuffer window.\nFRAME may also be a window on it.")
  static Window frameRootWindow(Windows windows, @Opt Object frame) {
    if (frame != NIL && !(frame instanceof Frame || frame instanceof Window)) {
      throw Errors.wrongType("frame-live-p", frame);
    }
    return windows.tree().root();
  }

  @Builtin(name = "window-parent", doc = "Return the internal window that holds WINDOW, or nil.")
  static @Nullable Window windowParent(Windows windows, @Opt Object window) {
    return windows.valid(window).parent();
  }

  @Builtin(name = "window--children", doc = "Return the windows directly in WINDOW, in order.")
  static List<Window> children(Window window) {
    return window.children();
  }

  @Builtin(
      name = "window--side-by-side-p",
      doc = "Return t if the children of WINDOW lie side by side.")
  static boolean sideBySide(Window window) {
    return window.axis() == Axis.SIDE_BY_SIDE;
  }

  @Builtin(name = "window-left-column", doc = "Return the screen column at which WINDOW starts.")
  static int windowLeftColumn(Windows windows, @Opt Object window) {
    return windows.valid(window).area().left();
  }

  @Builtin(name = "window-top-line", doc = "Return the screen row at which WINDOW starts.")
  static int windowTopLine(Windows windows, @Opt Object window) {
    return windows.valid(window).area().top();
  }

  @Builtin(
      name = "window-total-height",
      doc =
          """
          Return the rows of WINDOW, its mode line included.
          They are whole, so ROUND changes nothing.""")
  static int windowTotalHeight(Windows windows, @Opt Object window, Object round) {
    return windows.valid(window).area().height();
  }

  @Builtin(
      name = "window-total-width",
      doc =
          """
          Return the columns of WINDOW, its divider included.
          They are whole, so ROUND changes nothing.""")
  static int windowTotalWidth(Windows windows, @Opt Object window, Object round) {
    return windows.valid(window).area().width();
  }

  @Builtin(
      name = "window-body-height",
      doc =
          """
          Return the rows in which WINDOW shows text.
          A cell counts as one pixel, so PIXELWISE changes nothing.""")
  static int windowBodyHeight(Windows windows, @Opt Object window, Object pixelwise) {
    return windows.body(windows.live(window)).height();
  }

  @Builtin(
      name = "window-body-width",
      doc =
          """
          Return the columns in which WINDOW shows text.
          A cell counts as one pixel, so PIXELWISE changes nothing.""")
  static int windowBodyWidth(Windows windows, @Opt Object window, Object pixelwise) {
    return windows.body(windows.live(window)).width();
  }

  @Builtin(
      name = "window-header-line-height",
      doc = "Return 1 if WINDOW has a header line, else 0.")
  static int windowHeaderLineHeight(Windows windows, @Opt Object window) {
    Window live = windows.live(window);
    return windows.body(live).top() - live.area().top();
  }

  @Builtin(
      name = "window--split",
      doc =
          """
          Give SIZE rows of WINDOW to a new window below it, and return that.
          If HORIZONTAL is non-nil, give columns on the right.  If BEFORE is,
          the new window goes above or on the left.""")
  static Window split(
      Windows windows, Object window, @Natural int size, boolean horizontal, boolean before) {
    Window old = windows.valid(window);
    if (old == windows.minibufferWindow()) {
      throw Errors.error("Attempt to split minibuffer window");
    }
    return windows.split(
        old,
        horizontal ? Axis.SIDE_BY_SIDE : Axis.STACKED,
        before ? WindowTree.Order.BEFORE : WindowTree.Order.AFTER,
        size);
  }

  @Builtin(name = "window--delete", doc = "Remove WINDOW and give its room to a sibling.")
  static void delete(Windows windows, Object window) {
    windows.delete(windows.valid(window));
  }

  @Builtin(
      name = "window--transfer-size",
      doc = "Move CELLS rows or columns from the window FROM to its sibling TO.")
  static void transferSize(Windows windows, Window from, Window to, int cells) {
    Window parent = from.parent();
    if (parent == null || parent != to.parent()) {
      throw Errors.error("Only sibling windows can trade size");
    }
    windows.tree().transfer(parent, from, to, cells);
  }

  @Builtin(
      name = "window--set-weight",
      doc = "Size WINDOW in proportion to WEIGHT among its siblings.")
  static void setWeight(Windows windows, Window window, @Natural int weight) {
    window.setWeight(weight);
    windows.tree().arrange();
  }

  @Builtin(name = "window-configuration-p", doc = "Return t if OBJECT is a window configuration.")
  static boolean windowConfigurationP(Object object) {
    return object instanceof WindowConfiguration;
  }

  @Builtin(
      name = "current-window-configuration",
      doc = "Return a record of the windows of FRAME, for `set-window-configuration'.")
  static WindowConfiguration currentWindowConfiguration(
      Windows windows, @Current Buffer current, @Opt Object frame) {
    frameRootWindow(windows, frame);
    return new WindowConfiguration(windows, current);
  }

  @Builtin(
      name = "set-window-configuration",
      doc =
          """
          Bring back the windows, their buffers and the selection in CONFIGURATION.
          Point does not move in the buffer that was current then.  Return t.
          With KEEP-MINIBUFFER, the minibuffer window stays as it is.  There is
          one frame, so KEEP-FRAME changes nothing.""")
  static boolean setWindowConfiguration(
      Windows windows,
      Buffers buffers,
      WindowConfiguration configuration,
      @Opt Object keepFrame,
      boolean keepMinibuffer) {
    if (!keepMinibuffer) {
      configuration.restoreMinibuffer(windows);
    }
    configuration.restore(windows, buffers);
    return true;
  }
}
