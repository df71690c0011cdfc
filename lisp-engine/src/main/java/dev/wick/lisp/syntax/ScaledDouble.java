package dev.wick.lisp.syntax;

import org.jspecify.annotations.Nullable;

/**
 * A double that has been multiplied by a power of ten and rounded, without big numbers.
 *
 * @param nearest the integer that is closest to the exact product
 * @param error how far from it that is
 */
record ScaledDouble(double magnitude, int power, long nearest, double error) {
  /** The powers that a double holds exactly. */
  private static final double[] POWERS_OF_TEN = {
    1e0, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16,
    1e17, 1e18, 1e19, 1e20, 1e21, 1e22
  };

  /** Far more than the one rounding in {@link #error} can add. */
  private static final double DOUBT = 1e-9;

  private static final int MOST_DIGITS = 17;

  /** Scales to {@code count} digits. Returns null if that takes exact arithmetic. */
  static @Nullable ScaledDouble withDigits(double magnitude, int count) {
    if (magnitude == 0 || count > MOST_DIGITS) {
      return null;
    }
    int power = count - 1 - (int) Math.floor(Math.log10(magnitude));
    ScaledDouble scaled = byPower(magnitude, power);
    // Just below a power of ten, the logarithm may have been rounded up.
    return scaled == null
            || Math.fma(magnitude, POWERS_OF_TEN[power], -POWERS_OF_TEN[count - 1]) < 0
        ? null
        : scaled;
  }

  /** Scales by ten to the {@code power}. Returns null if that takes exact arithmetic. */
  static @Nullable ScaledDouble byPower(double magnitude, int power) {
    if (power < 0 || power >= POWERS_OF_TEN.length) {
      return null;
    }
    double product = magnitude * POWERS_OF_TEN[power];
    double fraction =
        product - Math.floor(product) + Math.fma(magnitude, POWERS_OF_TEN[power], -product);
    double error = Math.abs(fraction - Math.rint(fraction));
    return product > POWERS_OF_TEN[MOST_DIGITS] || error > 0.5 - DOUBT
        ? null
        : new ScaledDouble(magnitude, power, (long) product + (long) Math.rint(fraction), error);
  }

  boolean surelyReadsBack() {
    return error < halfGapAbove(Math.nextDown(magnitude)) - DOUBT;
  }

  boolean surelyReadsAsAnother() {
    return error > halfGapAbove(magnitude) + DOUBT;
  }

  private double halfGapAbove(double value) {
    return Math.ulp(value) / 2 * POWERS_OF_TEN[power];
  }

  Digits digits() {
    return Digits.of(Long.toString(nearest), power);
  }
}
