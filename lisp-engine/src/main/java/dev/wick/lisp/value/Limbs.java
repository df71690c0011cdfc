package dev.wick.lisp.value;

import java.math.BigInteger;

/**
 * An immutable integer in base 2<sup>62</sup>, with the operations that take one pass over it.
 *
 * <p>{@link BigInteger} works 32 bits at a time and divides in hardware, which makes these several
 * times slower. Two spare bits let a carry fit a signed {@code long}.
 */
public final class Limbs {
  /** The most bits by which a dividend may be wider than its divisor in {@link #divideNear}. */
  public static final int WIDEST_NEAR_QUOTIENT = 59;

  static final int BITS = 62;
  private static final long MASK = (1L << BITS) - 1;

  /** A quotient that was rounded toward zero, and its remainder. */
  public record Division(Limbs quotient, Limbs remainder) {}

  /** The magnitude, lowest limb first. Those from {@link #length} on are zero. */
  private final long[] limbs;

  private final int length;
  private final int signum;

  private Limbs(int signum, long[] limbs) {
    int used = limbs.length;
    while (used > 0 && limbs[used - 1] == 0) {
      used--;
    }
    this.limbs = limbs;
    this.length = used;
    this.signum = used == 0 ? 0 : signum;
  }

  public static Limbs of(long fixnum) {
    return new Limbs(Long.signum(fixnum), new long[] {Math.abs(fixnum)});
  }

  static Limbs of(BigInteger value) {
    byte[] bytes = value.abs().toByteArray();
    long[] limbs = new long[(int) ((long) Byte.SIZE * bytes.length / BITS) + 1];
    for (int i = bytes.length - 1, index = 0, filled = 0; i >= 0; i--) {
      long unit = bytes[i] & 0xFF;
      limbs[index] |= (unit << filled) & MASK;
      filled += Byte.SIZE;
      if (filled >= BITS) {
        filled -= BITS;
        limbs[++index] = unit >>> (Byte.SIZE - filled);
      }
    }
    return new Limbs(value.signum(), limbs);
  }

  BigInteger toBigInteger() {
    return magnitudeFrom(0, signum);
  }

  /** Returns the number that the limbs from {@code first} on make, with the given sign. */
  private BigInteger magnitudeFrom(int first, int sign) {
    int count = Math.max(0, length - first);
    byte[] bytes = new byte[(int) (((long) count * BITS + Byte.SIZE - 1) / Byte.SIZE)];
    for (int i = bytes.length - 1, index = first, taken = 0; i >= 0; i--) {
      long unit = limbs[index] >>> taken;
      taken += Byte.SIZE;
      if (taken >= BITS) {
        taken -= BITS;
        unit |= limb(++index) << (Byte.SIZE - taken);
      }
      bytes[i] = (byte) unit;
    }
    return new BigInteger(sign, bytes);
  }

  private long limb(int index) {
    return index < length ? limbs[index] : 0;
  }

  int signum() {
    return signum;
  }

  /** Returns the number of bits in the magnitude. */
  int width() {
    return length == 0
        ? 0
        : (length - 1) * BITS + Long.SIZE - Long.numberOfLeadingZeros(limbs[length - 1]);
  }

  /** Returns the value, which must have one limb at most. */
  long smallValue() {
    return signum * limb(0);
  }

  public int compare(Limbs other) {
    return signum != other.signum ? signum - other.signum : signum * compareMagnitude(other);
  }

  private int compareMagnitude(Limbs other) {
    int index = Math.max(length, other.length) - 1;
    while (index > 0 && limb(index) == other.limb(index)) {
      index--;
    }
    return index < 0 ? 0 : Long.compare(limb(index), other.limb(index));
  }

  public Limbs negate() {
    return new Limbs(-signum, limbs);
  }

  public Limbs add(Limbs other) {
    if (compareMagnitude(other) < 0) {
      return other.add(this);
    }
    long direction = (long) signum * other.signum;
    long[] sum = new long[length + 1];
    long carry = 0;
    for (int i = 0; i < other.length; i++) {
      carry += limbs[i] + direction * other.limbs[i];
      sum[i] = carry & MASK;
      carry >>= BITS;
    }
    for (int i = other.length; i < length; i++) {
      carry += limbs[i];
      sum[i] = carry & MASK;
      carry >>= BITS;
    }
    sum[length] = carry;
    return new Limbs(signum, sum);
  }

