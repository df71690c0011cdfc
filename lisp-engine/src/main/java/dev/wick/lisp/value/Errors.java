package dev.wick.lisp.value;

/** Makes the errors that many built-ins signal. */
public final class Errors {
  private Errors() {}

  public static LispError error(String message) {
    return new LispError("error", message);
  }

  /** Says that {@code value} fails the Lisp function called {@code predicate}. */
  public static LispError wrongType(String predicate, Object value) {
    return new LispError("wrong-type-argument", new SymbolName(predicate), value);
  }

  public static LispError outOfRange(Object... data) {
    return new LispError("args-out-of-range", data);
  }

  public static LispError wrongArgumentCount(Object function, int count) {
    return new LispError("wrong-number-of-arguments", function, count);
  }
}
