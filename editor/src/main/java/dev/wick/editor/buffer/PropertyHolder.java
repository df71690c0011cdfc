package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.LispString;
import dev.wick.lisp.value.PropertyRuns;
import org.jspecify.annotations.Nullable;

/** A buffer or string as the text property functions see it: runs, and positions within limits. */
final class PropertyHolder {
  private final @Nullable Buffer buffer;
  private final PropertyRuns runs;
  private final int base;
  private final int min;
  private final int max;

  private PropertyHolder(@Nullable Buffer buffer, PropertyRuns runs, int min, int max) {
    this.buffer = buffer;
    this.runs = runs;
    this.base = buffer == null ? 0 : 1;
    this.min = min;
    this.max = max;
  }

  /** Converts an OBJECT argument, where nil stands for the current buffer. */
  static PropertyHolder fromLisp(Buffers buffers, Object value) {
    if (value instanceof LispString string) {
      return new PropertyHolder(null, string.properties(), 0, string.length());
    }
    if ((value == NIL ? buffers.current() : value) instanceof Buffer buffer) {
      return new PropertyHolder(buffer, buffer.properties(), buffer.pointMin(), buffer.pointMax());
    }
    throw Errors.wrongType("buffer-or-string-p", value);
  }

  /** The buffer, or null for a string. */
  @Nullable Buffer buffer() {
    return buffer;
  }

  int min() {
    return min;
  }

  int max() {
    return max;
  }

  /** The position, which must lie within the limits. */
  int checked(Position position) {
    return span(position, position).start();
  }

  /** The span between two positions, which must lie within the limits. */
  Span span(Position start, Position end) {
    Span span = Span.between(start.value(), end.value());
    if (span.start() < min || span.end() > max) {
      throw Errors.outOfRange(start.value(), end.value());
    }
    return span;
  }

  /** The properties of the character after the position: none at the upper limit. */
  Object at(int position) {
    return position < max ? runs.at(position - base) : NIL;
  }

  /** The end of the run after the position, but no later than {@code limit}. */
  int runEnd(int position, int limit) {
    return Math.min(runs.runEnd(position - base), limit - base) + base;
  }

  /** The start of the run before the position. */
  int runStart(int position) {
    return runs.runStart(position - 1 - base) + base;
  }

  void set(int start, int end, Object plist) {
    runs.set(start - base, end - base, plist);
  }
}
