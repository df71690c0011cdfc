package dev.wick.lisp;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.LispThread;
import dev.wick.lisp.eval.TopLevel;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.image.Image;
import dev.wick.lisp.syntax.LispReader;
import dev.wick.lisp.syntax.Printer;
import dev.wick.lisp.value.LispString;

/** An interpreter without an editor. Each has its own variables and functions. */
public final class Lisp implements AutoCloseable {
  private final Interpreter lisp;

  private Lisp(Environment environment) {
    lisp = Engine.newInterpreter(environment);
    Image.restore(lisp, Engine.library());
    lisp.call("run-hooks", lisp.intern("wick--startup-functions"));
  }

  /** Starts an interpreter that has no environment variables, and whose output goes nowhere. */
  public static Lisp create() {
    return new Lisp(Environment.isolated());
  }

  public static Lisp create(Environment environment) {
    return new Lisp(environment);
  }

  /**
   * Evaluates the forms in {@code source} with lexical binding, and returns the last value as
   * {@code prin1} prints it.
   *
   * @throws LispException if the code signals an error that it does not handle
   */
  public String eval(String source) {
    return LispThread.call("lisp", () -> evalHere(LispString.of(source)));
  }

  private String evalHere(LispString source) {
    try {
      LispReader reader = new LispReader(lisp.obarray(), source, 0, source.length());
      TopLevel topLevel = new TopLevel(lisp, T);
      Object value = NIL;
      while (reader.skipToForm()) {
        value = topLevel.eval(reader.read());
      }
      return print(value);
    } catch (RuntimeException | VirtualMachineError thrown) {
      throw new LispException(
          print(lisp.conditions().descriptor(lisp.conditions().asError(thrown))));
    }
  }

  private String print(Object value) {
    return Printer.prin1(lisp.obarray(), value).toString();
  }

  /** Interrupts any evaluation that another thread has in progress. */
  @Override
  public void close() {
    lisp.requestQuit();
  }
}
