package dev.wick.lisp.builtin.format;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.Medium;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.LispString;

/** Prints for built-ins, which a quit must be able to interrupt. */
public final class Printing implements Runnable {
  private final Interpreter lisp;

  private Printing(Interpreter lisp) {
    this.lisp = lisp;
  }

  /** Returns the printed text of {@code value}. */
  public static LispString text(
      Interpreter lisp, Object value, Printer.Style style, Medium medium) {
    return Printer.print(lisp.obarray(), value, style, medium, new Printing(lisp));
  }

  @Override
  public void run() {
    lisp.checkQuit();
  }
}
