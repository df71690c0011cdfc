package dev.wick.lisp.value;

import java.math.BigInteger;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * An integer beyond the fixnums, which {@link Integers} makes. It starts in the form that the
 * operation gave, and gains the other when that is asked for.
 */
@SuppressWarnings("serial")
public final class Bignum extends Number {
  private final int width;
  private @Nullable BigInteger general;
  private @Nullable Limbs limbs;

  Bignum(BigInteger value) {
    general = value;
    width = value.abs().bitLength();
  }

  Bignum(Limbs value) {
    limbs = value;
    width = value.width();
  }

  public BigInteger toBigInteger() {
    if (general == null) {
      general = Objects.requireNonNull(limbs).toBigInteger();
    }
    return general;
  }

  public Limbs toLimbs() {
    if (limbs == null) {
      limbs = Limbs.of(Objects.requireNonNull(general));
    }
    return limbs;
  }

  /** Returns the number of bits in the magnitude. */
  public int width() {
    return width;
  }

  public int signum() {
    return limbs != null ? limbs.signum() : toBigInteger().signum();
  }

  @Override
  public int intValue() {
    return toBigInteger().intValue();
  }

  @Override
  public long longValue() {
    return toBigInteger().longValue();
  }

  @Override
  public float floatValue() {
    return toBigInteger().floatValue();
  }

  @Override
  public double doubleValue() {
    return toBigInteger().doubleValue();
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Bignum big
        && width == big.width
        && toBigInteger().equals(big.toBigInteger());
  }

  @Override
  public int hashCode() {
    return toBigInteger().hashCode();
  }

  @Override
  public String toString() {
    return toBigInteger().toString();
  }
}
