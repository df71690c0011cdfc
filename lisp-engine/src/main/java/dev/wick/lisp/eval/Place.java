package dev.wick.lisp.eval;

import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Symbol;

/** A variable as the analyzer has resolved it. Running it reads the variable. */
public sealed interface Place extends Node {
  void assign(Object[] frame, Object value);

  /** A lexical variable that was bound by the function being analyzed, or by one around it. */
  sealed interface Lexical extends Place {
    LexicalVariable variable();

    /** Returns the box if the variable has one, else the value. */
    Object stored(Object[] frame);
  }

  /** A variable in the running function's own frame. */
  record Local(LexicalVariable variable) implements Lexical {
    @Override
    public Object stored(Object[] frame) {
      return frame[variable.slot()];
    }

    @Override
    public Object run(Object[] frame) {
      return variable.unbox(stored(frame));
    }

    @Override
    public void assign(Object[] frame, Object value) {
      if (variable.isBoxed()) {
        ((Cons) stored(frame)).cdr = value;
      } else {
        frame[variable.slot()] = value;
      }
    }
  }

  /** A variable that the running closure took from the function around it. */
  record Captured(LexicalVariable variable, int index) implements Lexical {
    @Override
    public Object stored(Object[] frame) {
      return ((Object[]) frame[CAPTURES])[index];
    }

    @Override
    public Object run(Object[] frame) {
      return variable.unbox(stored(frame));
    }

    @Override
    public void assign(Object[] frame, Object value) {
      ((Cons) stored(frame)).cdr = value;
    }
  }

  /** A lexical variable that already existed when the code was analyzed. */
  record Cell(Cons cell) implements Place {
    @Override
    public Object run(Object[] frame) {
      return cell.cdr;
    }

    @Override
    public void assign(Object[] frame, Object value) {
      cell.cdr = value;
    }
  }

  /** A dynamic variable. */
  record Dynamic(Symbol symbol) implements Place {
    @Override
    public Object run(Object[] frame) {
      return symbol.value();
    }

    @Override
    public void assign(Object[] frame, Object value) {
      symbol.set(value);
    }
  }
}
