package dev.wick.lisp.builtin.number;

import dev.wick.lisp.value.Bignum;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Limbs;

/** Arithmetic on integers of any size, each operation in the form of number that suits it. */
final class IntegerArithmetic {
  /** With fewer bits, changing between the two forms could cost more than {@link Limbs} saves. */
  private static final int LEAST_WIDE = 4096;

  private IntegerArithmetic() {}

  static Object add(Number x, Number y) {
    return isWide(x) || isWide(y)
        ? Integers.of(limbs(x).add(limbs(y)))
        : Integers.of(Numbers.big(x).add(Numbers.big(y)));
  }

  static Object subtract(Number x, Number y) {
    return isWide(x) || isWide(y)
        ? Integers.of(limbs(x).add(limbs(y).negate()))
        : Integers.of(Numbers.big(x).subtract(Numbers.big(y)));
  }

  static Object multiply(Number x, Number y) {
    if (isWide(x) && y instanceof Long factor) {
      return Integers.of(limbs(x).multiply(factor));
    }
    if (isWide(y) && x instanceof Long factor) {
      return Integers.of(limbs(y).multiply(factor));
    }
    return Integers.of(Numbers.big(x).multiply(Numbers.big(y)));
  }

  static Object divide(Number x, Number y) {
    requireDivisor(y);
    if (isWide(x) && y instanceof Long divisor) {
      return Integers.of(limbs(x).divide(divisor).quotient());
    }
    return areNear(x, y)
        ? Integers.of(limbs(x).divideNear(limbs(y)).quotient())
        : Integers.of(Numbers.big(x).divide(Numbers.big(y)));
  }

  /** Returns a remainder with the sign of {@code x}. */
  static Object remainder(Number x, Number y) {
    requireDivisor(y);
    if (isWide(x) && y instanceof Long divisor) {
      return Integers.of(limbs(x).remainder(divisor));
    }
    return areNear(x, y)
        ? Integers.of(limbs(x).divideNear(limbs(y)).remainder())
        : Integers.of(Numbers.big(x).remainder(Numbers.big(y)));
  }

  /** Returns a remainder with the sign of {@code y}. */
  static Object modulo(Number x, Number y) {
    Number remainder = (Number) remainder(x, y);
    return signum(remainder) == -signum(y) ? add(remainder, y) : remainder;
  }

  static int compare(Number x, Number y) {
    int widths = Integer.compare(width(x), width(y));
    if (widths != 0) {
      return widths > 0 ? signum(x) : -signum(y);
    }
    return isWide(x) ? limbs(x).compare(limbs(y)) : Numbers.big(x).compareTo(Numbers.big(y));
  }

  private static void requireDivisor(Number divisor) {
    if (signum(divisor) == 0) {
      throw Numbers.divisionByZero();
    }
  }

  private static boolean areNear(Number dividend, Number divisor) {
    return isWide(divisor) && width(dividend) - width(divisor) <= Limbs.WIDEST_NEAR_QUOTIENT;
  }

  private static boolean isWide(Number integer) {
    return width(integer) >= LEAST_WIDE;
  }

  /** Returns a bignum's width, and zero for any fixnum. */
  private static int width(Number integer) {
    return integer instanceof Bignum big ? big.width() : 0;
  }

  private static int signum(Number integer) {
    return integer instanceof Bignum big ? big.signum() : Long.signum(integer.longValue());
  }

  private static Limbs limbs(Number integer) {
    return integer instanceof Bignum big ? big.toLimbs() : Limbs.of(integer.longValue());
  }
}
