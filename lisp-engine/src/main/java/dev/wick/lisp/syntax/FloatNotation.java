package dev.wick.lisp.syntax;

import java.math.BigDecimal;
import java.math.RoundingMode;
import org.jspecify.annotations.Nullable;

/** The ways of writing a finite float that C's {@code printf} has, with its exact rounding. */
public enum FloatNotation {
  /** {@code %f}. */
  FIXED,
  /** {@code %e}. */
  SCIENTIFIC,
  /** {@code %g}. */
  GENERAL;

  /** Whether to write a point that no digit follows, and for {@link #GENERAL} final zeros too. */
  public enum Point {
    IF_NEEDED,
    ALWAYS
  }

  /** No double has more decimal places or significant digits. */
  private static final int MOST_DIGITS = 1100;

  /** Returns the notation of the directive {@code letter}, or null if it is not e, f or g. */
  public static @Nullable FloatNotation of(int letter) {
    return switch (letter) {
      case 'f' -> FIXED;
      case 'e' -> SCIENTIFIC;
      case 'g' -> GENERAL;
      default -> null;
    };
  }

  /** Writes {@code magnitude}, which is not negative. */
  public String write(double magnitude, int precision, Point point) {
    ScaledDouble scaled =
        this == FIXED
            ? ScaledDouble.byPower(magnitude, precision)
            : ScaledDouble.withDigits(magnitude, digitCount(precision));
    if (scaled == null) {
      return write(new BigDecimal(magnitude), precision, point);
    }
    return this == FIXED
        ? write(BigDecimal.valueOf(scaled.nearest(), precision), precision, point)
        : write(scaled.digits(), digitCount(precision), point);
  }

  /** Writes a magnitude that may have more digits than a double. */
  public String write(BigDecimal magnitude, int precision, Point point) {
    if (this == FIXED) {
      int places = Math.min(precision, MOST_DIGITS);
      String text = magnitude.setScale(places, RoundingMode.HALF_EVEN).toPlainString();
      return text + (places == 0 && point == Point.ALWAYS ? "." : "0".repeat(precision - places));
    }
    int count = digitCount(precision);
    return write(Digits.rounded(magnitude, Math.min(count, MOST_DIGITS)), count, point);
  }

  private String write(Digits digits, int count, Point point) {
    if (this == SCIENTIFIC) {
      return digits.paddedTo(count).scientific(point);
    }
    return (point == Point.ALWAYS ? digits.paddedTo(count) : digits).general(count, point);
  }

  private int digitCount(int precision) {
    return this == SCIENTIFIC ? precision + 1 : Math.max(precision, 1);
  }
}
