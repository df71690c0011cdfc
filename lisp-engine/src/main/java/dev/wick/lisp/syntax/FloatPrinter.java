package dev.wick.lisp.syntax;

import dev.wick.lisp.value.LispString;
import java.math.BigDecimal;
import org.jspecify.annotations.Nullable;

/** Writes floats so that they read back as floats. */
final class FloatPrinter {
  /** Decimals of up to so many digits survive the trip through a normal double. */
  private static final int SAFE_DIGITS = 15;

  private static final int LONGEST_FORMAT = "%.99f".length();

  private FloatPrinter() {}

  /** Writes {@code value} as {@code format}, the value of {@code float-output-format}, asks. */
  static String print(double value, Object format) {
    long bits = Double.doubleToRawLongBits(value);
    String sign = bits < 0 ? "-" : "";
    if (Double.isNaN(value)) {
      return sign + (bits & NumberSyntax.NAN_PAYLOAD) + ".0e+NaN";
    }
    if (Double.isInfinite(value)) {
      return sign + "1.0e+INF";
    }
    double magnitude = Math.abs(value);
    String custom = format instanceof LispString text ? custom(magnitude, text.toString()) : null;
    return sign + (custom != null ? custom : withPoint(shortest(magnitude)));
  }

  private static String shortest(double magnitude) {
    for (int count = magnitude >= Double.MIN_NORMAL ? SAFE_DIGITS : 1; ; count++) {
      ScaledDouble scaled = ScaledDouble.withDigits(magnitude, count);
      if (scaled != null && scaled.surelyReadsBack()) {
        return scaled.digits().general(count, FloatNotation.Point.IF_NEEDED);
      }
      if (scaled != null && scaled.surelyReadsAsAnother()) {
        continue;
      }
      Digits digits = Digits.rounded(new BigDecimal(magnitude), count);
      if (digits.doubleValue() == magnitude) {
        return digits.general(count, FloatNotation.Point.IF_NEEDED);
      }
    }
  }

  /** Applies a format such as "%.3f", or returns null if {@code format} is not of that kind. */
  private static @Nullable String custom(double magnitude, String format) {
    if (!format.startsWith("%.") || format.length() > LONGEST_FORMAT) {
      return null;
    }
    int last = format.length() - 1;
    FloatNotation notation = FloatNotation.of(format.charAt(last));
    if (notation == null) {
      return null;
    }
    Object digits = last == 2 ? (Object) 0L : NumberSyntax.parse(format.substring(2, last));
    if (!(digits instanceof Long precision) || precision < 0 || precision > SAFE_DIGITS) {
      return null;
    }
    if (last > 2 && precision == 0 && notation != FloatNotation.FIXED) {
      return null;
    }
    String text = notation.write(magnitude, precision.intValue(), FloatNotation.Point.IF_NEEDED);
    return format.equals("%.0f") ? text : withPoint(text);
  }

  private static String withPoint(String text) {
    return text.indexOf('.') < 0 && text.indexOf('e') < 0 ? text + ".0" : text;
  }
}
