package dev.wick.lisp.regex;

/** A pattern is malformed or too big. The message is the one that Emacs gives. */
public final class InvalidRegexException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  InvalidRegexException(String message) {
    super(message, null, false, false);
  }

  static InvalidRegexException tooBig() {
    return new InvalidRegexException("Regular expression too big");
  }

  static InvalidRegexException malformed() {
    return new InvalidRegexException("Invalid regular expression");
  }
}