  public Limbs multiply(long fixnum) {
    long factor = Math.abs(fixnum);
    long[] product = new long[length + 1];
    long carry = 0;
    for (int i = 0; i < length; i++) {
      long low = ((limbs[i] * factor) & MASK) + carry;
      product[i] = low & MASK;
      carry = highLimb(limbs[i], factor) + (low >>> BITS);
    }
    product[length] = carry;
    return new Limbs(signum * Long.signum(fixnum), product);
  }

  private static long highLimb(long left, long right) {
    return Math.multiplyHigh(left << 1, right << 1);
  }

  /** Divides by a fixnum other than zero, by multiplying with two limbs of its reciprocal. */
  public Division divide(long fixnum) {
    long divisor = Math.abs(fixnum);
    long reciprocalHigh = MASK / divisor;
    long reciprocalLow = lowLimbOfReciprocal(divisor);
    long[] quotient = new long[length];
    long rest = 0;
    for (int i = length - 1; i >= 0; i--) {
      long guess =
          rest * reciprocalHigh
              + highLimb(limbs[i], reciprocalHigh)
              + highLimb(rest, reciprocalLow);
      rest = (rest << BITS) + limbs[i] - guess * divisor;
      // The guess is at most three too low. Masks correct it, as a branch would be mispredicted.
      long twice = (2 * divisor - 1 - rest) >> 63;
      rest -= (2 * divisor) & twice;
      long once = (divisor - 1 - rest) >> 63;
      rest -= divisor & once;
      quotient[i] = guess - 2 * twice - once;
    }
    return new Division(new Limbs(signum * Long.signum(fixnum), quotient), of(signum * rest));
  }

  /** Divides two limbs of ones by {@code divisor}, as many bits at a time as fit a long. */
  private static long lowLimbOfReciprocal(long divisor) {
    int stride = Long.numberOfLeadingZeros(divisor) - 1;
    long rest = MASK % divisor;
    long quotient = 0;
    for (int left = BITS; left > 0; left -= stride) {
      int bits = Math.min(left, stride);
      rest = ((rest + 1) << bits) - 1;
      quotient = (quotient << bits) + rest / divisor;
      rest %= divisor;
    }
    return quotient;
  }

  /** Returns the remainder of {@link #divide}, in half the time. */
  public Limbs remainder(long fixnum) {
    long divisor = Math.abs(fixnum);
    long lowWeight = (MASK + 1) % divisor;
    // The product falls short of 2^124 by at most the divisor, which its low bits show.
    long reciprocal = ((MASK / divisor) << BITS) + lowLimbOfReciprocal(divisor);
    long highWeight = -(reciprocal * divisor) % divisor;
    long high = 0;
    long low = 0;
    // Two limbs stand for all that has been read, and leave the same remainder.
    for (int i = length - 1; i >= 0; i--) {
      long sum = ((high * highWeight) & MASK) + ((low * lowWeight) & MASK) + limbs[i];
      high = highLimb(high, highWeight) + highLimb(low, lowWeight) + (sum >>> BITS);
      low = sum & MASK;
    }
    return new Limbs(signum, new long[] {low, high}).divide(fixnum).remainder();
  }

  /** Divides by a number of several limbs, where the quotient is sure to be a fixnum. */
  public Division divideNear(Limbs divisor) {
    int first = divisor.length - 2;
    int sign = signum * divisor.signum;
    // The leading limbs give the quotient, or one more.
    long guess = magnitudeFrom(first, 1).divide(divisor.magnitudeFrom(first, 1)).longValue();
    Limbs rest = add(divisor.multiply(-sign * guess));
    return rest.signum * signum < 0
        ? new Division(of(sign * (guess - 1)), rest.add(divisor.multiply(sign)))
        : new Division(of(sign * guess), rest);
  }
}
