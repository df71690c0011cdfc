package dev.wick.lisp.syntax;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/**
 * The significant digits of a decimal number.
 *
 * @param exponent the power of ten that the first digit counts
 */
record Digits(String text, int exponent) {
  private static final int LEAST_FIXED_EXPONENT = -4;

  /** Rounds {@code magnitude} to at most {@code count} digits, without final zeros. */
  static Digits rounded(BigDecimal magnitude, int count) {
    if (magnitude.signum() == 0) {
      return new Digits("0", 0);
    }
    BigDecimal rounded = magnitude.round(new MathContext(count, RoundingMode.HALF_EVEN));
    return of(rounded.unscaledValue().toString(), rounded.scale());
  }

  /** Takes an integer other than zero, whose last {@code scale} digits come after the point. */
  static Digits of(String text, int scale) {
    int end = text.length();
    while (text.charAt(end - 1) == '0') {
      end--;
    }
    return new Digits(text.substring(0, end), text.length() - 1 - scale);
  }

  Digits paddedTo(int count) {
    return new Digits(text + "0".repeat(count - text.length()), exponent);
  }

  double doubleValue() {
    return Double.parseDouble(text + "e" + (exponent + 1 - text.length()));
  }

  /** Uses an exponent if the number is tiny, or has more than {@code precision} whole digits. */
  String general(int precision, FloatNotation.Point point) {
    return exponent < LEAST_FIXED_EXPONENT || exponent >= precision
        ? scientific(point)
        : fixed(point);
  }

  String scientific(FloatNotation.Point point) {
    int power = Math.abs(exponent);
    return new Digits(text, 0).fixed(point)
        + (exponent < 0 ? "e-" : "e+")
        + (power < 10 ? "0" : "")
        + power;
  }

  private String fixed(FloatNotation.Point point) {
    int whole = exponent + 1;
    if (whole <= 0) {
      return "0." + "0".repeat(-whole) + text;
    }
    if (whole < text.length()) {
      return text.substring(0, whole) + "." + text.substring(whole);
    }
    return paddedTo(whole).text + (point == FloatNotation.Point.ALWAYS ? "." : "");
  }
}
