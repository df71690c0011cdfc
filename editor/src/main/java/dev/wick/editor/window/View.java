package dev.wick.editor.window;

import dev.wick.editor.buffer.Buffer;
import dev.wick.editor.buffer.Marker;

/** What a live window shows: a buffer, and how far it is scrolled. */
public final class View {
  private final Buffer buffer;
  private final Marker start;

  /** Point while the window is not selected. The selected window uses its buffer's. */
  private final Marker point;

  private int startIndex;
  private boolean startForced;
  private boolean startPutAtEnd;
  private int hscroll;
  private int leastHscroll;
  private int hscrollHeldAt;

  View(Buffer buffer, int start, int point) {
    this.buffer = buffer;
    this.start = Marker.at(buffer, start);
    this.point = Marker.at(buffer, point);
  }

  /** Returns the buffer on show. */
  public Buffer buffer() {
    return buffer;
  }

  /** Returns the accessible position at the top of the window. */
  public int start() {
    return buffer.clamp(start.positionOr(1));
  }

  /** Returns how many characters of the strings shown at the start lie above the window. */
  public int startIndex() {
    return startIndex;
  }

  /** Scrolls to {@code position}. Redisplay scrolls on if point is then out of view. */
  public void setStart(int position) {
    setStart(position, 0);
  }

  /** Scrolls to {@code index} in the strings that overlays show at {@code position}. */
  public void setStart(int position, int index) {
    start.set(buffer, position);
    startIndex = index;
    startForced = false;
    startPutAtEnd = position >= buffer.pointMax();
  }

  /** Scrolls to {@code position}. Redisplay moves point if it is then out of view. */
  void forceStart(int position) {
    setStart(position);
    startForced = true;
  }

  /** Tells whether point must give way to the start, and not the start to point. */
  public boolean isStartForced() {
    return startForced;
  }

  /** Tells whether deleting has left nothing to show, although there is text further up. */
  public boolean isEmptied() {
    return !startPutAtEnd && start() == buffer.pointMax() && start() > buffer.pointMin();
  }

  /** Returns the number of columns that are hidden on the left. */
  public int hscroll() {
    return hscroll;
  }

  /** Hides {@code columns} columns on the left. */
  public void setHscroll(int columns) {
    hscroll = Math.max(columns, leastHscroll);
    hscrollHeldAt = 0;
  }

  int leastHscroll() {
    return leastHscroll;
  }

  /** Keeps {@link #setHscroll} from going below {@code columns}, which the user scrolled to. */
  void setLeastHscroll(int columns) {
    leastHscroll = Math.max(columns, 0);
  }

  /** Keeps redisplay from scrolling sideways while point stays at {@code position}. */
  void holdHscrollAt(int position) {
    hscrollHeldAt = position;
  }

  /** Tells whether Lisp chose the sideways scrolling with point at {@code position}. */
  public boolean isHscrollHeldAt(int position) {
    return hscrollHeldAt == position;
  }

  int parkedPoint() {
    return buffer.clamp(point.positionOr(1));
  }

  void parkPoint(int position) {
    point.set(buffer, position);
  }

  View copy() {
    View copy = new View(buffer, start.positionOr(1), point.positionOr(1));
    copy.startIndex = startIndex;
    copy.hscroll = hscroll;
    copy.leastHscroll = leastHscroll;
    return copy;
  }
}
