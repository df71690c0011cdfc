package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.text.Anchor;
import dev.wick.editor.text.Anchor.Gravity;
import dev.wick.lisp.value.Composite;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Opaque;
import dev.wick.lisp.value.Positional;
import org.jspecify.annotations.Nullable;

/** A position in a buffer that follows edits. One that nothing refers to needs no cleaning up. */
public final class Marker implements Positional, Opaque, Composite {
  private @Nullable Buffer buffer;
  private @Nullable Anchor anchor;
  private Gravity gravity;

  /** Makes a marker that points nowhere. */
  public Marker(Gravity gravity) {
    this.gravity = gravity;
  }

  /** Makes a marker that stays before text inserted at it. */
  public static Marker at(Buffer buffer, int position) {
    return new Marker(Gravity.STAY).set(buffer, position);
  }

  /** Makes a marker that moves past text inserted at it. */
  static Marker advancingAt(Buffer buffer, int position) {
    return new Marker(Gravity.ADVANCE).set(buffer, position);
  }

  /** Converts an argument of a built-in. */
  public static Marker fromLisp(Object value) {
    if (value instanceof Marker marker) {
      return marker;
    }
    throw Errors.wrongType("markerp", value);
  }

  /** The buffer pointed into, or null if there is none or it has been killed. */
  public @Nullable Buffer buffer() {
    return buffer != null && buffer.isLive() ? buffer : null;
  }

  /** The position, or {@code fallback} if the marker points nowhere. */
  public int positionOr(int fallback) {
    return anchor == null || buffer() == null ? fallback : anchor.offset() + 1;
  }

  @Override
  public long position() {
    int position = positionOr(0);
    if (position == 0) {
      throw Errors.error("Marker does not point anywhere");
    }
    return position;
  }

  /** Points at the nearest position in the whole of the buffer, or nowhere if that is dead. */
  public Marker set(Buffer target, int position) {
    int offset = Math.min(Math.max(position, 1) - 1, target.size());
    if (target == buffer() && anchor != null) {
      target.contents().anchors().move(anchor, offset);
      return this;
    }
    detach();
    if (target.isLive()) {
      buffer = target;
      anchor = target.contents().anchors().add(offset, gravity, this);
    }
    return this;
  }

  /** Points nowhere. */
  public void detach() {
    if (buffer != null && anchor != null && buffer.isLive()) {
      buffer.contents().anchors().remove(anchor);
    }
    buffer = null;
    anchor = null;
  }

  /** Records that the text pointed into now belongs to another buffer. */
  void handTo(Buffer owner) {
    buffer = owner;
  }

  Gravity gravity() {
    return gravity;
  }

  void setGravity(Gravity changed) {
    Buffer home = buffer();
    int position = positionOr(1);
    detach();
    gravity = changed;
    if (home != null) {
      set(home, position);
    }
  }

  @Override
  public Object contents() {
    Buffer home = buffer();
    return home == null ? NIL : new Cons(home, position());
  }

  @Override
  public String typeName() {
    return "marker";
  }

  @Override
  public String printed() {
    Buffer home = buffer();
    return "#<marker "
        + (gravity == Gravity.ADVANCE ? "(moves after insertion) " : "")
        + (home == null ? "in no buffer" : "at " + position() + " in " + home.name())
        + ">";
  }
}
