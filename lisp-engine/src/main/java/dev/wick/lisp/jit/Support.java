package dev.wick.lisp.jit;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.eval.Closure;
import dev.wick.lisp.eval.Halt;
import dev.wick.lisp.eval.Lambda;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Lists;
import dev.wick.lisp.value.Symbol;

/** Small steps that compiled code calls instead of spelling them out. */
final class Support {
  private Support() {}

  static boolean isTrue(Object value) {
    return value != NIL;
  }

  static Object newBox(Object value, Symbol name) {
    return new Cons(name, value);
  }

  static Object newClosure(Object[] captured, Lambda lambda) {
    return new Closure(lambda, captured);
  }

  static Object prepend(Object[] items, Object tail) {
    return Lists.prepend(items, 0, tail);
  }

  /** Passes {@code exit} on if it is one for which no cleanup form may run. */
  static Throwable unlessHalting(Throwable exit) {
    if (exit instanceof Halt halt) {
      throw halt;
    }
    return exit;
  }
}
