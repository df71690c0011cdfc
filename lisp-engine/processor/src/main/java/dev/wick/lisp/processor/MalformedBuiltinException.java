package dev.wick.lisp.processor;

/** Says why a method cannot be a built-in. It fails the build at that method. */
final class MalformedBuiltinException extends RuntimeException {
  private static final long serialVersionUID = 1;

  MalformedBuiltinException(String message) {
    super(message);
  }
}
