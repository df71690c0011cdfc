package dev.wick.lisp.builtin.time;

import static dev.wick.lisp.value.Symbol.NIL;

import dev.wick.lisp.builtin.number.Numbers;
import dev.wick.lisp.host.Environment;
import dev.wick.lisp.value.Cons;
import dev.wick.lisp.value.Errors;
import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.LispError;
import dev.wick.lisp.value.Lists;
import java.math.BigDecimal;
import java.math.BigInteger;
import java.time.Instant;

/**
 * An exact number of seconds: a span, or a time counted from the start of 1970 in UTC.
 *
 * @param ticks how many ticks it lasts
 * @param hertz how many ticks make a second, at least 1
 */
record Timestamp(BigInteger ticks, BigInteger hertz) {
  private static final BigInteger MILLION = BigInteger.valueOf(1_000_000);
  private static final BigInteger BILLION = BigInteger.valueOf(1_000_000_000);
  private static final BigInteger TRILLION = BigInteger.valueOf(1_000_000_000_000L);
  private static final int LOW_BITS = 16;
  private static final int FRACTION_BITS = 52;

  static Timestamp of(Instant instant) {
    BigInteger whole = BigInteger.valueOf(instant.getEpochSecond()).multiply(BILLION);
    return new Timestamp(whole.add(BigInteger.valueOf(instant.getNano())), BILLION);
  }

  static Timestamp ofSeconds(long seconds) {
    return new Timestamp(BigInteger.valueOf(seconds), BigInteger.ONE);
  }

  /**
   * Converts a number, (TICKS . HERTZ), (HIGH LOW MICRO PICO) or a prefix of it, or nil for now.
   */
  static Timestamp fromLisp(Environment environment, Object value) {
    if (value == NIL) {
      return of(environment.clock().instant());
    }
    if (value instanceof Double seconds) {
      return ofFloat(seconds);
    }
    if (!(value instanceof Cons pair)) {
      return new Timestamp(integer(value), BigInteger.ONE);
    }
    if (pair.cdr instanceof Cons low) {
      return ofList(integer(pair.car).shiftLeft(LOW_BITS).add(integer(low.car)), low.cdr);
    }
    if (integer(pair.cdr).signum() <= 0) {
      throw invalid();
    }
    return new Timestamp(integer(pair.car), integer(pair.cdr));
  }

  private static Timestamp ofList(BigInteger seconds, Object fractions) {
    if (fractions == NIL) {
      return new Timestamp(seconds, BigInteger.ONE);
    }
    Cons micro = fractions instanceof Cons cons ? cons : new Cons(fractions, NIL);
    BigInteger ticks = seconds.multiply(MILLION).add(integer(micro.car));
    return micro.cdr instanceof Cons pico
        ? new Timestamp(ticks.multiply(MILLION).add(integer(pico.car)), TRILLION)
        : new Timestamp(ticks, MILLION);
  }

  /** Takes a tick to be the float's last bit. */
  private static Timestamp ofFloat(double seconds) {
    if (!Double.isFinite(seconds)) {
      throw Double.isNaN(seconds) ? invalid() : unrepresentable();
    }
    int exponent = Math.max(Math.getExponent(seconds), Double.MIN_EXPONENT);
    int scale = seconds == 0 ? 0 : Math.max(0, FRACTION_BITS - exponent);
    BigInteger ticks = new BigDecimal(Math.scalb(seconds, scale)).toBigInteger();
    return new Timestamp(ticks, BigInteger.ONE.shiftLeft(scale));
  }

  private static BigInteger integer(Object value) {
    if (!Integers.isInteger(value)) {
      throw invalid();
    }
    return Numbers.big((Number) value);
  }

  private static LispError invalid() {
    return Errors.error("Invalid time specification");
  }

  static LispError unrepresentable() {
    return Errors.error("Specified time is not representable");
  }

