package dev.wick.lisp.syntax;

import dev.wick.lisp.value.Integers;
import dev.wick.lisp.value.Limits;
import java.math.BigInteger;
import org.jspecify.annotations.Nullable;

/** Recognises the written forms of numbers. */
public final class NumberSyntax {
  /** The bits of a NaN that its written form carries as an integer part. */
  static final long NAN_PAYLOAD = (1L << 51) - 1;

  private static final long QUIET_NAN = 0x7FF8_0000_0000_0000L;

  /** So many digits fit a fixnum in any radix. */
  private static final int SHORT_INTEGER = 11;

  /** Past so many digits, parsing by halves beats the JDK's quadratic method. */
  private static final int LONG_INTEGER = 2000;

  private NumberSyntax() {}

  /** Returns the decimal number that is the whole of {@code text}, or null if it is no number. */
  public static @Nullable Object parse(String text) {
    int end = decimalEnd(text);
    return end > 0 && end == text.length() ? decimalValue(text) : null;
  }

  /** Returns the number that {@code text} starts with, or 0. Only radix 10 has floats. */
  public static Object parsePrefix(String text, int radix) {
    if (radix == 10) {
      int end = decimalEnd(text);
      return end > 0 ? decimalValue(text.substring(0, end)) : (Object) 0L;
    }
    int end = digitsEnd(text, signEnd(text, 0), radix);
    Object number = parseInteger(text.substring(0, end), radix);
    return number != null ? number : (Object) 0L;
  }

  /** Returns the signed integer that is the whole of {@code text}, or null if it is none. */
  static @Nullable Object parseInteger(String text, int radix) {
    int start = signEnd(text, 0);
    int end = digitsEnd(text, start, radix);
    return end > start && end == text.length() ? integerValue(text, end, radix) : null;
  }

  /** Returns the value of an ASCII digit in {@code radix}, or -1 if it is not one. */
  static int digit(int character, int radix) {
    return character >= 0 && character < 0x80 ? Character.digit(character, radix) : -1;
  }

  /** Returns the length of the decimal number that {@code text} starts with, or 0. */
  private static int decimalEnd(String text) {
    int start = signEnd(text, 0);
    int end = digitsEnd(text, start, 10);
    int digits = end - start;
    if (text.startsWith(".", end)) {
      int fraction = end + 1;
      end = digitsEnd(text, fraction, 10);
      digits += end - fraction;
    }
    return digits == 0 ? 0 : exponentEnd(text, end);
  }

  private static int exponentEnd(String text, int start) {
    if (!text.startsWith("e", start) && !text.startsWith("E", start)) {
      return start;
    }
    if (text.startsWith("+INF", start + 1) || text.startsWith("+NaN", start + 1)) {
      return start + "e+INF".length();
    }
    int digits = signEnd(text, start + 1);
    int end = digitsEnd(text, digits, 10);
    return end > digits ? end : start;
  }

  private static int signEnd(String text, int start) {
    return text.startsWith("-", start) || text.startsWith("+", start) ? start + 1 : start;
  }

  private static int digitsEnd(String text, int start, int radix) {
    int end = start;
    while (end < text.length() && digit(text.charAt(end), radix) >= 0) {
      end++;
    }
    return end;
  }

  private static Object decimalValue(String text) {
    int start = signEnd(text, 0);
    int end = digitsEnd(text, start, 10);
    if (end == text.length() || (end == text.length() - 1 && text.endsWith("."))) {
      return integerValue(text, end, 10);
    }
    boolean negative = text.startsWith("-");
    if (text.endsWith("INF")) {
      return negative ? Double.NEGATIVE_INFINITY : Double.POSITIVE_INFINITY;
    }
    if (text.endsWith("NaN")) {
      long payload = end > start ? magnitude(text, start, end, 10).longValue() & NAN_PAYLOAD : 0;
      return Double.longBitsToDouble(QUIET_NAN | payload | (negative ? Long.MIN_VALUE : 0));
    }
    return Double.parseDouble(text);
  }

  private static Object integerValue(String text, int end, int radix) {
    if (end <= SHORT_INTEGER) {
      return Long.parseLong(text, 0, end, radix);
    }
    BigInteger magnitude = magnitude(text, signEnd(text, 0), end, radix);
    return Integers.of(text.startsWith("-") ? magnitude.negate() : magnitude);
  }

  private static BigInteger magnitude(String text, int from, int to, int radix) {
    if (to - from <= LONG_INTEGER) {
      return new BigInteger(text.substring(from, to), radix);
    }
    Limits.checkDigits(to - from);
    int middle = (from + to) >>> 1;
    BigInteger scale = BigInteger.valueOf(radix).pow(to - middle);
    return magnitude(text, from, middle, radix)
        .multiply(scale)
        .add(magnitude(text, middle, to, radix));
  }
}
