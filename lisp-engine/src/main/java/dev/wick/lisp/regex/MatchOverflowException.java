package dev.wick.lisp.regex;

/** A match needs more backtracking memory than it may have. */
public final class MatchOverflowException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  MatchOverflowException() {
    super("Stack overflow in regexp matcher", null, false, false);
  }
}
