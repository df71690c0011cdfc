package dev.wick.lisp.eval;

import dev.wick.lisp.value.Errors;

/** A Lisp value in which variables can have values of their own. In the editor it is a buffer. */
public interface VariableScope {
  /** Returns this scope's values. Only {@link Variables} changes which ones there are. */
  LocalValues locals();

  static VariableScope fromLisp(Object value) {
    if (value instanceof VariableScope scope) {
      return scope;
    }
    throw Errors.wrongType("bufferp", value);
  }
}
