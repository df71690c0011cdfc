package dev.wick.editor.window;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Buffers;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A record of the window tree, of what each window shows, and of which is selected. */
final class WindowConfiguration implements Opaque {
  private record Saved(
      Window window,
      int weight,
      Axis axis,
      @Nullable View view,
      Object dedication,
      List<Saved> children) {}

  private final Saved root;
  private final Saved minibuffer;
  private final Window selected;
  private final Buffer current;

  WindowConfiguration(Windows windows, Buffer current) {
    windows.parkSelectedPoint();
    root = save(windows.tree().root());
    minibuffer = save(windows.minibufferWindow());
    selected = windows.selected();
    this.current = current;
  }

  /** Converts an argument of a built-in. */
  public static WindowConfiguration fromLisp(Object value) {
    if (value instanceof WindowConfiguration configuration) {
      return configuration;
    }
    throw Errors.wrongType("window-configuration-p", value);
  }

  void restoreMinibuffer(Windows windows) {
    revive(minibuffer, windows);
  }

  /** Brings the ordinary windows back. Point stays as it is in the buffer that was current. */
  void restore(Windows windows, Buffers buffers) {
    int currentPoint = current.point();
    for (Window window : windows.ordinary()) {
      windows.leave(window);
    }
    windows.tree().root().discard();
    windows.tree().setRoot(revive(root, windows));
    windows.tree().arrange();
    windows.selectRestored(selected);
    if (current.isLive()) {
      current.setPoint(currentPoint);
    }
    buffers.setCurrent(current.isLive() ? current : selected.buffer());
  }

  private static Saved save(Window window) {
    List<Saved> children = new ArrayList<>();
    for (Window child : window.children()) {
      children.add(save(child));
    }
    View view = window.isLive() ? window.view().copy() : null;
    return new Saved(window, window.weight(), window.axis(), view, window.dedication(), children);
  }

  private static Window revive(Saved saved, Windows windows) {
    Window window = saved.window();
    List<Window> children = new ArrayList<>();
    for (Saved child : saved.children()) {
      children.add(revive(child, windows));
    }
    window.setChildren(saved.axis(), children);
    window.setWeight(saved.weight());
    View view = saved.view();
    if (view != null) {
      Buffer buffer = view.buffer();
      window.setView(
          buffer.isLive() ? view.copy() : windows.newView(windows.standIn(window, buffer)));
      window.setDedication(buffer.isLive() ? saved.dedication() : NIL);
    }
    return window;
  }

  @Override
  public String typeName() {
    return "window-configuration";
  }

  @Override
  public String printed() {
    return "#<window-configuration>";
  }
}
