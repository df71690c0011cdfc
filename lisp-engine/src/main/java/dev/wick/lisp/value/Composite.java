package dev.wick.lisp.value;

/** A value that is {@code equal} to another of its class when their contents are. */
public interface Composite {
  /** Returns the Lisp value to compare and hash in place of this one. */
  Object contents();
}
