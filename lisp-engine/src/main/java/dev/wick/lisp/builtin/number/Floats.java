package dev.wick.lisp.builtin.number;

/** What arithmetic must know about floats: their exponents, and the sign of a NaN. */
final class Floats {
  private static final long NEGATIVE_NAN = 0xFFF8_0000_0000_0000L;
  private static final int SUBNORMAL_SCALE = 64;

  private Floats() {}

  /** Returns the power of two of the leading bit of a finite float that is not zero. */
  static int exponent(double value) {
    return Math.abs(value) >= Double.MIN_NORMAL
        ? Math.getExponent(value)
        : Math.getExponent(Math.scalb(value, SUBNORMAL_SCALE)) - SUBNORMAL_SCALE;
  }

  /**
   * Gives a NaN {@code result} the sign that it has in Emacs, where it prints. Java leaves the sign
   * open: here an operand that is a NaN passes through, and an invalid operation gives a negative
   * one.
   */
  static double signedIfInvalid(double result, double x, double y) {
    if (!Double.isNaN(result)) {
      return result;
    }
    if (Double.isNaN(x)) {
      return x;
    }
    return Double.isNaN(y) ? y : Double.longBitsToDouble(NEGATIVE_NAN);
  }

  static double signedIfInvalid(double result, double x) {
    return signedIfInvalid(result, x, x);
  }

  /** The same for the functions whose invalid operation gives a positive NaN. */
  static double unsignedIfInvalid(double result, double x) {
    return Double.isNaN(result) ? (Double.isNaN(x) ? x : Double.NaN) : result;
  }

  static boolean anyAmong(Object[] numbers) {
    for (Object number : numbers) {
      if (number instanceof Double) {
        return true;
      }
    }
    return false;
  }
}
