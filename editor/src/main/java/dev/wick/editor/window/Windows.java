package dev.wick.editor.window;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.editor.screen.Size;
import dev.wick.lisp.annotation.Service;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Symbol;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.WeakHashMap;
import org.jspecify.annotations.Nullable;

/** The windows of one editor, and which of them is selected. */
@Service
public final class Windows {
  private static final String IDLE_MINIBUFFER = " *Minibuf-0*";

  private final Buffers buffers;
  private final Symbol modeLineFormat;
  private final Symbol headerLineFormat;
  private final Frame frame = new Frame();
  private final WindowTree tree = new WindowTree();
  private final Window minibufferWindow = tree.newWindow();

  /** Where each buffer was scrolled to when it last left a window. */
  private final Map<Buffer, Integer> lastStarts = new WeakHashMap<>();

  private Window selected = tree.root();
  private boolean minibufferActive;
  private long selections;

  /** Makes one window on the current buffer, and the minibuffer window below it. */
  public Windows(Interpreter lisp, Buffers buffers, Size size) {
    this.buffers = buffers;
    modeLineFormat = lisp.intern("mode-line-format");
    headerLineFormat = lisp.intern("header-line-format");
    selected.setView(newView(buffers.current()));
    selected.setUseTime(++selections);
    minibufferWindow.setView(newView(named(IDLE_MINIBUFFER)));
    fit(size, 1);
    buffers.addListener(new KillWatcher(lisp, this, buffers));
  }

  /** Returns the window that commands act on. */
  public Window selected() {
    return selected;
  }

  /** Returns the window at the bottom of the screen, which the echo area shares. */
  public Window minibufferWindow() {
    return minibufferWindow;
  }

  /** Tells whether the minibuffer window is reading input. */
  boolean isMinibufferActive() {
    return minibufferActive;
  }

  /** Shows {@code buffer} in the minibuffer window for input. Null makes that window idle. */
  void activateMinibuffer(@Nullable Buffer buffer) {
    minibufferActive = buffer != null;
    show(minibufferWindow, buffer != null ? buffer : named(IDLE_MINIBUFFER));
  }

  /** Returns the live windows but for the minibuffer's, from the top left to the bottom right. */
  public List<Window> ordinary() {
    List<Window> leaves = new ArrayList<>();
    tree.root().addLeavesTo(leaves);
    return leaves;
  }

  /** Returns the selected window, or the one selected before if that is the minibuffer's. */
  public Window latestOrdinary() {
    if (selected != minibufferWindow) {
      return selected;
    }
    List<Window> leaves = ordinary();
    Window latest = leaves.get(0);
    for (Window window : leaves) {
      latest = window.useTime() > latest.useTime() ? window : latest;
    }
    return latest;
  }

  /** Returns the live window that an argument of a built-in names; nil is the selected one. */
  public Window live(Object argument) {
    if (argument == NIL) {
      return selected;
    }
    if (argument instanceof Window window && window.isLive()) {
      return window;
    }
    throw Errors.wrongType("window-live-p", argument);
  }

  /** Selects a live window and makes its buffer current, without counting that as a use. */
  public void select(Window window) {
    View view = window.view();
    if (window != selected) {
      parkSelectedPoint();
      selected = window;
      view.buffer().setPoint(view.parkedPoint());
    }
    buffers.setCurrent(view.buffer());
  }

  /** Returns the position of the cursor in a live window. */
  public int point(Window window) {
    return window == selected ? window.buffer().point() : window.view().parkedPoint();
  }

  /** Moves the cursor of a live window. */
  public void setPoint(Window window, int position) {
    if (window == selected) {
      window.buffer().setPoint(position);
    } else {
      window.view().parkPoint(window.buffer().clamp(position));
    }
  }

