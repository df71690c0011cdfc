package dev.wick.lisp.builtin.language;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.annotation.Opt;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.eval.TopLevel;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Evaluation and non-local exits. */
final class ControlBuiltins {
  private ControlBuiltins() {}

  @Builtin(
      name = "eval",
      doc =
          """
          Evaluate FORM and return its value.
          Variables are bound dynamically unless LEXICAL is t, or an alist of lexical
          variables and their values.""")
  static Object eval(Interpreter lisp, Object form, @Opt Object lexical) {
    return new TopLevel(lisp, lexical).eval(form);
  }

  @Builtin(name = "throw", doc = "Make the innermost `catch' of TAG return VALUE at once.")
  static Object throwTo(Interpreter lisp, Object tag, Object value) {
    throw lisp.conditions().throwTo(tag, value);
  }

  @Builtin(
      name = "signal",
      doc =
          """
          Raise the error SYMBOL, which handlers see as (SYMBOL . DATA).
          If SYMBOL is nil, DATA is that whole pair.""")
  static Object signal(Interpreter lisp, Object symbol, Object data) {
    if (symbol == NIL) {
      throw new LispError(
          data instanceof Cons whole ? whole : new Cons(lisp.intern("error"), data));
    }
    // Passing a handled error on must not make it forget where it came from.
    LispError handled = data instanceof Cons ? lisp.conditions().handled(data) : null;
    throw handled != null && lisp.conditions().descriptor(handled).car == symbol
        ? handled
        : new LispError(new Cons(Symbol.fromLisp(symbol), data));
  }

  @Builtin(
      name = "wick--error-location",
      doc =
          "Return \"FILE:LINE\" of the form being loaded when the last handled ERROR arose, or nil.")
  static @Nullable String errorLocation(Interpreter lisp, Object error) {
    LispError handled = lisp.conditions().handled(Lists.cdr(error));
    return handled == null ? null : handled.location();
  }

  @Builtin(
      name = "wick--error-backtrace",
      doc =
          "Return the functions that the last handled ERROR made its way out of, innermost first.")
  static List<Object> errorBacktrace(Interpreter lisp, Object error) {
    LispError handled = lisp.conditions().handled(Lists.cdr(error));
    return handled == null ? List.of() : handled.backtrace();
  }
}
