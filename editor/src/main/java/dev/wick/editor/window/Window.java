package dev.wick.editor.window;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A node of the window tree. A live window has a {@link View}, an internal one has two or more
 * children, and a deleted one has neither.
 */
public final class Window implements Opaque {
  private final int number;
  private final List<Window> children = new ArrayList<>();
  private @Nullable Window parent;
  private Axis axis = Axis.STACKED;
  private @Nullable View view;
  private Area area = new Area(0, 0, 0, 0);
  private int lentRows;

  /** The window's share of its parent, relative to its siblings'. It outlasts any resizing. */
  private int weight = 1;

  private long useTime;

  /** The value of {@code window-dedicated-p}, which a configuration saves with the buffer. */
  private Object dedication = NIL;

  /** A plist in which the Lisp half keeps what it knows about the window. */
  private Object notes = NIL;

  Window(int number) {
    this.number = number;
  }

  /** Converts an argument of a built-in. The window may be internal or deleted. */
  public static Window fromLisp(Object value) {
    if (value instanceof Window window) {
      return window;
    }
    throw Errors.wrongType("windowp", value);
  }

  /** Tells whether the window shows a buffer. */
  public boolean isLive() {
    return view != null;
  }

  /** Returns what the window shows, signalling if it is not live. */
  public View view() {
    if (view == null) {
      throw Errors.wrongType("window-live-p", this);
    }
    return view;
  }

  /** Returns the buffer that a live window shows. */
  public Buffer buffer() {
    return view().buffer();
  }

  /** Returns the cells that the window covers, its mode line and divider included. */
  public Area area() {
    return area;
  }

  boolean isValid() {
    return view != null || !children.isEmpty();
  }

  void setView(View shown) {
    view = shown;
  }

  /** Puts the window on {@code whole}, but for {@code lent} rows that the echo area borrows. */
  void place(Area whole, int lent) {
    area = whole.slice(Axis.STACKED, 0, whole.height() - lent);
    lentRows = lent;
  }

  /** Returns the cells along {@code direction} that come back when the echo area shrinks. */
  int lent(Axis direction) {
    return direction == Axis.STACKED ? lentRows : 0;
  }

  @Nullable Window parent() {
    return parent;
  }

  void makeRoot() {
    parent = null;
  }

  List<Window> children() {
    return List.copyOf(children);
  }

  Axis axis() {
    return axis;
  }

  void setChildren(Axis direction, List<Window> adopted) {
    axis = direction;
    children.clear();
    children.addAll(adopted);
    for (Window child : adopted) {
      child.parent = this;
    }
  }

  int weight() {
    return weight;
  }

  void setWeight(int share) {
    weight = Math.max(share, 1);
  }

  long useTime() {
    return useTime;
  }

  void setUseTime(long time) {
    useTime = time;
  }

  Object dedication() {
    return dedication;
  }

  void setDedication(Object flag) {
    dedication = flag;
  }

  Object notes() {
    return notes;
  }

  void setNotes(Object plist) {
    notes = plist;
  }

  /** Deletes this window and those still in it. */
  void discard() {
    for (Window child : children) {
      child.discard();
    }
    children.clear();
    parent = null;
    view = null;
  }

  void addLeavesTo(List<Window> leaves) {
    if (isLive()) {
      leaves.add(this);
    }
    for (Window child : children) {
      child.addLeavesTo(leaves);
    }
  }

  @Override
  public String typeName() {
    return "window";
  }

  @Override
  public String printed() {
    return "#<window " + number + (view == null ? "" : " on " + view.buffer().name()) + ">";
  }
}
