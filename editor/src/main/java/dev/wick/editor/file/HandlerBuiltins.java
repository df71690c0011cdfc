package dev.wick.editor.file;

import dev.wick.lisp.annotation.Builtin;
import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Symbol;

/** Spares file operations the search for a handler when none could want them. */
final class HandlerBuiltins {
  private HandlerBuiltins() {}

  @Builtin(
      name = "file--operation-wanted-p",
      doc = "Return t if a handler in `file-name-handler-alist' takes OPERATION for some names.")
  static boolean isWanted(Interpreter lisp, Symbol operation) {
    Object entries = lisp.value("file-name-handler-alist");
    for (; entries instanceof Cons rest; entries = rest.cdr) {
      lisp.checkQuit();
      if (rest.car instanceof Cons entry && takes(lisp, entry.cdr, operation)) {
        return true;
      }
    }
    return false;
  }

  private static boolean takes(Interpreter lisp, Object handler, Symbol operation) {
    Object wanted = handler instanceof Symbol name ? lisp.get(name, "operations") : Symbol.NIL;
    for (Object tail = wanted; tail instanceof Cons rest; tail = rest.cdr) {
      lisp.checkQuit();
      if (rest.car == operation) {
        return true;
      }
    }
    return wanted == Symbol.NIL;
  }
}
