package dev.wick.lisp.value;

/** A Lisp vector. */
public final class LispVector extends Slots {
  /** Makes a vector that takes over {@code items}. */
  public LispVector(Object... items) {
    super(items);
  }

  public static LispVector fromLisp(Object value) {
    if (value instanceof LispVector vector) {
      return vector;
    }
    throw Errors.wrongType("vectorp", value);
  }
}
