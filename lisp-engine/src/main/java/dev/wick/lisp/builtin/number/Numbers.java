package dev.wick.lisp.builtin.number;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Positional;
import java.math.BigInteger;

/** Checks the operands of arithmetic, and the size of its results. */
public final class Numbers {
  /** Whatever {@code integer-width} says, the product of two machine words is allowed. */
  private static final long LEAST_WIDTH = 128;

  private static final long DEFAULT_WIDTH = 65_536;

  /** Keeps clear of the size at which {@code BigInteger} itself gives up. */
  private static final long GREATEST_WIDTH = 1 << 29;

  private Numbers() {}

  /** Returns a number as it is, and a marker's position. */
  static Number numberOrMarker(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    if (value instanceof Positional marker) {
      return marker.position();
    }
    throw Errors.wrongType("number-or-marker-p", value);
  }

  static Number integerOrMarker(Object value) {
    if (Integers.isInteger(value) || value instanceof Positional) {
      return numberOrMarker(value);
    }
    throw Errors.wrongType("integer-or-marker-p", value);
  }

  static Number number(Object value) {
    if (value instanceof Number number) {
      return number;
    }
    throw Errors.wrongType("numberp", value);
  }

  public static Number integer(Object value) {
    if (Integers.isInteger(value)) {
      return (Number) value;
    }
    throw Errors.wrongType("integerp", value);
  }

  static double floatOnly(Object value) {
    if (value instanceof Double real) {
      return real;
    }
    throw Errors.wrongType("floatp", value);
  }

  /** Widens a fixnum or bignum. */
  public static BigInteger big(Number integer) {
    return integer instanceof Bignum big
        ? big.toBigInteger()
        : BigInteger.valueOf(integer.longValue());
  }

  /** Returns the integer {@code result}, or signals if it is too wide. */
  static Object checked(Interpreter lisp, Object result) {
    if (result instanceof Bignum big && big.width() > LEAST_WIDTH) {
      requireWidth(lisp, big.width());
    }
    return result;
  }

  /** Signals {@code overflow-error} unless an integer may have so many {@code bits}. */
  static void requireWidth(Interpreter lisp, double bits) {
    long width = lisp.value("integer-width") instanceof Long chosen ? chosen : DEFAULT_WIDTH;
    if (bits > Math.min(Math.max(width, LEAST_WIDTH), GREATEST_WIDTH)) {
      throw overflow();
    }
  }

  static LispError overflow() {
    return new LispError("overflow-error");
  }

  static LispError divisionByZero() {
    return new LispError("arith-error");
  }
}
