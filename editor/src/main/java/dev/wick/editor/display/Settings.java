package dev.wick.editor.display;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.editor.buffer.Buffer;
import dev.wick.lisp.eval.Interpreter;

/** The Lisp variables that shape the display, as one buffer sees them. Bad values never fail. */
record Settings(Interpreter lisp, Buffer buffer) {
  private static final int USUAL_TAB_WIDTH = 8;
  private static final int WIDEST_TAB = 1000;

  Object value(String name) {
    return buffer.valueOf(lisp.intern(name));
  }

  boolean isOn(String name) {
    return value(name) != NIL;
  }

  /** Returns a variable that counts something, or 0 if it is not a natural number. */
  int count(String name) {
    return value(name) instanceof Long number
        ? (int) Math.max(0, Math.min(number, Integer.MAX_VALUE - 1))
        : 0;
  }

  Notation notation() {
    int tabWidth = count("tab-width");
    return new Notation(
        tabWidth > 0 && tabWidth <= WIDEST_TAB ? tabWidth : USUAL_TAB_WIDTH, isOn("ctl-arrow"));
  }
}
