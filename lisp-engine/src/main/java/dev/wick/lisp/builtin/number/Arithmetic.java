package dev.wick.lisp.builtin.number;

import dev.wick.lisp.eval.Interpreter;
import dev.wick.lisp.value.Integers;

/**
 * The arithmetic operators on two Lisp values.
 *
 * <p>Each handles two fixnums and two floats itself and leaves the rest to {@link #mixed}, so that
 * it stays small enough for the JVM to inline.
 */
public final class Arithmetic {
  private enum Operator {
    ADD,
    SUBTRACT,
    MULTIPLY,
    DIVIDE,
    MODULO
  }

  private Arithmetic() {}

  public static Object add(Interpreter lisp, Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      return Integers.of(x + y);
    }
    if (left instanceof Double x && right instanceof Double y) {
      return x + y;
    }
    return mixed(lisp, Operator.ADD, left, right);
  }

  public static Object subtract(Interpreter lisp, Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      return Integers.of(x - y);
    }
    if (left instanceof Double x && right instanceof Double y) {
      return x - y;
    }
    return mixed(lisp, Operator.SUBTRACT, left, right);
  }

  public static Object multiply(Interpreter lisp, Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y) {
      long product = x * y;
      if (Math.multiplyHigh(x, y) == product >> 63) {
        return Integers.of(product);
      }
    } else if (left instanceof Double x && right instanceof Double y) {
      return x * y;
    }
    return mixed(lisp, Operator.MULTIPLY, left, right);
  }

  public static Object divide(Interpreter lisp, Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y && y != 0) {
      return Integers.of(x / y);
    }
    if (left instanceof Double x && right instanceof Double y) {
      return x / y;
    }
    return mixed(lisp, Operator.DIVIDE, left, right);
  }

  /** Returns what {@code mod} does: a remainder with the sign of the divisor. */
  public static Object modulo(Interpreter lisp, Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y && y != 0) {
      return Math.floorMod((long) x, (long) y);
    }
    return mixed(lisp, Operator.MODULO, left, right);
  }

  /** Returns what {@code %} does: a remainder with the sign of the dividend. */
  public static Object remainder(Object left, Object right) {
    if (left instanceof Long x && right instanceof Long y && y != 0) {
      return x % y;
    }
    return IntegerArithmetic.remainder(
        Numbers.integerOrMarker(left), Numbers.integerOrMarker(right));
  }

  public static Object negate(Object value) {
    Number number = Numbers.numberOrMarker(value);
    if (number instanceof Double real) {
      return -real;
    }
    return number instanceof Long x ? Integers.of(-x) : IntegerArithmetic.subtract(0L, number);
  }

  private static Object mixed(Interpreter lisp, Operator operator, Object left, Object right) {
    Number x = Numbers.numberOrMarker(left);
    Number y = Numbers.numberOrMarker(right);
    if (x instanceof Double || y instanceof Double) {
      return floats(operator, x.doubleValue(), y.doubleValue());
    }
    return Numbers.checked(lisp, integers(operator, x, y));
  }

  private static double floats(Operator operator, double x, double y) {
    return switch (operator) {
      case ADD -> x + y;
      case SUBTRACT -> x - y;
      case MULTIPLY -> x * y;
      case DIVIDE -> x / y;
      case MODULO -> {
        double remainder = Floats.signedIfInvalid(x % y, x, y);
        yield (y < 0 ? remainder > 0 : remainder < 0) ? remainder + y : remainder;
      }
    };
  }

  private static Object integers(Operator operator, Number x, Number y) {
    return switch (operator) {
      case ADD -> IntegerArithmetic.add(x, y);
      case SUBTRACT -> IntegerArithmetic.subtract(x, y);
      case MULTIPLY -> IntegerArithmetic.multiply(x, y);
      case DIVIDE -> IntegerArithmetic.divide(x, y);
      case MODULO -> IntegerArithmetic.modulo(x, y);
    };
  }
}
