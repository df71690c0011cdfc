package dev.wick.lisp.builtin.number;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.value.Integers;
import java.math.BigDecimal;
import java.math.RoundingMode;

/** The four ways of turning a number, or the exact quotient of two, into an integer. */
public enum Rounding {
  TRUNCATE,
  FLOOR,
  CEILING,
  /** To the nearest integer, and to the even one from halfway. */
  NEAREST;

  private static final double FIXNUM_LIMIT = 0x1p61;

  /** Rounds to a float with a whole value. */
  public double apply(double value) {
    return switch (this) {
      case TRUNCATE -> value < 0 ? Math.ceil(value) : Math.floor(value);
      case FLOOR -> Math.floor(value);
      case CEILING -> Math.ceil(value);
      case NEAREST -> Math.rint(value);
    };
  }

  /** Rounds {@code number}, after dividing it by {@code divisor} unless that is nil. */
  public Object toInteger(Object number, Object divisor) {
    if (number instanceof Long x && divisor instanceof Long y && y != 0) {
      return Integers.of(divide(x, y));
    }
    Number dividend = Numbers.number(number);
    if (divisor != NIL) {
      return divideExactly(dividend, Numbers.number(divisor));
    }
    if (!(dividend instanceof Double real)) {
      return dividend;
    }
    double whole = apply(real);
    return Math.abs(whole) < FIXNUM_LIMIT
        ? (Object) (long) whole
        : Integers.of(exact(whole).toBigInteger());
  }

  private long divide(long x, long y) {
    long floor = Math.floorDiv(x, y);
    long excess = Math.abs(x - floor * y);
    boolean up =
        switch (this) {
          case TRUNCATE -> excess != 0 && floor < 0;
          case FLOOR -> false;
          case CEILING -> excess != 0;
          case NEAREST -> 2 * excess + (floor & 1) > Math.abs(y);
        };
    return up ? floor + 1 : floor;
  }

  private Object divideExactly(Number dividend, Number divisor) {
    if (divisor.doubleValue() == 0) {
      throw Numbers.divisionByZero();
    }
    BigDecimal x = exact(dividend);
    if (divisor instanceof Double real && real.isInfinite()) {
      return 0L;
    }
    RoundingMode mode =
        switch (this) {
          case TRUNCATE -> RoundingMode.DOWN;
          case FLOOR -> RoundingMode.FLOOR;
          case CEILING -> RoundingMode.CEILING;
          case NEAREST -> RoundingMode.HALF_EVEN;
        };
    return Integers.of(x.divide(exact(divisor), 0, mode).toBigInteger());
  }

  private static BigDecimal exact(Number number) {
    if (!(number instanceof Double real)) {
      return new BigDecimal(Numbers.big(number));
    }
    if (!Double.isFinite(real)) {
      throw Numbers.overflow();
    }
    return new BigDecimal(real);
  }
}
