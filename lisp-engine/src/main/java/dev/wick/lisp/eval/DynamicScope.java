package dev.wick.lisp.eval;

import dev.wick.lisp.value.Symbol;

/** Dynamic bindings made from Java, to use with try-with-resources. */
public final class DynamicScope implements AutoCloseable {
  private final Interpreter lisp;
  private final int mark;

  /** Opens a scope with no bindings yet. */
  public DynamicScope(Interpreter lisp) {
    this.lisp = lisp;
    this.mark = lisp.variables().bindings().mark();
  }

  public DynamicScope bind(String name, Object value) {
    return bind(lisp.intern(name), value);
  }

  public DynamicScope bind(Symbol symbol, Object value) {
    lisp.variables().bindings().bind(symbol, value);
    return this;
  }

  @Override
  public void close() {
    lisp.variables().bindings().unbindTo(mark);
  }
}
