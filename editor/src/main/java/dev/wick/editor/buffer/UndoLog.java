package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.editor.text.Anchor;
import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.editor.text.Anchors;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Plists;
import dev.wick.lisp.value.Symbol;

/**
 * Records one buffer's changes in its {@code buffer-undo-list}. Every method needs that buffer to
 * be current.
 */
final class UndoLog {
  /** What an entry counts for against the limits, besides the characters that it holds. */
  static final int ENTRY_SIZE = 32;

  private final Buffer buffer;
  private final Buffers buffers;
  private long groupSize;
  private long sizeSinceTrim;
  private boolean overflowed;
  private boolean awaitsBoundary;

  UndoLog(Buffer buffer, Buffers buffers) {
    this.buffer = buffer;
    this.buffers = buffers;
  }

  /** Records what any change at {@code start} must restore: the modified flag and point. */
  void beginChange(int start) {
    if (!isRecording()) {
      return;
    }
    boolean atBoundary = !(list().valueOrNil() instanceof Cons head) || head.car == NIL;
    beginPropertyChange();
    int pointBefore = buffers.undoBoundaries().pointBeforeCommand(buffer, start);
    if (atBoundary && pointBefore != start) {
      push((long) pointBefore, 0);
    }
  }

  /** Records that the buffer was unmodified, if it still is. */
  void beginPropertyChange() {
    if (!buffer.ticks().isModified() && isRecording()) {
      push(new Cons(T, buffers.undoBoundaries().visitedFileTime()), 0);
    }
  }

  void inserted(int start, int length) {
    if (length == 0 || !isRecording()) {
      return;
    }
    if (list().valueOrNil() instanceof Cons head
        && head.car instanceof Cons last
        && last.car instanceof Long
        && last.cdr instanceof Long end
        && end == start) {
      last.cdr = (long) start + length;
    } else {
      push(new Cons((long) start, (long) start + length), 0);
    }
  }

  /** Records a replacement that is about to be made. */
  void replacing(Span span, int length) {
    // Undo restores the old text before it removes the new, so markers on either side stay apart.
    inserted(span.end(), length);
    if (!span.isEmpty() && isRecording() && admits(span)) {
      if (length == 0) {
        recordMarkers(span);
      }
      recordText(span);
    }
  }

  /** Records that the characters of the span are about to give way to as many others. */
  void overwriting(Span span) {
    if (isRecording() && admits(span)) {
      recordText(span);
      inserted(span.start(), span.length());
    }
  }

  /** Records the old value of each property in which the two lists differ. */
  void propertiesChanging(Span span, Object oldList, Object newList) {
    if (!isRecording()) {
      return;
    }
    Object[] items = Lists.toArray(PropertyLists.withDefaults(oldList, newList));
    for (int i = items.length - 2; i >= 0; i -= 2) {
      Object oldValue = Plists.get(oldList, items[i]);
      if (!Equality.eq(oldValue, Plists.get(newList, items[i]))) {
        Object range = new Cons((long) span.start(), (long) span.end());
        push(Lists.prepend(new Object[] {NIL, items[i], oldValue}, 0, range), 0);
      }
    }
  }

  /** Ends the current group of changes, and drops old groups if the history has grown long. */
  void addBoundary() {
    overflowed = false;
    groupSize = 0;
    if (list().valueOrNil() instanceof Cons head && head.car != NIL) {
      list().set(new Cons(NIL, head));
      UndoLimits limits = buffers.undoLimits();
      if (limits.isWorthTrimming(sizeSinceTrim)) {
        sizeSinceTrim = 0;
        limits.trim(head);
      }
    }
  }

  /** Adds the boundary that ends a command. */
  void endCommand() {
    awaitsBoundary = false;
    addBoundary();
  }

  /** Lets the next changes join the previous group. */
  void removeBoundary() {
    if (list().valueOrNil() instanceof Cons head && head.car == NIL) {
      list().set(head.cdr);
      awaitBoundary();
    }
  }

  private void recordText(Span span) {
    long position = buffer.point() == span.end() ? -span.start() : span.start();
    push(new Cons(buffer.substring(span), position), span.length());
  }

  private void recordMarkers(Span span) {
    Anchors anchors = buffer.contents().anchors();
    for (Anchor anchor : anchors.displacedByDeleting(span.start() - 1, span.end() - 1)) {
      if (anchor.holder() instanceof Marker marker) {
        long landing = marker.gravity() == Gravity.STAY ? span.start() : span.end();
        push(new Cons(marker, landing - marker.position()), 0);
      }
    }
  }

  /**
   * Whether the current group has room for the span's text. If not, the history goes, since older
   * entries would no longer fit the buffer.
   */
  private boolean admits(Span span) {
    if (!buffers.undoLimits().isTooLargeForOneCommand(groupSize + span.length())) {
      return true;
    }
    list().set(NIL);
    overflowed = true;
    awaitBoundary();
    return false;
  }

  /** Whether the current group outgrew {@code undo-outer-limit}. */
  boolean hasOverflowed() {
    return overflowed;
  }

  private void push(Object entry, int extraSize) {
    list().set(new Cons(entry, list().valueOrNil()));
    groupSize += ENTRY_SIZE + (long) extraSize;
    sizeSinceTrim += ENTRY_SIZE + (long) extraSize;
    awaitBoundary();
  }

  private void awaitBoundary() {
    if (!awaitsBoundary) {
      awaitsBoundary = true;
      buffers.undoBoundaries().expect(buffer);
    }
  }

  private boolean isRecording() {
    return !overflowed && list().valueOrNil() != T;
  }

  private Symbol list() {
    return buffers.undoBoundaries().listVariable();
  }
}
