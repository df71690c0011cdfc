package dev.wick.editor.buffer;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Symbol;

/** Gives {@code intangible}, {@code point-entered} and {@code point-left} their say in motion. */
final class MotionHooks {
  private final Interpreter lisp;
  private final Buffers buffers;
  private final Symbol inhibit;

  MotionHooks(Interpreter lisp, Buffers buffers) {
    this.lisp = lisp;
    this.buffers = buffers;
    inhibit = lisp.intern("inhibit-point-motion-hooks");
  }

  /** Lets Lisp move point if those properties are enabled. Tells whether it did. */
  boolean move(Buffer buffer, int target) {
    if (inhibit.valueOrNil() != NIL || buffer != buffers.current() || target == buffer.point()) {
      return false;
    }
    lisp.call("point--move-with-hooks", (long) target);
    return true;
  }
}