  /** Returns this time, rounded down to a nanosecond. Signals if it is out of Java's range. */
  Instant toInstant() {
    BigInteger seconds = ticksAt(BigInteger.ONE);
    if (seconds.abs().compareTo(BigInteger.valueOf(-Instant.MIN.getEpochSecond())) > 0) {
      throw unrepresentable();
    }
    return Instant.ofEpochSecond(seconds.longValue(), ticksAt(BILLION).mod(BILLION).longValue());
  }

  /** Returns (HIGH LOW MICRO PICO), as {@code current-time} does. */
  Object toLisp() {
    BigInteger seconds = ticksAt(BigInteger.ONE);
    long picos = ticksAt(TRILLION).mod(TRILLION).longValue();
    return Lists.of(high(seconds), low(seconds), picos / 1_000_000, picos % 1_000_000);
  }

  /** Returns (HIGH LOW). */
  Object toShortList() {
    BigInteger seconds = ticksAt(BigInteger.ONE);
    return Lists.of(high(seconds), low(seconds));
  }

  private static Object high(BigInteger seconds) {
    return Integers.of(seconds.shiftRight(LOW_BITS));
  }

  private static long low(BigInteger seconds) {
    return seconds.longValue() & ((1 << LOW_BITS) - 1);
  }

  /** Returns (TICKS . HERTZ). */
  Cons toPair() {
    return new Cons(Integers.of(ticks), Integers.of(hertz));
  }

  /** Returns the nearest float. */
  double toSeconds() {
    // Keeping a sticky bit below plenty of quotient leaves one rounding, which is the right one.
    int shift = Math.max(0, Long.SIZE + hertz.bitLength() - ticks.bitLength());
    BigInteger[] division = ticks.abs().shiftLeft(shift).divideAndRemainder(hertz);
    BigInteger quotient = division[1].signum() == 0 ? division[0] : division[0].setBit(0);
    return ticks.signum() * Math.scalb(quotient.doubleValue(), -shift);
  }

  /** Returns how many whole ticks of a clock of {@code rate} hertz this lasts. */
  BigInteger ticksAt(BigInteger rate) {
    BigInteger scaled = ticks.multiply(rate);
    return scaled.subtract(scaled.mod(hertz)).divide(hertz);
  }

  boolean countsSeconds() {
    return hertz.equals(BigInteger.ONE);
  }

  /** Tells whether {@link #toLisp} loses nothing at this rate. */
  boolean fitsList() {
    return TRILLION.mod(hertz).signum() == 0;
  }

  /** Returns what is left over after the whole seconds. */
  Timestamp fraction() {
    return new Timestamp(ticks.mod(hertz), hertz);
  }

  /** Adds whole {@code seconds}, keeping the rate. */
  Timestamp plusSeconds(long seconds) {
    return new Timestamp(ticks.add(hertz.multiply(BigInteger.valueOf(seconds))), hertz);
  }

  /** Returns the sum, at the lowest exact rate that is not below the lower of the two. */
  Timestamp plus(Timestamp other) {
    if (hertz.equals(other.hertz)) {
      return new Timestamp(ticks.add(other.ticks), hertz);
    }
    BigInteger sum = ticks.multiply(other.hertz).add(other.ticks.multiply(hertz));
    BigInteger rate = hertz.multiply(other.hertz);
    BigInteger common = sum.gcd(rate);
    BigInteger lowest = rate.divide(common);
    BigInteger factor =
        hertz.min(other.hertz).subtract(BigInteger.ONE).divide(lowest).add(BigInteger.ONE);
    return new Timestamp(sum.divide(common).multiply(factor), lowest.multiply(factor));
  }

  Timestamp negated() {
    return new Timestamp(ticks.negate(), hertz);
  }

  /** Returns the sign of this minus {@code other}. */
  int order(Timestamp other) {
    return ticks.multiply(other.hertz).compareTo(other.ticks.multiply(hertz));
  }
}
