package dev.wick.lisp.value;

/** A value, such as a marker, that counts as an integer in arithmetic. */
public interface Positional {
  /** Returns the position, or signals if there is none. */
  long position();
}
