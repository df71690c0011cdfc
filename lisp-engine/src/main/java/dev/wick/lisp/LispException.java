package dev.wick.lisp;

/** A Lisp error that reached Java. The message is (SYMBOL . DATA), as {@code prin1} prints it. */
public final class LispException extends RuntimeException {
  LispException(String printed) {
    super(printed);
  }
}