  /** Tiles a screen of {@code size}, with {@code echoRows} rows for the minibuffer window. */
  public void fit(Size size, int echoRows) {
    tree.arrange(new Area(0, 0, size.columns(), size.rows() - 1), echoRows - 1);
    minibufferWindow.place(new Area(0, size.rows() - echoRows, size.columns(), echoRows), 0);
  }

  /** Returns the part of a live window that shows text: all but its bars and divider. */
  public Area body(Window window) {
    Area area = window.area();
    boolean modeLine =
        window != minibufferWindow
            && area.height() > 1
            && window.buffer().valueOf(modeLineFormat) != NIL;
    int rows = area.height() - (modeLine ? 1 : 0);
    int header =
        window != minibufferWindow && rows > 1 && window.buffer().valueOf(headerLineFormat) != NIL
            ? 1
            : 0;
    boolean divider =
        area.width() > 1 && area.left() + area.width() < minibufferWindow.area().width();
    return new Area(
        area.left(), area.top() + header, area.width() - (divider ? 1 : 0), rows - header);
  }

  /** As {@link #live}, but internal windows are accepted too. */
  Window valid(Object argument) {
    if (argument instanceof Window window && window.isValid()) {
      return window;
    }
    if (argument != NIL) {
      throw Errors.wrongType("window-valid-p", argument);
    }
    return selected;
  }

  Frame frame() {
    return frame;
  }

  WindowTree tree() {
    return tree;
  }

  void recordUse() {
    selected.setUseTime(++selections);
    buffers.raise(selected.buffer());
  }

  void show(Window window, Buffer buffer) {
    if (buffer != window.buffer()) {
      leave(window);
      window.setView(newView(buffer));
    }
  }

  Window split(Window old, Axis axis, WindowTree.Order order, int size) {
    parkSelectedPoint();
    View view = (old.isLive() ? old : latestOrdinary()).view().copy();
    Window added = tree.split(old, axis, order, size);
    added.setView(view);
    return added;
  }

  void delete(Window window) {
    Window parent = window.parent();
    if (parent == null) {
      throw Errors.error("Attempt to delete minibuffer or sole ordinary window");
    }
    List<Window> doomed = new ArrayList<>();
    window.addLeavesTo(doomed);
    if (doomed.contains(selected)) {
      List<Window> others = ordinary();
      others.removeAll(doomed);
      select(Collections.max(others, Comparator.comparingLong(Window::useTime)));
      recordUse();
    }
    doomed.forEach(this::leave);
    tree.remove(parent, window);
  }

  void parkSelectedPoint() {
    selected.view().parkPoint(selected.buffer().point());
  }

  /** Selects a window whose view has been replaced, so that there is no point to park. */
  void selectRestored(Window window) {
    selected = window;
    window.buffer().setPoint(window.view().parkedPoint());
    window.setUseTime(++selections);
  }

  View newView(Buffer buffer) {
    return new View(buffer, lastStarts.getOrDefault(buffer, 1), buffer.point());
  }

  /** Lets a window's buffer remember the window's place, for when it is next shown. */
  void leave(Window window) {
    Buffer buffer = window.buffer();
    lastStarts.put(buffer, window.view().start());
    if (buffer != selected.buffer()) {
      buffer.setPoint(window.view().parkedPoint());
    }
  }

  private Buffer named(String name) {
    Buffer found = buffers.find(name);
    return found != null ? found : buffers.findOrCreate(name, Buffers.Hooks.RUN);
  }

  /** Returns a live buffer other than {@code avoided} for a window that needs one. */
  Buffer standIn(Window window, Buffer avoided) {
    String name = window == minibufferWindow ? IDLE_MINIBUFFER : "*scratch*";
    if (window != minibufferWindow) {
      for (Buffer buffer : buffers.list()) {
        if (buffer != avoided && !buffer.name().startsWith(" ")) {
          return buffer;
        }
      }
    }
    return named(name.equals(avoided.name()) && avoided.isLive() ? name + "<2>" : name);
  }
}
