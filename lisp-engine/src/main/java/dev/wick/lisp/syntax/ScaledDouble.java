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

  /** Scales to {@code count} digits, 17 at most. Returns null if that takes exact arithmetic. */
  static @Nullable ScaledDouble withDigits(double magnitude, int count) {
    double power = count - 1 - Math.floor(Math.log10(magnitude));
    if (power < 0 || power >= POWERS_OF_TEN.length) {
      return null;
    }
    double scale = POWERS_OF_TEN[(int) power];
    double product = magnitude * scale;
    double lost = Math.fma(magnitude, scale, -product);
    double fraction = product - Math.floor(product) + lost;
    double error = Math.abs(fraction - Math.rint(fraction));
    // Just below a power of ten, the logarithm may have been rounded up.
    boolean tooShort = product - POWERS_OF_TEN[count - 1] + lost < 0;
    return tooShort || error > 0.5 - DOUBT
        ? null
        : new ScaledDouble(
            magnitude, (int) power, (long) product + (long) Math.rint(fraction), error);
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
