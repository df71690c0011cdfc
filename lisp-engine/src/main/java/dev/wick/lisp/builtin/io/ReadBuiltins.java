package dev.wick.lisp.builtin.io;

import static dev.wick.lisp.value.Symbol.NIL;
import static dev.wick.lisp.value.Symbol.T;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.builtin.string.Slice;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.syntax.CharSource;
import dev.wick.lisp.syntax.LispReader;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispString;

/** Reads forms from streams and strings. */
final class ReadBuiltins {
  private ReadBuiltins() {}

  @Builtin(
      name = "read",
      doc =
          """
          Return the next form in STREAM, which defaults to `standard-input'.
          STREAM is a string, a buffer or marker to read onward from, or t to ask for a line.
          It may also be a function: with no argument that gives the next character, or nil
          at the end, and with one it takes a character back.""")
  static Object read(Interpreter lisp, Streams streams, @Opt Object stream) {
    Object chosen = stream == NIL ? lisp.value("standard-input") : stream;
    if (chosen == T || chosen == NIL) {
      chosen = streams.readLine("Lisp expression: ");
    }
    if (chosen instanceof LispString text) {
      return new LispReader(lisp.obarray(), text, 0, text.length()).read();
    }
    CharSource source = streams.source(chosen);
    return new LispReader(
            lisp.obarray(), source != null ? source : new FunctionStream(lisp, chosen))
        .read();
  }

  @Builtin(
      name = "read-from-string",
      doc =
          """
          Read a form from STRING, and return a pair of it and the index just after it.
          START and END limit the text, as in `substring'.""")
  static Cons readFromString(Interpreter lisp, LispString string, @Opt Object start, Object end) {
    Slice slice = Slice.of(string, string.length(), start, end);
    LispReader reader = new LispReader(lisp.obarray(), string, slice.from(), slice.to());
    Object form = reader.read();
    return new Cons(form, (long) reader.position());
  }
}
