package dev.wick.lisp.value;

import static dev.wick.lisp.value.Symbol.NIL;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** Turns Lisp arguments into Java values and Java results into Lisp values, with type checks. */
public final class Conversions {
  private Conversions() {}

  public static long toLong(Object value) {
    if (value instanceof Long number) {
      return number;
    }
    throw Errors.wrongType("fixnump", value);
  }

  /** Converts a fixnum, giving the nearest {@code int} for one that does not fit. */
  public static int toInt(Object value) {
    return (int) Math.max(-Integer.MAX_VALUE, Math.min(Integer.MAX_VALUE, toLong(value)));
  }

  public static long toNaturalLong(Object value) {
    if (value instanceof Long number && number >= 0) {
      return number;
    }
    throw Errors.wrongType("wholenump", value);
  }

  /** Converts a fixnum that is not negative, giving the largest {@code int} if it does not fit. */
  public static int toNaturalInt(Object value) {
    return (int) Math.min(Integer.MAX_VALUE, toNaturalLong(value));
  }

  public static int toChar(Object value) {
    if (!Chars.isCharacter(value)) {
      throw Errors.wrongType("characterp", value);
    }
    return ((Long) value).intValue();
  }

  public static double toDouble(Object value) {
    if (value instanceof Number number) {
      return number.doubleValue();
    }
    throw Errors.wrongType("numberp", value);
  }

  public static String toText(Object value) {
    return LispString.fromLisp(value).toString();
  }

  /**
   * Converts null, a Java primitive's box, a string or a list of such. Lisp values pass through.
   */
  public static Object toLisp(@Nullable Object value) {
    if (value instanceof String text) {
      return LispString.of(text);
    }
    if (value instanceof Integer number) {
      return number.longValue();
    }
    if (value instanceof Boolean truth) {
      return Symbol.of(truth);
    }
    if (value instanceof List<?> items) {
      ListBuilder list = new ListBuilder();
      for (Object item : items) {
        list.add(toLisp(item));
      }
      return list.build();
    }
    return value == null ? NIL : value;
  }
}
