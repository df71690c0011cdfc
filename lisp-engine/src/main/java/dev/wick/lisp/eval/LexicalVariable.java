package dev.wick.lisp.eval;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Symbol;

/**
 * A lexical variable of analyzed code.
 *
 * <p>Closures copy the variables that they capture. So one that is both captured and assigned lives
 * in a box, which is a (SYMBOL . VALUE) cell, and the box is what gets copied. Whether it does is
 * settled once its whole function has been analyzed.
 */
public final class LexicalVariable {
  private final Symbol symbol;
  private final int slot;
  private boolean captured;
  private boolean assigned;
  private boolean boxed;

  LexicalVariable(Symbol symbol, int slot) {
    this.symbol = symbol;
    this.slot = slot;
  }

  public Symbol symbol() {
    return symbol;
  }

  public int slot() {
    return slot;
  }

  public boolean isBoxed() {
    return boxed;
  }

  void markCaptured() {
    captured = true;
    boxed = assigned;
  }

  void markAssigned() {
    assigned = true;
    boxed = captured;
  }

  /** Starts a new binding in {@code frame}. */
  void initialize(Object[] frame, Object value) {
    frame[slot] = boxed ? new Cons(symbol, value) : value;
  }

  /** Returns the value, given what a frame or closure holds for this variable. */
  Object unbox(Object stored) {
    return boxed ? ((Cons) stored).cdr : stored;
  }
}
