package dev.wick.editor.buffer;

import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.Errors;
import org.jspecify.annotations.Nullable;

/** An integer or marker argument of a built-in. It may lie outside the buffer. */
public record Position(int value) {
  /** Converts an integer or a marker, giving the nearest {@code int} for one that does not fit. */
  public static Position fromLisp(Object value) {
    if (value instanceof Long) {
      return new Position(Conversions.toInt(value));
    }
    if (value instanceof Marker marker) {
      return new Position((int) marker.position());
    }
    if (value instanceof Bignum huge) {
      return new Position(huge.signum() * Integer.MAX_VALUE);
    }
    throw Errors.wrongType("integer-or-marker-p", value);
  }

  /** The value of an optional argument. */
  public static int orElse(@Nullable Position position, int fallback) {
    return position == null ? fallback : position.value;
  }
}
