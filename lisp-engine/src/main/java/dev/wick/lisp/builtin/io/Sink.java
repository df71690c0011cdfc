package dev.wick.lisp.builtin.io;

import dev.wick.lisp.syntax.Medium;
import dev.wick.lisp.value.LispString;

/** Somewhere for printed text to go. */
public interface Sink {
  /** Adds {@code text}, which has no properties. */
  void write(LispString text);

  /** Tells whether the next character would start a line. */
  boolean atLineStart();

  /** Returns the kind of text that this sink holds. */
  default Medium medium() {
    return Medium.STREAM;
  }
}
