package dev.wick.lisp.value;

/** A Lisp value of a type that the engine does not know, such as a buffer. */
public interface Opaque {
  /** Returns the name that {@code type-of} gives. */
  String typeName();

  /** Returns the printed form, such as {@code #<buffer notes>}. */
  String printed();

  /** Returns what {@code princ} prints. */
  default String displayed() {
    return printed();
  }
}
