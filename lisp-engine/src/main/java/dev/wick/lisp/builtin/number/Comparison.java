package dev.wick.lisp.builtin.number;

import java.math.BigDecimal;

/** Compares two numbers or markers exactly, whatever their types. Nothing is equal to a NaN. */
public final class Comparison {
  /** Integers of smaller magnitude convert to floats without loss. */
  private static final double EXACT_LIMIT = 0x1p53;

  private Comparison() {}

  public static boolean equal(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y)
        ? x.longValue() == y.longValue()
        : order(left, right) == 0;
  }

  public static boolean less(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x < y : order(left, right) < 0;
  }

  public static boolean lessOrEqual(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x <= y : order(left, right) <= 0;
  }

  public static boolean greater(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x > y : order(left, right) > 0;
  }

  public static boolean greaterOrEqual(Object left, Object right) {
    return (left instanceof Long x && right instanceof Long y) ? x >= y : order(left, right) >= 0;
  }

  /** Returns a value with the sign of {@code left} minus {@code right}, or NaN if either is one. */
  private static double order(Object left, Object right) {
    Number x = Numbers.numberOrMarker(left);
    Number y = Numbers.numberOrMarker(right);
    if (x instanceof Double real) {
      return y instanceof Double other ? orderFloats(real, other) : orderMixed(real, y);
    }
    return y instanceof Double real ? -orderMixed(real, x) : IntegerArithmetic.compare(x, y);
  }

  private static double orderFloats(double x, double y) {
    return x == y ? 0 : x - y;
  }

  private static double orderMixed(double real, Number integer) {
    if (!Double.isFinite(real)) {
      return real;
    }
    double rounded = integer.doubleValue();
    return real != rounded || Math.abs(real) < EXACT_LIMIT
        ? real - rounded
        : new BigDecimal(real).toBigInteger().compareTo(Numbers.big(integer));
  }
}
