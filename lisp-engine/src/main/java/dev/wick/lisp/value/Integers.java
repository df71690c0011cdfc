package dev.wick.lisp.value;

import java.math.BigInteger;

/** Keeps integers in their one right form: {@code Long} for fixnums, {@link Bignum} beyond. */
public final class Integers {
  public static final long MOST_POSITIVE_FIXNUM = (1L << 61) - 1;

  private Integers() {}

  public static boolean isFixnum(long value) {
    return (value << 2) >> 2 == value;
  }

  public static boolean isInteger(Object value) {
    return value instanceof Long || value instanceof Bignum;
  }

  public static Object of(long value) {
    return isFixnum(value) ? (Object) value : new Bignum(BigInteger.valueOf(value));
  }

  public static Object of(BigInteger value) {
    return value.bitLength() <= 61 ? (Object) value.longValue() : new Bignum(value);
  }

  public static Object of(Limbs value) {
    return value.width() <= Limbs.BITS ? of(value.smallValue()) : new Bignum(value);
  }
}
