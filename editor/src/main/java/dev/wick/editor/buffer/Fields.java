package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Equality;
import dev.wick.lisp.value.Symbol;

/** Finds fields: stretches of text with the same {@code field} property. */
final class Fields {
  /** How a position between two fields is treated. */
  enum Edge {
    /** It belongs to the field that text inserted there would join. */
    STICKY,
    /** It belongs to both, and a {@code boundary} field between them is passed over. */
    ESCAPE
  }

  private final Stickiness stickiness;
  private final Symbol field;
  private final Symbol boundary;
  private final Symbol inhibitMotion;

  Fields(Interpreter lisp, Stickiness stickiness) {
    this.stickiness = stickiness;
    field = lisp.intern("field");
    boundary = lisp.intern("boundary");
    inhibitMotion = lisp.intern("inhibit-field-text-motion");
  }

  /** The start of the field at the position, but no earlier than {@code limit}. */
  int start(Buffer buffer, int position, Edge edge, int limit) {
    Object before = before(buffer, position);
    if (edge == Edge.STICKY && isApartFrom(before, buffer, position)) {
      return position;
    }
    boolean crosses = edge == Edge.ESCAPE && before == boundary;
    return runStart(buffer, crosses ? runStart(buffer, position, limit) : position, limit);
  }

  /** The end of the field at the position, but no later than {@code limit}. */
  int end(Buffer buffer, int position, Edge edge, int limit) {
    Object after = after(buffer, position);
    if (edge == Edge.STICKY && isApartFrom(after, buffer, position)) {
      return position;
    }
    boolean crosses = edge == Edge.ESCAPE && after == boundary;
    return runEnd(buffer, crosses ? runEnd(buffer, position, limit) : position, limit);
  }

  /** Returns false only if no field can limit motion in the buffer. */
  boolean mayConstrain(Buffer buffer) {
    return !buffer.isPlain() && inhibitMotion.valueOrNil() == NIL;
  }

  /** The position nearest to {@code target} in the field at {@code origin}. */
  int constrain(Buffer buffer, int target, int origin, Edge edge) {
    if (target == origin
        || !mayConstrain(buffer)
        || !(touchesField(buffer, target) || touchesField(buffer, origin))) {
      return target;
    }
    return target > origin
        ? end(buffer, origin, edge, target)
        : start(buffer, origin, edge, target);
  }

  /** Like {@link #constrain}, but a target on another line than the field's limit is left alone. */
  int constrainOnLine(Buffer buffer, int target, int origin, Edge edge) {
    int limit = constrain(buffer, target, origin, edge);
    return limit == target || buffer.lineStart(limit) == buffer.lineStart(target) ? limit : target;
  }

  /** Whether the position belongs to a field other than that of the neighbour with this value. */
  private boolean isApartFrom(Object neighbour, Buffer buffer, int position) {
    Object own = stickiness.valueAt(buffer, position, field);
    boolean refusedByBoth =
        own == NIL && before(buffer, position) != NIL && after(buffer, position) != NIL;
    return !refusedByBoth && !Equality.eq(own, neighbour);
  }

  private boolean touchesField(Buffer buffer, int position) {
    return before(buffer, position) != NIL || after(buffer, position) != NIL;
  }

  private Object before(Buffer buffer, int position) {
    return after(buffer, Math.max(position - 1, buffer.pointMin()));
  }

  private Object after(Buffer buffer, int position) {
    return position < buffer.pointMax() ? buffer.charPropertyAt(position, field) : NIL;
  }

  private int runStart(Buffer buffer, int position, int limit) {
    Object value = before(buffer, position);
    int floor = Math.max(limit, buffer.pointMin());
    int start = position;
    while (start > floor && Equality.eq(before(buffer, start), value)) {
      start = buffer.previousBoundary(start, floor);
    }
    return Math.max(start, floor);
  }

  private int runEnd(Buffer buffer, int position, int limit) {
    Object value = after(buffer, position);
    int ceiling = Math.min(limit, buffer.pointMax());
    int end = position;
    while (end < ceiling && Equality.eq(after(buffer, end), value)) {
      end = buffer.nextBoundary(end, ceiling);
    }
    return Math.min(end, ceiling);
  }
}
