package dev.wick.lisp.builtin.number;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Integers;
import java.math.BigInteger;

/** The bitwise operators on two Lisp values, which count as two's complement of any width. */
final class Bitwise {
  private Bitwise() {}

  static Object and(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x & y)
        : Integers.of(first(left).and(later(right)));
  }

  static Object or(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x | y)
        : Integers.of(first(left).or(later(right)));
  }

  static Object xor(Object left, Object right) {
    return left instanceof Long x && right instanceof Long y
        ? (Object) (x ^ y)
        : Integers.of(first(left).xor(later(right)));
  }

  /** Returns what {@code ash} does. */
  static Object shift(Interpreter lisp, Object value, Object count) {
    if (value instanceof Long x && count instanceof Long places) {
      if (places <= 0) {
        return x >> Math.min(-places, Long.SIZE - 1);
      }
      if (places < Long.SIZE && (x << places) >> places == x) {
        return Integers.of(x << places);
      }
    }
    return shiftWide(lisp, Numbers.big(Numbers.integer(value)), Numbers.integer(count));
  }

  private static Object shiftWide(Interpreter lisp, BigInteger value, Number count) {
    double places = Math.max(count.doubleValue(), -value.bitLength());
    if (value.signum() == 0) {
      return 0L;
    }
    if (places > 0) {
      Numbers.requireWidth(lisp, value.abs().bitLength() + places);
    }
    return Integers.of(value.shiftLeft((int) places));
  }

  private static BigInteger first(Object operand) {
    return Numbers.big(Numbers.integerOrMarker(operand));
  }

  private static BigInteger later(Object operand) {
    return first(Numbers.numberOrMarker(operand));
  }
}
