package dev.wick.lisp.builtin.io;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.value.Conversions;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.LispString;

/** A Lisp function as a stream, which takes or gives one character in each call. */
final class FunctionStream implements Sink, CharSource {
  private final Interpreter lisp;
  private final Object function;

  FunctionStream(Interpreter lisp, Object function) {
    this.lisp = lisp;
    this.function = function;
  }

  @Override
  public void write(LispString text) {
    for (int i = 0; i < text.length(); i++) {
      lisp.funcall(function, (long) text.charAt(i));
    }
  }

  @Override
  public boolean atLineStart() {
    throw new LispError("error", "Unsupported function argument", function);
  }

  @Override
  public int next() {
    Object character = lisp.funcall(function);
    boolean ended = character == NIL || (character instanceof Long code && code < 0);
    return ended ? END : Conversions.toChar(character);
  }

  @Override
  public void pushBack(int character) {
    lisp.funcall(function, (long) character);
  }
}
